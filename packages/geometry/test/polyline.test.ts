import { existsSync, readFileSync } from "node:fs";
import { allGeodesics, createDomain, geodesic, SolveError } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { describe, expect, test } from "vitest";
import { FreeSpace } from "../src/margin/free-space.js";
import { separation } from "../src/point.js";
import { shortenRoute } from "../src/polyline/shorten-route.js";
import { families } from "./support/awkward-domains.js";
import { pathLength } from "./support/path-length.js";
import { seededRandom } from "./support/random-domains.js";
import { disk, rectangle, times } from "./support/shapes.js";

const cases = JSON.parse(readFileSync(new URL("../../../fixtures/quasihyperbolic.json", import.meta.url), "utf8"));
const curved = JSON.parse(readFileSync(new URL("../../../fixtures/curved.json", import.meta.url), "utf8"));
const SHARED = new URL("../../../../shared/", import.meta.url);
const COASTLINES = new URL("reference/coastlines.json", SHARED);

function solve(spec, from, to, tolerance = undefined) {
  return geodesic(createDomain(spec), from, to, { method: "polyline", tolerance });
}

function expectHonest({ distance, error }, truth, accuracy = 1e-14) {
  expect(Math.abs(distance - truth)).toBeLessThanOrEqual(error + accuracy * truth);
}

describe("the reference cases", () => {
  test.each(cases)("$id", ({ domain: spec, from, to, distance, accuracy, geodesics }) => {
    const domain = createDomain(spec);
    for (const tolerance of [1e-2, undefined, 1e-10]) {
      const result = geodesic(domain, from, to, { method: "polyline", tolerance });
      expect(result.method).toBe("polyline");
      expect(result.error).toBeLessThanOrEqual((tolerance ?? 1e-8) * distance);
      expectHonest(result, distance, accuracy);
      expect([result.path[0], result.path.at(-1)]).toEqual([from, to]);
      expect(Math.abs(pathLength(domain, result.path) / distance - 1)).toBeLessThan(1e-3);
      expect(result.path.length).toBeLessThan(2000);
    }
    if (geodesics) expect(allGeodesics(domain, from, to, { method: "polyline" })).toHaveLength(geodesics);
  });

  test.each(curved.filter(({ metric }) => !metric))("$id", ({ domain, from, to, margin, distance, accuracy }) => {
    expectHonest(geodesic(createDomain(domain), from, to, { method: "polyline", margin }), distance, accuracy);
  });

  test.skipIf(!existsSync(COASTLINES))("coastlines", () => {
    for (const { file, from, to, distance, accuracy } of JSON.parse(readFileSync(COASTLINES, "utf8"))) {
      const spec = readDomain(readFileSync(new URL(file, SHARED)), { containing: [from] });
      expectHonest(solve(spec, from, to), distance, accuracy);
    }
  });
});

describe("circles, at 1e-12", () => {
  const annulus = (inner) => ({ outer: disk(0, 0, 1), holes: [disk(0, 0, inner)] });

  test("the middle circle of an annulus is a geodesic", () => {
    const result = solve(annulus(0.5), [0.75, 0], [0, 0.75], 1e-12);
    expectHonest(result, (0.75 * Math.PI) / 2 / 0.25);
    expect(Math.hypot(...result.pointAt(1))).toBeCloseTo(0.75, 9);
  });

  test("so is a radius, from within 1e-12 of one wall to the other", () => {
    const gap = 2 ** -40;
    expectHonest(solve(annulus(0.5), [0.5 + gap, 0], [1 - gap, 0], 1e-12), 2 * Math.log(0.25 / gap));
  });

  test("a gap of 1e-4 between two disks", () => {
    const [center, radius] = [1, 1 - 2 ** -14];
    const spec = {
      outer: rectangle(-9, -2, 9, 2),
      holes: [disk(0, center, radius), disk(0, -center, radius)],
      slits: [
        [
          [0, 2],
          [0, center + radius],
        ],
        [
          [0, -2],
          [0, -center - radius],
        ],
      ],
    };
    // ∫ dx / (√(1 + x²) − r), with x = sinh u.
    const integral = (u) =>
      u +
      ((2 * radius) / Math.sqrt(1 - radius ** 2)) *
        Math.atan(Math.sqrt((1 + radius) / (1 - radius)) * Math.tanh(u / 2));
    expectHonest(solve(spec, [-0.5, 0], [0.25, 0], 1e-12), integral(Math.asinh(0.5)) + integral(Math.asinh(0.25)));
  });

  test("a hole that touches the wall closes that way round", () => {
    const spec = { outer: disk(0, 0, 2), holes: [disk(1, 0, 1)] };
    const { path } = solve(spec, [1.6, 1], [1.6, -1], 1e-12);
    expect(Math.min(...path.map(([x]) => x))).toBeLessThan(0);
  });
});

