import { allGeodesics, createDomain, geodesic, weighted } from "@hypath/geometry";
import { parseWeight } from "@hypath/geometry/formats";
import { describe, expect, test } from "vitest";
import { separation } from "../src/point.js";
import { pathLength } from "./support/path-length.js";
import { randomDomain, randomPointIn, seededRandom } from "./support/random-domains.js";
import { disk, rectangle, times } from "./support/shapes.js";

const { hypot, sqrt, PI } = Math;
const L_SHAPE = {
  outer: [
    [0, 0],
    [3, 0],
    [3, 1],
    [1, 1],
    [1, 3],
    [0, 3],
  ],
};
const SQUARE = { outer: rectangle(-3, -3, 3, 3) };
const scaled = (points, scale) => points.map(([x, y]) => [scale * x, scale * y]);

const one = () => 1;
const sphere = (x, y) => 2 / (1 + x * x + y * y);
const poincare = (x, y) => 2 / (1 - x * x - y * y);
const chordOver = (weight, a, b) => (separation(a, b) * sqrt(weight(...a) * weight(...b))) / 2;
const onSphere = (spec, from, to) => [spec, from, to, sphere, 2 * Math.asin(chordOver(sphere, from, to))];
const inDisk = (from, to) => [
  { outer: disk(0, 0, 1) },
  from,
  to,
  poincare,
  2 * Math.asinh(chordOver(poincare, from, to)),
];
const cycloid = (t) => [t - Math.sin(t), 1 - Math.cos(t)];
const hill =
  (height, y0 = 0) =>
  (x, y) =>
    1 + height * Math.exp(-4 * (x * x + (y - y0) ** 2));
const TAUT = hypot(1.7, 0.8) + hypot(0.1, 1.5);

const known = {
  "a taut string in an L-shape": [L_SHAPE, [2.7, 0.2], [0.9, 2.5], one, TAUT],
  ...Object.fromEntries(
    [1e-9, 1e9].map((s) => [
      `the same at scale ${s}`,
      [
        { outer: scaled(L_SHAPE.outer, s) },
        ...scaled(
          [
            [2.7, 0.2],
            [0.9, 2.5],
          ],
          s,
        ),
        one,
        s * TAUT,
      ],
    ]),
  ),
  "the shorter of two ways round a hole": [
    { outer: rectangle(0, 0, 5, 5), holes: [rectangle(1, 1, 4, 3.899)] },
    [0.5, 2.4],
    [4.5, 2.5],
    one,
    3 + hypot(0.5, 1.399) + hypot(0.5, 1.499),
  ],
  "a string round a disk": [{ holes: [disk(0, 0, 1)] }, [-2, 0], [2, 0], one, 2 * sqrt(3) + PI / 3],
  "a string along a slit": [
    {
      ...SQUARE,
      slits: [
        [
          [0, -3],
          [0, 2],
        ],
      ],
    },
    [-0.01, -2],
    [1e-9, -1],
    one,
    hypot(0.01, 4) + 3,
  ],
  "a straight line": [{ outer: { type: "half-plane" } }, [0, 1], [0, 2], one, 1],
  "a great circle": onSphere(SQUARE, [1, 0.2], [-0.3, 2]),
  "a great circle that goes far out": onSphere({ punctures: [[0, 0]] }, [3, 0.2], [-2, 1]),
  "nearly antipodal points": onSphere({ outer: disk(0, 0, 1000) }, [0.9, 0.2], [-1, -0.1]),
  "close points": onSphere(L_SHAPE, [0.5, 0.5], [0.5 + 1e-9, 0.5]),
  "the hyperbolic disk": inDisk([0.9, 0], [0.495, 0.495]),
  "the hyperbolic disk near its boundary": inDisk([0.999999, 0], [0, 0.99999]),
  "1/√d, a cycloid": [
    { outer: { type: "half-plane" } },
    cycloid(1),
    cycloid(5),
    (_x, _y, d) => 1 / sqrt(d),
    4 * sqrt(2),
  ],
  "1/d² through a gate": [
    {
      ...SQUARE,
      slits: [
        [
          [0, 1e-6],
          [0, 3],
        ],
        [
          [0, -1e-6],
          [0, -3],
        ],
      ],
    },
    [-0.4, 0],
    [0.3, 0],
    (_x, _y, d) => d ** -2,
    1e6 * (Math.atan(4e5) + Math.atan(3e5)),
  ],
};

test.each(Object.keys(known))("%s", (name) => {
  const [spec, from, to, weight, truth] = known[name];
  const domain = createDomain(spec);
  const result = geodesic(domain, from, to, { weight });
  expect(result.error).toBeLessThanOrEqual(1e-6 * result.distance);
  expect(Math.abs(result.distance - truth)).toBeLessThanOrEqual(result.error);
  expect(Math.abs(pathLength(domain, result.path, weight) / truth - 1)).toBeLessThan(1e-3);
});

test("tighter tolerances can be met", () => {
  for (const name of ["a taut string in an L-shape", "a great circle", "the hyperbolic disk"]) {
    const [spec, from, to, weight, truth] = known[name];
    const result = geodesic(createDomain(spec), from, to, { metric: weighted(weight), tolerance: 1e-10 });
    expect(Math.abs(result.distance - truth)).toBeLessThanOrEqual(result.error);
  }
});

