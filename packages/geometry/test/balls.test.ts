import { balls, builtinDomain, createDomain, distance } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { signedArea } from "../src/domain/predicates.js";
import { between, randomDomain, randomPointIn, seededRandom, similar, similarPoint } from "./support/random-domains.js";

const halfPlane = createDomain({ outer: { type: "half-plane" } });
const puncturedPlane = createDomain({ punctures: [[0, 0]] });
const square = builtinDomain("square").spec;

const inHalfPlane = ([x, y]) => 2 * Math.asinh(Math.hypot(x, y - 1) / (2 * Math.sqrt(y)));
const inPuncturedPlane = ([x, y]) => Math.hypot(Math.log(Math.hypot(x, y)), Math.atan2(y, x));
const chordsOf = (rings) => rings.flatMap((ring) => ring.map((a, i) => [a, ring[(i + 1) % ring.length]]));
const middlesOf = (rings) => chordsOf(rings).map(([a, b]) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
const worstMiss = (points, distanceTo, radius) => Math.max(...points.map((p) => Math.abs(distanceTo(p) - radius)));
const everyNth = (points, n) => points.filter((_, i) => i % n === 0);

function holds({ rings }, [x, y]) {
  const crosses = ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]);
  return chordsOf(rings).filter(crosses).length % 2 === 1;
}

describe("closed forms", () => {
  test.each([1e-9, 0.5, 3, 3.3, 12, 25, 50, 100])(
    "half-plane, radius %d: a Euclidean disk of radius sinh r",
    (radius) => {
      const [ball] = balls(halfPlane, [0, 1], [radius]);
      expect(ball).toMatchObject({ center: [0, 1], radius, convex: true, rings: [expect.anything()] });
      expect(ball.error).toBeLessThan(1e-12);
      expect(worstMiss(ball.rings[0], inHalfPlane, radius)).toBeLessThanOrEqual(ball.error);
      expect(worstMiss(middlesOf(ball.rings), inHalfPlane, radius)).toBeLessThan(3e-3 * Math.min(1, radius));
      expect(signedArea(ball.rings[0]) / (Math.PI * Math.sinh(radius) ** 2)).toBeCloseTo(1, 3);
    },
  );

  test.each([
    [0.999, 1, true],
    [1.001, 1, false],
    [Math.PI - 1e-5, 1, false],
    [Math.PI, 1, false],
    [Math.PI + 1e-5, 2, false],
    [4, 2, false],
    [8, 2, false],
    [25, 2, false],
    [50, 2, false],
  ])("punctured plane, radius %d: %d rings, convex %s", (radius, count, convex) => {
    const [ball] = balls(puncturedPlane, [1, 0], [radius]);
    expect(ball.rings.map((ring) => Math.sign(signedArea(ring)))).toEqual([1, -1].slice(0, count));
    expect(ball.convex).toBe(convex);
    expect(ball.error).toBeLessThan(1e-6);
    expect(worstMiss(ball.rings.flat(), inPuncturedPlane, radius)).toBeLessThanOrEqual(ball.error + 1e-15);
    expect(worstMiss(middlesOf(ball.rings), inPuncturedPlane, radius)).toBeLessThan(3e-3);
    if (count === 1) return;
    ball.rings.forEach((ring, index) => {
      const corner = Math.exp((index ? -1 : 1) * Math.sqrt(radius ** 2 - Math.PI ** 2));
      expect(Math.min(...ring.map(([x, y]) => Math.hypot(x / corner + 1, y / corner)))).toBeLessThan(1e-6);
    });
  });

  test("a constant weight gives a circle", () => {
    const [ball] = balls(createDomain(square), [0.1, 0], [1.5], { weight: () => 3 });
    expect(ball.convex).toBe(true);
    expect(worstMiss(ball.rings[0], ([x, y]) => 3 * Math.hypot(x - 0.1, y), 1.5)).toBeLessThan(1e-6);
  });
});

