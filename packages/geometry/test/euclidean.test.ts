import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { wasm } from "../../core-as/src/generated/tangents.js";
import { parseWeight } from "../src/formats.js";
import {
  allGeodesics,
  bifurcations,
  createDomain,
  distance,
  distanceField,
  euclidean,
  geodesic,
  geodesicPolygon,
} from "../src/index.js";
import { arcRing } from "./support/arc-domains.js";
import { thrownBy } from "./support/errors.js";
import { obstacleFamilies } from "./support/obstacles.js";
import { disk, rectangle } from "./support/shapes.js";
import { clearanceOf } from "./support/visibility-graph.js";

const { PI, SQRT2, acos, hypot, sqrt } = Math;
const metric = euclidean;
/** Points from a text such as "0,0 1,2". */
const points = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));
/** Between two points at a distance from the centre of a circle, an angle apart. */
const roundCircle = (away, radius, angle) =>
  2 * sqrt(away ** 2 - radius ** 2) + radius * (angle - 2 * acos(radius / away));

const PILLAR = { holes: [disk(0, 0, 1)] };
const PUNCTURE = { punctures: [[0, 0]] };
const WALL = { outer: { type: "half-plane" }, slits: [points("0,0 0,2")] };
const CHEQUER = { holes: [rectangle(-1, 0, 0, 1), rectangle(0, -1, 1, 0)] };
const DOOR = { outer: rectangle(-3, -3, 3, 3), slits: [points("0,-3 0,1"), points("0,2 0,3")] };

function expectExact(result, truth) {
  expect(result.method).toBe("exact");
  expect(Math.abs(result.distance - truth)).toBeLessThanOrEqual(result.error + 4 * Number.EPSILON * truth);
}

test.each([
  ["round a pillar", PILLAR, "-2,0 2,0", 0, roundCircle(2, 1, PI)],
  ["round a pillar, with a margin", PILLAR, "-2,0 2,0", 0.5, roundCircle(2, 1.5, PI)],
  ["through a puncture", PUNCTURE, "-2,0 2,0", 0, 4],
  ["round a puncture's margin", PUNCTURE, "-2,0 2,0", 1, roundCircle(2, 1, PI)],
  ["along a side", { holes: [rectangle(-1, 0, 1, 1)] }, "-2,0 2,0", 0, 4],
  ["along a slit", { slits: [points("-1,0 1,0")] }, "-2,0 2,0", 0, 4],
  ["over a wall in the half-plane", WALL, "-1,1 1,1", 0, 2 * SQRT2],
  ["over that wall's margin", WALL, "-1,1 1,1", 0.5, roundCircle(SQRT2, 0.5, 1.5 * PI)],
  [
    "past a wall in a strip",
    { outer: { type: "strip", halfWidth: 3 }, slits: [points("0,-3 0,2")] },
    "-1,1 1,1",
    0,
    2 * SQRT2,
  ],
  ["round the tip of a sector", { outer: { type: "sector", angle: 2 * PI } }, "-1,1 -1,-1", 0, 2 * SQRT2],
  [
    "round that tip's margin",
    { outer: { type: "sector", angle: 1.9 * PI } },
    "-1,1 -1,-1",
    0.5,
    roundCircle(SQRT2, 0.5, 1.5 * PI),
  ],
  ["over an arc", { holes: [arcRing("-1,0,0 1,0,1")] }, "-1.2,0.9 1.2,0.9", 0, roundCircle(1.5, 1, 2 * acos(0.6))],
  ["from an ulp beside a wall", WALL, "-1e-300,1 1,1", 0, 1 + SQRT2],
])("%s", (_, spec, ends, margin, truth) => {
  expectExact(geodesic(createDomain(spec), ...points(ends), { metric, margin, tolerance: 1e-12 }), truth);
});

