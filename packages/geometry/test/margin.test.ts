import {
  balls,
  createDomain,
  distance,
  distanceField,
  distanceMatrix,
  euclidean,
  ferrand,
  geodesic,
  geodesicPolygon,
  kulkarniPinkall,
  riemannian,
  surface,
} from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { ownLength } from "./support/chain-checks.js";
import { curvedFamilies } from "./support/curved-queries.js";
import { thrownBy } from "./support/errors.js";
import { naiveGrid } from "./support/naive-grid.js";
import { between, seededRandom } from "./support/random-domains.js";
import { disk, rectangle, times } from "./support/shapes.js";

/** Two rooms, with a door 1 wide at 5,1.5 and one 0.6 wide at 5,3.7. */
const rooms = createDomain({
  outer: rectangle(0, 0, 10, 4),
  slits: [0, 2].map((y) => [
    [5, y],
    [5, y ? 3.4 : 1],
  ]),
});
const [west, east] = [2, 8].map((x) => [x, 2.5]);

const metrics = {
  quasihyperbolic: {},
  polyline: { method: "polyline" },
  grid: { grid: { h: 0.1 } },
  weight: { weight: (x) => 1 + x },
  euclidean: { metric: euclidean },
  ferrand: { metric: ferrand },
  "Kulkarni–Pinkall": { metric: kulkarniPinkall },
  tensor: { metric: riemannian(() => [2, 0, 1]) },
  surface: { metric: surface((x) => x) },
};

describe.each(Object.entries(metrics))("%s", (_, options) => {
  test("names the greatest margin and the bottleneck", () => {
    const error = thrownBy(() => geodesic(rooms, west, east, { ...options, margin: 0.5 }));
    expect(error).toMatchObject({ code: "no-path", greatestMargin: 0.5, at: [5, 1.5] });
    expect(error.message).toMatch(/bottleneck is at 5,1.5, and needs a margin below 0.5/);
  });

  test("refuses an end within the margin", () => {
    const error = thrownBy(() => geodesic(rooms, west, [8, 0.25], { ...options, margin: 0.25 }));
    expect(error).toMatchObject({ code: "point-outside", argument: "to" });
    expect(error.message).toMatch(/within the margin: it has a clearance of 0.25/);
  });

  test("solves a rectangle as it does the smaller one", () => {
    const solve = (inset, margin) => {
      const domain = createDomain({ outer: rectangle(inset, inset, 4 - inset, 3 - inset) });
      const accuracy = options.grid ? { grid: { h: 0.1, box: [0, 0, 4, 3] } } : { tolerance: 1e-5 };
      return geodesic(domain, [0.8, 0.7], [3, 1], { ...options, ...accuracy, margin }).distance;
    };
    expect(solve(0, 0.5) / solve(0.5, 0)).toBeCloseTo(1, 4);
  });
});

test("a path exists just below the greatest margin, and none just above it", () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = seededRandom(seed);
    const holes = times(12, (i) => disk(between(random, 4, 6), 0.1 + i * 0.34, between(random, 0.01, 0.2)));
    const domain = createDomain({ outer: rectangle(0, 0, 10, 4), holes });
    const solve = (margin) => geodesic(domain, west, east, { margin, tolerance: 1e-6 });
    const { greatestMargin, at } = thrownBy(() => solve(1.4));
    expect(domain.clearance(at) / greatestMargin).toBeCloseTo(1, 10);
    expect(solve(greatestMargin * (1 - 1e-6)).leastClearance / greatestMargin).toBeCloseTo(1, 5);
    expect(thrownBy(() => solve(greatestMargin * (1 + 1e-9))).code).toBe("no-path");
  }
});

test("a door that is open by a few roundings gives the digits that there are", () => {
  const margin = 0.5 - 2 ** -40;
  const { code, best } = thrownBy(() => geodesic(rooms, west, east, { margin }));
  expect([code, best.method]).toEqual(["tolerance-not-met", "exact"]);
  // In the door, d is about 2⁻⁴⁰ + x².
  expect(best.distance / (Math.PI * 2 ** 20)).toBeCloseTo(1, 4);
});

