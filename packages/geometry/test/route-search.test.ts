import { existsSync, readFileSync } from "node:fs";
import { allGeodesics, createDomain, distance, distanceMatrix, geodesic } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { regionOf } from "../src/domain/regions.js";
import { diagramOf } from "../src/medial/diagram-of.js";
import { againstEveryRoute } from "./support/every-route.js";
import { obstacleFamilies } from "./support/obstacles.js";
import { randomPointIn, seededRandom } from "./support/random-domains.js";
import { rectangle, times } from "./support/shapes.js";

const TIGHT = { tolerance: 1e-12 };
const read = (path) => JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8"));

function expectProved(result, atMost) {
  expect(result.method).toBe("exact");
  expect(result.bounds.global).toBe(true);
  expect(result.bounds.upper - result.bounds.lower).toBeLessThan(1e-12 * result.distance);
  expect(result.distance).toBeLessThan(atMost * (1 + 1e-13));
}

test.each(read("fixtures/routes.json"))("$id is exact, proved, and no longer than a known path", (known) => {
  const { domain, from, to } = obstacleFamilies[known.family](known.size, known.seed);
  expectProved(geodesic(createDomain(domain), from, to, TIGHT), known.atMost);
});

test.skipIf(!existsSync(new URL("../../../../shared/maps", import.meta.url)))("so are the routes of a real map", () => {
  const domain = createDomain(read("../shared/maps/iron-harvest.json"));
  const cases = read("../shared/reference/routes.json").filter(({ map }) => map === "iron-harvest.json");
  expect(cases).toHaveLength(60);
  for (const { from, to, atMost } of cases) expectProved(geodesic(domain, from, to, TIGHT), atMost);
});

test("the result is the best of all routes, and no route is shorter than its bound", () => {
  for (let seed = 0; seed < 60; seed++) {
    const { result, routes, shortest } = againstEveryRoute(seededRandom(seed));
    expect(Math.abs(result.distance - shortest.length), `seed ${seed}`).toBeLessThanOrEqual(
      result.error + shortest.error,
    );
    expect(result.bounds.lower, `seed ${seed}`).toBeLessThanOrEqual(shortest.length + shortest.error);
    // A route's own planes lift its bound to its length, and those of all other queries must lift it no further.
    for (const { length, error, bound } of routes) {
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(length + error);
      expect(bound, `seed ${seed}`).toBeGreaterThan(length * (1 - 1e-12));
    }
  }
});

test("what earlier queries have learnt changes a result by no more than its error", () => {
  const { domain: spec } = obstacleFamilies.rocks(8, 2);
  const [used, random] = [createDomain(spec), seededRandom(5)];
  const points = times(14, () => randomPointIn(used, random));
  const matrix = distanceMatrix(used, points);
  for (const [i, j] of times(12, (k) => [13 - k, (5 * k) % (13 - k)])) {
    const [again, fresh] = [used, createDomain(spec)].map((domain) => geodesic(domain, points[j], points[i]));
    expect(Math.abs(again.distance - fresh.distance)).toBeLessThanOrEqual(again.error + fresh.error);
    expect(Math.abs(matrix[i][j] - fresh.distance)).toBeLessThanOrEqual(2 * fresh.error);
  }
});

describe("in a lattice of punctures", () => {
  const lattice = (size) => createDomain(obstacleFamilies.lattice(size).domain);

  test.each([
    [[1, 1.5], [9, 9.5], 8 * Math.PI],
    [[3.5, 3], [3.5 + 1e-3, 3], Math.log(1 / (1 - 2e-3))],
    [[3.25, 3], [3.75, 3], 2 * Math.LN2],
    [[3.5, 3], [3.5, 7], 8 * Math.asinh(1)],
  ])("ends on the portals themselves, %j and %j, have their closed form", (from, to, expected) => {
    expect(distance(lattice(10), from, to, TIGHT) / expected).toBeCloseTo(1, 12);
  });

  test("ties that are too many to list cost no more than one route", () => {
    const domain = lattice(40);
    const [from, to] = [
      [1.5, 1.5],
      [39.5, 20.5],
    ];
    const all = allGeodesics(domain, from, to, { limit: 200 });
    expect([all.length, all.truncated]).toEqual([200, true]);
    expectProved(geodesic(domain, to, from, TIGHT), all[0].distance);
  });

  test("a path to an end deep beside a puncture does not wind round it", () => {
    const domain = lattice(3);
    const deep = (depth) => geodesic(domain, [0.5, 0.6], [2 + 0.6 * depth, 2 + 0.8 * depth], TIGHT);
    const [near, nearer] = [2 ** -30, 2 ** -40].map(deep);
    expectProved(nearer, near.distance + 10 * Math.LN2 + 1e-3);
    expect(allGeodesics(domain, [0.5, 0.6], nearer.path.at(-1))).toHaveLength(1);
  });
});