describe("obstacles", () => {
  test("three fronts enclose a hole that has no boundary in it", () => {
    const outer = [
      [-3, -2],
      [3, -2],
      [3, 2],
      [-3, 2],
    ];
    const domain = createDomain({
      outer,
      punctures: [
        [0, 0.25],
        [0, -0.25],
      ],
    });
    const [ball] = balls(domain, [-1.5, 0], [3.87]);
    expect(distance(domain, [-1.5, 0], [0.5, 0])).toBeGreaterThan(3.87);
    expect(ball.rings).toHaveLength(4);
    expect(
      [
        [0.5, 0],
        [0.3, 0],
        [0.7, 0],
      ].map((point) => holds(ball, point)),
    ).toEqual([false, true, true]);
  });

  test("a ball that hugs a wall goes through a gap of 1e-4 in it", () => {
    const outer = [
      [-1, -1],
      [0, -1],
      [0, 0.3],
      [0.001, -1],
      [1, -1],
      [1, 1],
      [0.001, 1],
      [0, 0.3001],
      [0, 1],
      [-1, 1],
    ];
    const domain = createDomain({ outer });
    const beyond = [0.001, 0.3];
    const radius = distance(domain, [-0.5, 0], beyond) + 0.1;
    const [ball] = balls(domain, [-0.5, 0], [radius]);
    expect(holds(ball, beyond)).toBe(true);
    expect(chordsOf(ball.rings).every(([a, b]) => domain.sees(a, b))).toBe(true);
  });

  test.each([1, 2, 3, 4])("random domain %d: the rings part the near points from the far ones", (seed) => {
    const random = seededRandom(seed);
    const domain = createDomain(randomDomain(random, { vertices: 8, holes: seed % 2, slits: 1, punctures: seed % 2 }));
    const center = randomPointIn(domain, random, 0.03);
    const radius = between(random, 3, 6);
    const [ball] = balls(domain, center, [radius]);
    const distanceTo = (point) => distance(domain, center, point);
    expect(worstMiss(everyNth(ball.rings.flat(), 20), distanceTo, radius)).toBeLessThan(1e-9);
    expect(worstMiss(everyNth(middlesOf(ball.rings), 20), distanceTo, radius)).toBeLessThan(3e-3);
    expect(chordsOf(ball.rings).every(([a, b]) => domain.sees(a, b))).toBe(true);
    for (let trial = 0; trial < 50; trial++) {
      const point = randomPointIn(domain, random);
      const excess = distanceTo(point) - radius;
      if (Math.abs(excess) > 3e-3) expect(holds(ball, point)).toBe(excess < 0);
    }
  });

  test.each([1e-9, 1e9])("a ball scales with its domain, by %d", (scale) => {
    const { spec, from } = builtinDomain("l-shape");
    const motion = { scale, angle: 0.7, shift: [5 * scale, -scale] };
    const [plain] = balls(createDomain(spec), from, [5]);
    const [moved] = balls(createDomain(similar(spec, motion)), similarPoint(from, motion), [5]);
    expect(signedArea(moved.rings[0]) / scale ** 2 / signedArea(plain.rings[0])).toBeCloseTo(1, 4);
  });
});

test("several radii come back in the order given, and convex in a convex domain", () => {
  const found = balls(createDomain(square), [0.3, -0.5], [6, 0.1, 18]);
  expect(found.map(({ radius, convex }) => [radius, convex])).toEqual([
    [6, true],
    [0.1, true],
    [18, true],
  ]);
});

test("a looser tolerance reaches a radius that doubles cannot hold to 1e-6", () => {
  const domain = createDomain(square);
  expect(() => balls(domain, [0, 0], [25])).toThrow(expect.objectContaining({ code: "crowded" }));
  const [ball] = balls(domain, [0, 0], [25], { tolerance: 1e-4 });
  expect(worstMiss(ball.rings[0], (point) => distance(domain, [0, 0], point), 25)).toBeLessThanOrEqual(ball.error);
});

test("a refusal says where the radii end", () => {
  const domain = createDomain(square);
  expect(() => balls(domain, [0, 0], [50])).toThrow(/smaller radius, at most 22,/);
  expect(balls(domain, [0, 0], [22])[0].error).toBeLessThan(1e-6);
  expect(() => balls(domain, [0, 0], [23])).toThrow(expect.objectContaining({ code: "crowded" }));
});

test("in the half-plane and the punctured plane, only the limits on sizes end the radii", () => {
  const refusal = expect.objectContaining({ code: "limit-exceeded", argument: "radius" });
  const [ball] = balls(puncturedPlane, [1, 0], [100]);
  expect(ball.rings).toHaveLength(2);
  expect(worstMiss(ball.rings.flat(), inPuncturedPlane, 100)).toBeLessThan(1e-12);
  expect(() => balls(halfPlane, [0, 1], [140])).toThrow(refusal);
  expect(() => balls(puncturedPlane, [1, 0], [140])).toThrow(refusal);
});

test.each([
  ["point-outside", [2, 0], [1], {}],
  ["invalid-option", [0, 0], 1, {}],
  ["invalid-option", [0, 0], [0], {}],
  ["invalid-option", [0, 0], [NaN], {}],
  ["invalid-option", [0, 0], [1], { radius: 2 }],
  ["invalid-option", [0.5, 0], [0.7], { weight: () => 1 }],
  ["crowded", [0.5, 0.5], [1e-15], {}],
  ["crowded", [0, 0], [1e6], {}],
])("refuses with %s: %j, %j", (code, center, radii, options) => {
  expect(() => balls(createDomain(square), center, radii, options)).toThrow(expect.objectContaining({ code }));
});
