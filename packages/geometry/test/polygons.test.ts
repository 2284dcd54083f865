import { builtinDomain, createDomain, distance, geodesicPolygon, inscribedRadius } from "@hypath/geometry";
import { expect, test } from "vitest";
import { randomDomain, randomPointIn, seededRandom } from "./support/random-domains.js";

const halfPlane = createDomain({ outer: { type: "half-plane" } });
const square = createDomain(builtinDomain("square").spec);
const onCircle = (radius, n) =>
  Array.from({ length: n }, (_, j) => [
    radius * Math.cos((2 * Math.PI * j) / n),
    radius * Math.sin((2 * Math.PI * j) / n),
  ]);

test("δ of a growing triangle in the half-plane rises to log(1 + √2)", () => {
  const thinness = [1e-1, 1e-2, 1e-3, 1e-7].map(
    (y) =>
      geodesicPolygon(halfPlane, [
        [-1, y],
        [1, y],
        [0, 1 / y],
      ]).thinness,
  );
  const shortfalls = thinness.map(({ delta }) => Math.log(1 + Math.SQRT2) - delta);
  expect(shortfalls[0]).toBeGreaterThan(10 * shortfalls[1]);
  expect(shortfalls[1]).toBeGreaterThan(10 * shortfalls[2]);
  expect(Math.abs(shortfalls[3])).toBeLessThan(thinness[3].error);
  expect(thinness[3].error).toBeLessThan(2e-8);
});

test("a triangle around a puncture is a circle of length 2π, so δ is half a side", () => {
  const { perimeter, thinness } = geodesicPolygon(createDomain({ punctures: [[0, 0]] }), onCircle(2, 3));
  expect(perimeter).toBeCloseTo(2 * Math.PI, 12);
  expect(Math.abs(thinness.delta - Math.PI / 3)).toBeLessThan(thinness.error);
});

test("with a constant weight, δ of an equilateral triangle is half its height", () => {
  const { thinness } = geodesicPolygon(square, onCircle(0.5, 3), { weight: () => 2 });
  expect(Math.abs(thinness.delta - 0.75)).toBeLessThan(thinness.error);
  expect(thinness.error).toBeLessThan(1e-2);
});

test.each([
  [
    [
      [0, 1],
      [0, 2],
      [0, 5],
    ],
  ],
  [
    [
      [0, 1],
      [0, 1],
      [3, 5],
    ],
  ],
  [
    [
      [0, 1],
      [0, 1],
      [0, 1],
    ],
  ],
])("the flat triangle %j has δ = 0", (vertices) => {
  const { delta, error } = geodesicPolygon(halfPlane, vertices).thinness;
  expect(delta).toBeLessThanOrEqual(error);
});

test.each([1, 2, 3, 4])("random triangle %d: sampling its sides finds nothing wider than δ", (seed) => {
  const random = seededRandom(seed);
  const domain = createDomain(randomDomain(random, { vertices: 8, holes: 0, slits: 0, punctures: 2 * (seed % 2) }));
  const { sides, thinness } = geodesicPolygon(
    domain,
    [0, 1, 2].map(() => randomPointIn(domain, random, 0.02)),
  );
  const samples = (side, n) => Array.from({ length: n + 1 }, (_, i) => side.pointAt((i / n) * side.distance));
  const gapTo = (point, others, n) =>
    Math.min(...others.flatMap((side) => samples(side, n)).map((to) => distance(domain, point, to)));
  const slack = Math.max(...sides.map((side) => side.distance)) / 24;
  expect(distance(domain, thinness.at, thinness.nearest)).toBeCloseTo(thinness.delta, 10);
  const gaps = sides.map((side) => gapTo(thinness.at, [side], 40)).sort((a, b) => a - b);
  expect(gaps[1]).toBeGreaterThan(thinness.delta - thinness.error);
  for (const side of sides) {
    const others = sides.filter((other) => other !== side);
    for (const point of samples(side, 6).slice(1, -1))
      expect(gapTo(point, others, 12)).toBeLessThan(thinness.delta + slack);
  }
});

test.each([3, 4, 5, 6, 7, 8, 9])("the %d-asterisk has r_k = 1/sin(π/n) − 1", (n) => {
  const domain = createDomain(builtinDomain(`asterisk:${n}`).spec);
  const polygon = geodesicPolygon(domain, onCircle(5 + 1 / Math.tan(Math.PI / n), n));
  const { radius, at } = inscribedRadius(polygon, [0, 0]);
  expect(Math.abs(radius - (1 / Math.sin(Math.PI / n) - 1))).toBeLessThan(1e-9);
  expect(Math.hypot(...at)).toBeCloseTo(radius, 14);
  expect(polygon.sides).toHaveLength(n);
  expect(polygon.perimeter).toBeCloseTo(n * polygon.sides[0].distance, 9);
  expect("thinness" in polygon).toBe(n === 3);
});

test("the inscribed circle may touch at a vertex", () => {
  const polygon = geodesicPolygon(halfPlane, [
    [0, 1],
    [0, 2],
    [1, 2],
  ]);
  expect(inscribedRadius(polygon, [-0.3, 0.6]).radius).toBeCloseTo(0.5, 12);
});

test("bad input is named", () => {
  const triangle = geodesicPolygon(square, onCircle(0.5, 3));
  expect(() => geodesicPolygon(square, onCircle(0.5, 2))).toThrow(/vertices must be at least 3/);
  expect(() =>
    geodesicPolygon(square, [
      [0, 0],
      [0.5, 0],
      [3, 0],
    ]),
  ).toThrow(/vertices\[2\] 3,0 lies outside/);
  expect(() => inscribedRadius(triangle, [0])).toThrow(/point must be two finite numbers/);
  expect(() => inscribedRadius(structuredClone(triangle), [0, 0])).toThrow(/not a copy/);
});