describe("small scales", () => {
  test("ends 1e-12 from a slanted wall keep their digits", () => {
    const spec = {
      outer: [
        [-30, -40],
        [30, 40],
        [-40, 30],
      ],
    };
    const domain = createDomain(spec);
    const [from, to] = [
      [3 - 1e-12, 4],
      [6 - 3e-12, 8],
    ];
    const halfPlane =
      2 * Math.asinh(separation(from, to) / (2 * Math.sqrt(domain.clearance(from) * domain.clearance(to))));
    expectHonest(solve(spec, from, to, 1e-12), halfPlane);
  });

  test("an end within rounding of a wall", () => {
    const [from, to] = [
      [-1, 1e-60],
      [1, 1e-30],
    ];
    expectHonest(solve({ outer: { type: "half-plane" } }, from, to), 2 * Math.asinh(1e45));
  });

  test("a gate of 1e-8 away from the origin", () => {
    const half = 2 ** -27;
    const spec = {
      outer: rectangle(2, 2, 4, 4),
      slits: [
        [
          [3, 3 + half],
          [3, 4],
        ],
        [
          [3, 3 - half],
          [3, 2],
        ],
      ],
    };
    expectHonest(solve(spec, [2.75, 3], [3.25, 3], 1e-12), 2 * Math.asinh(0.25 / half));
  });

  test("a narrow channel behind a slit costs nothing on the open side", () => {
    const slits = [
      [
        [0.25, 1e-9],
        [1.75, 1e-9],
      ],
    ];
    const [from, to] = [
      [0.9, 1e-9 + 1e-7],
      [1.1, 1e-9 + 1e-7],
    ];
    const halfPlane = 2 * Math.asinh(separation(from, to) / (2 * (from[1] - 1e-9)));
    expectHonest(solve({ outer: rectangle(0, 0, 2, 2), slits }, from, to), halfPlane);
  });

  test.each(times(6, (i) => 0.37 + i / 16))("a bump of 1e-5 on a corridor's wall at %d is not missed", (x) => {
    const outer = [
      [-20, -1],
      [x - 1e-4, -1],
      [x, -1 + 1e-5],
      [x + 1e-4, -1],
      [20, -1],
      [20, 1],
      [-20, 1],
    ];
    const exact = geodesic(createDomain({ outer }), [-9, 0], [9, 0], { tolerance: 1e-12 }).distance;
    expect(exact).toBeGreaterThan(18 + 1e-8);
    expectHonest(solve({ outer }, [-9, 0], [9, 0], 1e-10), exact, 1e-12);
  });
});

describe("a wall that falls back between two vertices", () => {
  test("draws a straight path into a doorway", () => {
    const outer = [
      [0, 0],
      [30, 0],
      [30, 6],
      [10, 6],
      [10, 9],
      [9, 9],
      [9, 6],
      [0, 6],
    ];
    expectHonest(solve({ outer, holes: [disk(28, 3, 0.5)] }, [5, 3], [16, 3]), 3.6661540810334334, 1e-10);
  });

  test.each(["alcoves", "doorways"])("is never missed among %s", (name) => {
    for (let seed = 0; seed < 15; seed++) {
      const { spec, from, to } = families[name](seededRandom(seed));
      const exact = geodesic(createDomain(spec), from, to);
      expect(exact.method).toBe("exact");
      expectHonest(solve(spec, from, to, [1e-4, 1e-6, 1e-8][seed % 3]), exact.distance, 1e-12);
    }
  });
});

test("an arc that grazes the medial axis between two vertices is not missed", () => {
  const { spec, from, to } = families.subdivided(seededRandom(480));
  const domain = createDomain(spec);
  const found = geodesic(domain, from, to, { method: "polyline", tolerance: 1e-4 });
  expectHonest(found, geodesic(domain, from, to).distance);
});

test.each([undefined, () => 1])("a corridor that is a few ulps wide is refused or solved, and is no trap", (weight) => {
  for (const ulps of [2, 10, 40, 150, 1000]) {
    const width = ulps * 2 ** -35;
    const domain = createDomain({ outer: rectangle(500000, 200000, 500003, 200000 + width) });
    const [from, to] = [500001, 500002].map((x) => [x, 200000 + width / 2]);
    try {
      expectHonest(geodesic(domain, from, to, { method: "polyline", weight }), weight ? 1 : 2 / width);
    } catch (error) {
      expect(error).toBeInstanceOf(SolveError);
    }
  }
});

test("a route keeps its windings, however wild it is", () => {
  const route = times(3 * 5 + 1, (i) => {
    const radius = i % 15 === 0 ? 1 : 1 + 30 * (i % 2);
    return [radius * Math.cos((2 * Math.PI * i) / 6), radius * Math.sin((2 * Math.PI * i) / 6)];
  });
  const curve = shortenRoute(new FreeSpace(createDomain({ punctures: [[0, 0]] })), route, { tolerance: 1e-10 });
  expectHonest(curve, 5 * Math.PI);
  expect(separation(curve.pointAt(1), [Math.cos(1), Math.sin(1)])).toBeLessThan(1e-4);
  expect(separation(curve.tangentAt(1), [-Math.sin(1), Math.cos(1)])).toBeLessThan(1e-4);
});

test("a tolerance beyond doubles is reported, with the best result", () => {
  const attempt = () => solve({ outer: { type: "half-plane" } }, [0, 1], [1, 1], 1e-16);
  const best = expect.objectContaining({ distance: expect.closeTo(2 * Math.asinh(0.5), 12) });
  expect(attempt).toThrow(expect.objectContaining({ code: "tolerance-not-met", best }));
});
