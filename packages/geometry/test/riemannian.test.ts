import { balls, createDomain, distance, distanceField, geodesic, riemannian, surface } from "@hypath/geometry";
import { parseHeight, parseTensor } from "@hypath/geometry/formats";
import { expect, test } from "vitest";
import { thrownBy } from "./support/errors.js";
import { between, randomDomain, randomPointIn, seededRandom } from "./support/random-domains.js";
import { disk, rectangle, times } from "./support/shapes.js";

const SQUARE = createDomain({ outer: rectangle(-2, -2, 2, 2) });
const SEEDS = [2, 4];
const wavy = (x, y) => 2 + Math.sin(3 * x) * Math.cos(2 * y);

function expectSame(a, b) {
  expect(Math.abs(a.distance - b.distance)).toBeLessThanOrEqual(Math.max(a.error, b.error ?? 0));
}

test.each(SEEDS)("a tensor w²I is the weight w in random domain %d", (seed) => {
  const random = seededRandom(seed);
  const domain = createDomain(randomDomain(random, { disks: true }));
  const [a, b] = times(2, () => randomPointIn(domain, random));
  for (const weight of [wavy, (_x, _y, d) => 1 / d]) {
    const metric = riemannian((x, y, d) => [weight(x, y, d) ** 2, 0, weight(x, y, d) ** 2]);
    expectSame(geodesic(domain, a, b, { metric }), geodesic(domain, a, b, { weight }));
  }
});

test.each(SEEDS)("a linear change of coordinates leaves the distance alone in random domain %d", (seed) => {
  const random = seededRandom(seed);
  const spec = randomDomain(random);
  const ends = times(2, () => randomPointIn(createDomain(spec), random));
  const [p, q, r, s] = [
    between(random, 1, 3),
    between(random, -1, 1),
    between(random, -0.4, 0.4),
    between(random, 0.6, 1),
  ];
  const map = ([x, y]) => [p * x + q * y, r * x + s * y];
  const [holes, slits] = [spec.holes, spec.slits].map((chains) => chains.map((chain) => chain.map(map)));
  const image = createDomain({ outer: spec.outer.map(map), holes, slits, punctures: spec.punctures.map(map) });
  const metric = riemannian((x, y) =>
    [p * p + r * r, p * q + r * s, q * q + s * s].map((entry) => entry * wavy(...map([x, y])) ** 2),
  );
  expectSame(geodesic(createDomain(spec), ...ends, { metric }), geodesic(image, ...ends.map(map), { weight: wavy }));
});

test("a cylinder unrolls, round a hole, from a formula and from a function", () => {
  const domain = createDomain({ outer: rectangle(-0.9, -2, 0.9, 2), holes: [rectangle(-0.5, -1, 0.6, 0.4)] });
  const unrolled = [
    [-0.7, -0.2],
    [-0.5, 0.4],
    [0.6, 0.4],
    [0.8, 0],
  ].map(([x, y]) => [Math.asin(x), y]);
  const length = unrolled
    .slice(1)
    .reduce((sum, [x, y], i) => sum + Math.hypot(x - unrolled[i][0], y - unrolled[i][1]), 0);
  for (const height of [parseHeight("sqrt(1-x^2)"), (x) => Math.sqrt(1 - x * x)]) {
    expectSame(geodesic(domain, [-0.7, -0.2], [0.8, 0], { metric: surface(height) }), { distance: length });
  }
});

test("a crease and a steep ramp unfold", () => {
  expectSame(geodesic(SQUARE, [-1, -1], [1.5, 1], { metric: surface(parseHeight("max(0,2*x)")) }), {
    distance: Math.hypot(1 + 1.5 * Math.sqrt(5), 2),
  });
  const metric = surface(parseHeight("max(0,min(1,10*(x-0.137)))"));
  expectSame(geodesic(SQUARE, [-1, -1], [1, 1], { metric }), { distance: Math.hypot(1.9 + Math.hypot(1, 0.1), 2) });
});

test("a ball of a constant tensor is an ellipse", () => {
  const [{ rings, convex }] = balls(SQUARE, [0, 0], [1], { metric: riemannian(() => [4, 1, 2]), tolerance: 1e-4 });
  expect(convex).toBe(true);
  for (const [x, y] of rings[0]) expect(Math.sqrt(4 * x * x + 2 * x * y + 2 * y * y)).toBeCloseTo(1, 5);
});

test("a field on the hemisphere gives the angles", () => {
  const field = distanceField(createDomain({ outer: disk(0, 0, 0.9) }), [0.6, 0], {
    metric: surface(parseHeight("sqrt(1-x^2-y^2)")),
    resolution: 16,
  });
  const errors = [...field.values].flatMap((value, cell) => {
    const [x, y] = [cell % 16, cell >> 4].map((index) => -0.9 + (1.8 * (index + 0.5)) / 16);
    return Number.isNaN(value) ? [] : [Math.abs(value - Math.acos(0.6 * x + 0.8 * Math.sqrt(1 - x * x - y * y)))];
  });
  expect(errors.length).toBeGreaterThan(190);
  expect(Math.max(...errors)).toBeLessThanOrEqual(field.error);
  expect(field.error).toBeLessThan(0.03);
});

test("a tensor that is not positive definite names the point", () => {
  const { code, at, message } = thrownBy(() =>
    distance(SQUARE, [0, 0], [1.5, 0], { metric: riemannian(parseTensor("1;x;1")) }),
  );
  expect([code, Math.abs(at[0]) >= 1]).toEqual(["invalid-weight", true]);
  expect(message).toContain(`${at[0]},${at[1]}`);
});

test.each([
  ["a tensor of two numbers", () => riemannian(() => [1, 1]), "three finite numbers"],
  ["a tensor that is text", () => riemannian("1;0;1"), "must be a function"],
  ["two formulas", () => riemannian(parseTensor("1;0")), "; as in E;F;G"],
  ["a height of the clearance", () => surface(parseHeight("d")), "clearance"],
  ["a height with a jump", () => surface(parseHeight("step(x)")), "continuous"],
  ["a height that ends", () => surface(parseHeight("log(1-x)")), "no finite height"],
])("%s is refused", (_name, metric, words) => {
  const { code, message } = thrownBy(() => distance(SQUARE, [0, 0], [1.5, 0], { metric: metric() }));
  expect([code, message]).toEqual(["invalid-weight", expect.stringContaining(words)]);
});

test("the grid method refuses a tensor", () => {
  const options = { metric: riemannian(() => [1, 0, 2]), grid: { h: 0.1, m: 2 } };
  expect(thrownBy(() => geodesic(SQUARE, [0, 0], [1, 0], options)).argument).toBe("grid");
});