test.each([
  ["two corners", CHEQUER, "-0.5,-0.5 0.5,0.5", 2 + SQRT2],
  ["two circles", { holes: [disk(0, 1, 1), disk(0, -1, 1)] }, "-1,0 1,0", 2 + PI],
  ["two slits", { slits: [points("0,0 0,1"), points("0,0 0,-1")] }, "-1,0 1,0", 2 * SQRT2],
  ["a corner and a wall", { outer: { type: "half-plane" }, holes: [points("0,0 1,1 -1,1")] }, "-1,0.5 1,0.5", 3],
])("a path does not pass where %s meet", (_, spec, ends, truth) => {
  expectExact(geodesic(createDomain(spec), ...points(ends), { metric }), truth);
});

test("but it passes a gap of 1e-12", () => {
  const domain = createDomain({ holes: [rectangle(-1, 1e-12, 0, 1), CHEQUER.holes[1]] });
  expect(distance(domain, [-0.5, -0.5], [0.5, 0.5], { metric })).toBeCloseTo(SQRT2, 14);
});

test.each([0.5, 0.5 - 1e-16, 0.7])("a margin of %s closes a door of width 1, and the error names it", (margin) => {
  const error = thrownBy(() => distance(createDomain(DOOR), [-2, 0], [2, 0], { metric, margin }));
  expect(error.code).toBe("no-path");
  expect(error.greatestMargin).toBeCloseTo(0.5, 14);
  expect(hypot(error.at[0], error.at[1] - 1.5)).toBeLessThan(1e-12);
});

test("the legs of `path` keep the margin on both sides of a door that is barely open", () => {
  const [domain, margin] = [createDomain(DOOR), 0.5 - 1e-9];
  const { path, leastClearance } = geodesic(domain, [-2, 0], [1, -2], { metric, margin });
  expect(leastClearance).toBeCloseTo(margin, 12);
  const legs = path.slice(1).map((to, i) => ({ kind: "line", from: path[i], to }));
  expect(clearanceOf(DOOR, legs)).toBeGreaterThan(margin - 1e-14);
});

describe("ties", () => {
  // Three rooms, each with a pillar between two doors.
  const rooms = createDomain({
    outer: rectangle(-2, -2, 10, 2),
    holes: [0, 4, 8].map((x) => disk(x, 0, 1)),
    slits: [2, 6].flatMap((x) => [points(`${x},-2 ${x},0`), points(`${x},1e-10 ${x},2`)]),
  });
  const ends = points("-1.5,0 9.5,0");

  test("are all found, up to the limit", () => {
    const all = allGeodesics(rooms, ...ends, { metric });
    const sidesOf = (tie) => tie.pieces.flatMap(({ turn }) => (turn ? Math.sign(turn) : [])).join();
    expect([all.length, new Set(all.map(sidesOf)).size, all.truncated]).toEqual([8, 8, false]);
    const some = allGeodesics(rooms, ...ends, { metric, limit: 7 });
    expect([some.length, some.truncated]).toEqual([7, true]);
  });

  test("are not made by corners that a path grazes, or that two slits share", () => {
    const { domain, from, to } = obstacleFamilies.maze(20);
    for (const margin of [0, 0.05])
      expect(allGeodesics(createDomain(domain), from, to, { metric, margin })).toHaveLength(1);
  });

  test("part where one leaves a circle that both go round", () => {
    const paths = points("2,0.5 3,-2").map((to) =>
      geodesic(createDomain(PILLAR), [-2, 0.9], to, {
        metric,
        route: [
          [0, 2],
          [3, 1],
        ],
      }),
    );
    const found = bifurcations(paths);
    expect(found).toHaveLength(1);
    expect(2 * found[0][0] + 0.5 * found[0][1]).toBeCloseTo(1, 12);
    expect(hypot(...found[0])).toBeCloseTo(1, 12);
  });
});