describe("a hill in a square", () => {
  const paths = (weight) => allGeodesics(createDomain(SQUARE), [-2, 0], [2, 0], { weight });
  const sides = (weight) => paths(weight).map((path) => Math.sign(path.pointAt(path.distance / 2)[1]));

  test("has a shortest path on each side", () => expect(sides(hill(5)).sort()).toEqual([-1, 1]));

  test("is passed on its lower side when it is a little off centre", () => {
    expect([sides(hill(5, 1e-3)), sides(hill(5, -1e-3))]).toEqual([[-1], [1]]);
  });

  test("is crossed only while that is shortest", () => {
    // The Jacobi equation puts a conjugate point on the straight path from a height of 0.178.
    const straight = (height) => 4 + (height * sqrt(PI)) / 2;
    expect(paths(hill(0.17))[0].distance).toBeCloseTo(straight(0.17), 6);
    expect(paths(hill(0.185))[0].distance).toBeLessThan(straight(0.185) - 1e-5);
  });
});

test.each(times(6, (i) => i + 1))("1/d as a caller's weight, and symmetry of others, in random domain %d", (seed) => {
  const random = seededRandom(seed);
  const domain = createDomain(randomDomain(random, { disks: true }));
  const [a, b] = times(2, () => randomPointIn(domain, random));
  const custom = geodesic(domain, a, b, { weight: (_x, _y, d) => 1 / d });
  expect(Math.abs(custom.distance - geodesic(domain, a, b, { tolerance: 1e-10 }).distance)).toBeLessThan(custom.error);
  for (const weight of [one, (_x, _y, d) => d ** -2, (x, y) => 2 + Math.sin(7 * x) * Math.cos(5 * y)]) {
    const [there, back] = [geodesic(domain, a, b, { weight }), geodesic(domain, b, a, { weight })];
    expect(Math.abs(there.distance - back.distance)).toBeLessThanOrEqual(Math.max(there.error, back.error));
  }
});

describe("failures", () => {
  const domain = createDomain(L_SHAPE);
  const solve = (weight) => geodesic(domain, [2.7, 0.2], [0.9, 2.5], { weight });
  const failure = (weight) => {
    try {
      return solve(weight);
    } catch (error) {
      return error;
    }
  };

  test.each([0, -1, Number.NaN, Number.POSITIVE_INFINITY, "1", undefined])(
    "a weight of %s names the point",
    (value) => {
      const { code, at, message } = failure((_x, y) => (y > 1.5 ? value : 1));
      expect(code).toBe("invalid-weight");
      expect(at[1]).toBeGreaterThan(1.5);
      expect(message).toContain(`${at[0]},${at[1]}`);
    },
  );

  test("a weight must be a function", () => expect(failure("1/d").code).toBe("invalid-weight"));

  test("a weight that vanishes on the boundary misses the tolerance, and says by how much", () => {
    const { code, best } = failure((_x, _y, d) => d);
    expect(code).toBe("tolerance-not-met");
    // Straight to the wall from each end, and along it for nothing.
    expect(best.distance - best.error).toBeLessThanOrEqual((0.2 ** 2 + 0.1 ** 2) / 2);
  });

  test("a weight may throw, or call the library, and later answers are still right", () => {
    const inner = createDomain({ outer: { type: "half-plane" } });
    let calls = 0;
    const nosy = () => (calls++ % 5000 === 0 ? geodesic(inner, [0, 1], [0, 2], { weight: one }).distance : 1);
    expect(solve(nosy).distance).toBeCloseTo(TAUT, 5);
    for (const when of [10, calls - 10]) {
      let count = 0;
      const broken = () => {
        if (++count === when) throw new RangeError("broken");
        return 1;
      };
      expect(() => solve(broken)).toThrow(RangeError);
    }
    expect(solve(one).distance).toBeCloseTo(TAUT, 5);
  });
});

test("1 + c/d finds the best of all the ways through a field of rocks", () => {
  const random = seededRandom(5);
  const holes = times(16, (i) =>
    disk(1 + (i % 4) + 0.2 * random(), 1 + (i >> 2) + 0.2 * random(), 0.1 + 0.15 * random()),
  );
  const domain = createDomain({ outer: rectangle(0, 0, 5, 5), holes });
  const weight = parseWeight("1+0.1/d");
  const staircases = (x, y) => {
    if (x > 4 || y > 4) return [];
    const onward = x === 4 && y === 4 ? [[]] : [...staircases(x + 1, y), ...staircases(x, y + 1)];
    return onward.map((rest) => [[x + 0.6, y + 0.6], ...rest]);
  };
  const along = (route) => geodesic(domain, route[0], route.at(-1), { weight, route: route.slice(1, -1) }).distance;
  const least = Math.min(...staircases(0, 0).map(along));
  expect(geodesic(domain, [0.6, 0.6], [4.6, 4.6], { weight }).distance / least).toBeCloseTo(1, 6);
});