describe("a chosen route", () => {
  const plane = createDomain({ punctures: [[0, 0]] });
  const around = (quarters) =>
    times(quarters - 1, (i) => [Math.cos(((i + 1) * Math.PI) / 2), Math.sin(((i + 1) * Math.PI) / 2)]);

  test.each([1, 5, 9])("of %d quarter turns about a puncture is a spiral", (quarters) => {
    const expected = Math.hypot((quarters * Math.PI) / 2, Math.LN2);
    for (const method of ["auto", "polyline"]) {
      const result = geodesic(plane, [1, 0], [0, 2], { route: around(quarters), method });
      expect(Math.abs(result.distance - expected)).toBeLessThanOrEqual(result.error);
    }
    expect(geodesic(plane, [1, 0], [0, 2], { route: around(quarters) }).bounds.global).toBe(false);
  });

  test("that goes out and comes back is the direct one", () => {
    const route = [...around(5), ...around(4).reverse()];
    expect(distance(plane, [1, 0], [0, 2], { route })).toBeCloseTo(Math.hypot(Math.PI / 2, Math.LN2), 13);
  });

  test("among many obstacles agrees with the polyline method", () => {
    const domain = createDomain(obstacleFamilies.scattered(5).domain);
    const random = seededRandom(1);
    for (let trial = 0; trial < 10; trial++) {
      const [from, to, ...route] = times(5, () => randomPointIn(domain, random));
      const [exact, polyline] = ["auto", "polyline"].map((method) => geodesic(domain, from, to, { route, method }));
      expect(exact.method).toBe("exact");
      expect(Math.abs(exact.distance - polyline.distance)).toBeLessThanOrEqual(exact.error + polyline.error);
      expect(diagramOf(regionOf(domain, from)).chainAlong([from, ...route, to]).searchBound).toBeLessThan(
        exact.distance,
      );
    }
  });

  test.each([
    [{ route: [[9, 9]] }, /route .* lies outside/],
    [{ route: [] }, /route meets the boundary on its way/],
    [{ route: [[0, 1.5]], via: [[0, 1.5]] }, /does not go with via/],
    [{ route: "0,1" }, /must be a list of points/],
  ])("is refused as %j", (options, message) => {
    const room = createDomain({ outer: rectangle(-4, -2, 4, 2), holes: [rectangle(-1, -0.5, 1, 0.5)] });
    expect(() => geodesic(room, [-3, 0], [3, 0], options)).toThrow(message);
  });
});

describe("a finely drawn curve", () => {
  const ring = (count, radiusAt) =>
    times(count, (i) => (2 * Math.PI * i) / count).map((a) => [radiusAt(a) * Math.cos(a), radiusAt(a) * Math.sin(a)]);

  test.each([
    ["along its axis", { outer: ring(3000, () => 1).map(([x, y]) => [2 * x, y]) }, [-1.7, 0.2], [1.6, -0.3]],
    ["across its axis", { outer: ring(3000, () => 1).map(([x, y]) => [2 * x, y]) }, [-1, 0.7], [0.3, -0.8]],
    ["past a bay", { outer: ring(3000, (a) => 2 + Math.cos(3 * a)) }, [0.5, 0.7], [0.5, -0.7]],
    ["round a pillar", { outer: rectangle(-3, -2, 3, 2), holes: [ring(2000, () => 1)] }, [-2, 0.3], [2.5, -0.1]],
  ])("gives exact pieces %s", (_name, spec, from, to) => {
    const domain = createDomain(spec);
    const polyline = geodesic(domain, from, to, { method: "polyline", tolerance: 1e-6 });
    const exact = geodesic(domain, from, to, TIGHT);
    expectProved(exact, polyline.distance + polyline.error);
    expect(exact.distance).toBeGreaterThan(polyline.distance - polyline.error);
  });
});