test("a route is pulled taut, also round a puncture and more than once", () => {
  const route = points("0,2 2,0 0,-2 -2,0 0,2");
  expectExact(geodesic(createDomain(PILLAR), [-2, 0], [2, 0], { metric, route }), roundCircle(2, 1, 3 * PI));
  expectExact(geodesic(createDomain(PUNCTURE), [-1, -1], [1, -1], { metric, route: [[0, 2]] }), 2 * SQRT2);
});

test("a route may enter the circle of an arc that it has gone round", () => {
  const domain = createDomain({ holes: [arcRing("-1,0,0 1,0,1")] });
  const result = geodesic(domain, [-2, 0], [0, -0.5], { metric, route: points("0,2 2,0") });
  expectExact(result, sqrt(3) + (2 * PI) / 3 + hypot(1, 0.5));
});

test("a path that touches a circle has no clearance", () => {
  expect(geodesic(createDomain(PILLAR), [-2, 0], [2, 0], { metric }).leastClearance).toBe(0);
});

test.each([{ metric }, { weight: parseWeight("1") }])("a triangle's sides may run along a slit", (options) => {
  // Two sides run up the two banks, and the third goes round the foot.
  const domain = createDomain({ slits: [points("0,0 0,3")] });
  const { perimeter, thinness } = geodesicPolygon(domain, points("-1e-9,1 1e-9,1 0,4"), options);
  expect(perimeter).toBeCloseTo(8, 8);
  expect(thinness.delta).toBeCloseTo(1, 5);
  const round = geodesicPolygon(createDomain(PILLAR), points("-1.01,0 0.505,-0.875 0.505,0.875"), options);
  // The middle of a side is on the pillar, a sixth of a turn from each vertex.
  expect(round.thinness.delta).toBeCloseTo(PI / 3, 2);
});

test("via adds the legs", () => {
  expectExact(geodesic(createDomain(WALL), [-1, 1], [-1, 3], { metric, via: [[1, 1]] }), 4 * SQRT2);
});

test.each([0, 0.6])("a field has the distance of each cell, with a margin of %s", (margin) => {
  const domain = createDomain({ ...DOOR, holes: [disk(-1.5, 0, 0.1), rectangle(1, 0, 2, 1)] });
  const { values } = distanceField(domain, [-1.5, -2], { metric, margin, resolution: 12 });
  values.forEach((value, cell) => {
    const at = [-2.75 + 0.5 * (cell % 12), -2.75 + 0.5 * Math.floor(cell / 12)];
    if (!domain.contains(at) || domain.clearance(at) <= margin) expect(value).toBeNaN();
    else if (margin > 0 && at[0] > 0) expect(value).toBe(Infinity);
    else expect(value).toBeCloseTo(distance(domain, [-1.5, -2], at, { metric, margin }), 12);
  });
});

test("a constant formula gives a multiple of the Euclidean length", () => {
  const domain = createDomain(PILLAR);
  const result = geodesic(domain, [-2, 0], [2, 0], { weight: parseWeight("1+2"), margin: 0.5 });
  expectExact(result, 3 * roundCircle(2, 1.5, PI));
  expect(Math.abs(result.pointAt(result.distance / 2)[1])).toBeCloseTo(1.5, 12);
  expect(result.pieces.reduce((sum, { length }) => sum + length, 0)).toBeCloseTo(result.distance, 12);
  expect(thrownBy(() => distance(domain, [-2, 0], [2, 0], { weight: parseWeight("-1") })).code).toBe("invalid-weight");
});

test("a program loads the kernel only if it imports the metric", async () => {
  const hasKernel = async (names) => {
    const resolveDir = fileURLToPath(new URL("../src", import.meta.url));
    const tsconfig = fileURLToPath(new URL("../../../tsconfig.json", import.meta.url));
    const stdin = { contents: `export { ${names} } from "./index.ts";`, resolveDir };
    const { outputFiles } = await build({ stdin, tsconfig, bundle: true, format: "esm", write: false });
    return outputFiles[0].text.includes(wasm);
  };
  expect([await hasKernel("createDomain, distance"), await hasKernel("euclidean")]).toEqual([false, true]);
});