test("the grid finds what the algorithm as written does", () => {
  let solved = 0;
  for (let seed = 0; seed < 16; seed++) {
    const { spec, from, to, margin } = curvedFamilies["round holes, margin"](seededRandom(seed));
    const domain = createDomain(spec);
    const grid = { h: 0.05, m: 1 + (seed % 4), box: domain.box, endpoints: seed % 3 ? "snap" : "insert" };
    const expected = naiveGrid({ spec, from, to, grid, margin }).distance;
    const solve = () => geodesic(domain, from, to, { grid, margin });
    if (expected === Infinity) expect(thrownBy(solve).code).toBe("grid-too-coarse");
    else expect(solve().distance, `seed ${seed}, case ${++solved}`).toBeCloseTo(expected, 9);
  }
  expect(solved).toBeGreaterThan(8);
});

test("the grid's integral is the length of its path", () => {
  const margin = 0.35;
  const grid = { h: 0.05, endpoints: "insert", rule: "integral" };
  const found = geodesic(rooms, west, east, { grid, margin });
  const fine = found.path.slice(1).flatMap(([x, y], i) => {
    const [u, v] = found.path[i];
    return times(50, (k) => [u + ((x - u) * k) / 50, v + ((y - v) * k) / 50]);
  });
  expect(ownLength(rooms, [...fine, east], margin) / found.distance).toBeCloseTo(1, 5);
  expect(found.distance / distance(rooms, west, east, { margin }) - 1.02).toBeLessThan(0);
});

describe("posts under a margin are pillars", () => {
  const margin = 0.4;
  const punctures = [
    [3, 2],
    [3, 2.7],
    [4.5, 1.4],
  ];
  const posts = createDomain({ outer: rectangle(0, 0, 7, 4), punctures });
  const pillars = createDomain({
    outer: rectangle(margin, margin, 7 - margin, 4 - margin),
    holes: punctures.map(([x, y]) => disk(x, y, margin)),
  });
  const corners = [
    [1.5, 2],
    [6, 1],
    [5, 3],
  ];

  test("to a ball", () => {
    const [{ rings, error }] = balls(posts, corners[0], [7], { margin });
    expect(rings).toHaveLength(balls(pillars, corners[0], [7])[0].rings.length);
    const misses = rings.flat().map((point) => Math.abs(distance(pillars, corners[0], point) - 7));
    expect(Math.max(...misses)).toBeLessThan(error + 1e-11);
  });

  test("to a field", () => {
    const options = { box: posts.box, resolution: 30 };
    const found = distanceField(posts, corners[0], { ...options, margin });
    const exact = distanceField(pillars, corners[0], { ...options, tolerance: 1e-9 }).values;
    expect(Array.from(found.values, Number.isNaN)).toEqual(Array.from(exact, Number.isNaN));
    expect(Math.max(...exact.map((value, cell) => Math.abs(found.values[cell] - value) || 0))).toBeLessThan(
      found.error,
    );
  });

  test("to a matrix and a polygon", () => {
    const expected = distanceMatrix(pillars, corners);
    expect(distanceMatrix(posts, corners, { margin })[0][1]).toBeCloseTo(expected[0][1], 11);
    const [found, round] = [geodesicPolygon(posts, corners, { margin }), geodesicPolygon(pillars, corners)];
    expect(found.perimeter).toBeCloseTo(round.perimeter, 11);
    expect(found.thinness.delta).toBeCloseTo(round.thinness.delta, 5);
  });
});

test.each([{}, { tolerance: 1e-9 }, { metric: euclidean }])("no field passes a closed door: %o", (options) => {
  const { values, columns } = distanceField(rooms, west, { ...options, margin: 0.55, resolution: 20 });
  for (const [cell, value] of values.entries()) {
    if (!Number.isNaN(value)) expect(value === Infinity).toBe(cell % columns >= 10);
  }
  expect(values).toContain(Infinity);
});

test("no ball passes a closed door", () => {
  const [{ rings }] = balls(rooms, [4.2, 1.5], [5], { margin: 0.55 });
  expect(rings).toHaveLength(1);
  expect(Math.max(...rings[0].map(([x]) => x))).toBeLessThan(5);
});

test.each([
  [2, 0],
  [0, 0.138],
])("a field's error holds in the sharp corners between arcs: seed %d, margin %d", (seed, margin) => {
  const { spec, from } = curvedFamilies.arcs(seededRandom(seed));
  const [found, exact] = [undefined, 1e-9].map((tolerance) =>
    distanceField(createDomain(spec), from, { margin, tolerance, resolution: 24 }),
  );
  const misses = exact.values.map((value, cell) => Math.abs(found.values[cell] - value) || 0);
  expect(Math.max(...misses)).toBeLessThan(found.error);
});
