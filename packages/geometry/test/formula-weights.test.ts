import { readFileSync } from "node:fs";
import { createDomain, distanceField, geodesic, riemannian, surface, weighted } from "@hypath/geometry";
import { parseHeight, parseTensor, parseWeight } from "@hypath/geometry/formats";
import { describe, expect, test } from "vitest";
import { derivative } from "../src/formula/derivative.js";
import { evaluator } from "../src/formula/evaluator.js";
import { formulas } from "../src/formula/formula.js";
import { UNARY_FUNCTIONS } from "../src/formula/functions.js";
import { thrownBy } from "./support/errors.js";
import { between, seededRandom } from "./support/random-domains.js";
import { rectangle, times } from "./support/shapes.js";
import { thinWeightCase, verdictOn } from "./support/thin-weights.js";

const cases = JSON.parse(readFileSync(new URL("../../../fixtures/weights.json", import.meta.url), "utf8"));
const ROOM = createDomain({ outer: rectangle(-3, -2, 3, 2) });
const ROOT_PI = Math.sqrt(Math.PI);

function expectHonest({ distance, error }, truth) {
  expect(Math.abs(distance - truth)).toBeLessThanOrEqual(error + 1e-12 * truth);
}

test.each(cases)(
  "the reference case $id, in both directions",
  ({ domain: spec, from, to, distance, atMost, ...given }) => {
    const metric = given.weight
      ? weighted(parseWeight(given.weight))
      : given.tensor
        ? riemannian(parseTensor(given.tensor))
        : surface(parseHeight(given.surface));
    const [there, back] = [
      [from, to],
      [to, from],
    ].map((ends) => geodesic(createDomain(spec), ...ends, { metric }));
    expectHonest(there, distance ?? Math.min(atMost, back.distance));
    expectHonest(back, distance ?? Math.min(atMost, there.distance));
  },
);

test.each(times(8, (i) => 16 + i))("seeded thin feature %d", (seed) =>
  expect(verdictOn(thinWeightCase(seed))).toBe("right"),
);

test.each([
  ["1+1000*exp(-((x-0.137)*1000)^2)", 4 + ROOT_PI],
  ["1+1e6*exp(-((x-0.137)*1e6)^2)", 4 + ROOT_PI],
  ["1+0.01*exp(-((x-0.137)*100)^2)", 4 + 1e-4 * ROOT_PI],
  ["1+1e-4/(1e-8+(x-0.3)^2)", 4 + Math.atan(1.7e4) + Math.atan(2.3e4)],
  ["1+500*step(x-0.3)*step(0.302-x)", 5],
  ["2+abs(x-0.3)/(x-0.3)", 2.3 + 3 * 1.7],
  ["4+floor(x+0.5)", 16],
])("every path crosses %s", (formula, truth) => {
  expectHonest(geodesic(ROOM, [-2, 0], [2, 0], { weight: parseWeight(formula) }), truth);
});

test("a thin ridge along a level line of the clearance is crossed twice", () => {
  const weight = parseWeight("1+1000*exp(-((d-0.3)*1000)^2)");
  const domain = createDomain({ outer: { type: "half-plane" } });
  expectHonest(geodesic(domain, [0, 0.1], [0, 1], { weight }), 0.9 + ROOT_PI);
});

describe("a jump", () => {
  // Snell's law with the sines 4/5 and 2/5.
  const [from, to, refracted] = [[-4 / 3, -1], [2 / Math.sqrt(21), 1], 5 / 3 + 10 / Math.sqrt(21)];

  test("refracts, in a formula and in a function", () => {
    for (const weight of [parseWeight("1+step(y)"), (_x, y) => (y < 0 ? 1 : 2)])
      expectHonest(geodesic(ROOM, from, to, { weight }), refracted);
  });

  test("carries a head wave along its cheap side", () => {
    expectHonest(geodesic(ROOM, [-2, 0.5], [2, 0.3], { weight: parseWeight("1+step(y)") }), 4 + 0.8 * Math.sqrt(3));
  });

  test("is passed round where it bounds a dear square", () => {
    const weight = parseWeight("1+9*step(1-max(abs(x),abs(y)))");
    expectHonest(geodesic(ROOM, [-2, 0.2], [2, 0], { weight, tolerance: 1e-4 }), Math.hypot(1, 0.8) + 2 + Math.SQRT2);
  });
});

test("a function's thin ridge is seen once its width is declared", () => {
  const ridge = (x) => 1 + 200 * Math.exp(-(((x - 0.0137) * 200) ** 2));
  const metric = weighted(ridge, { finestFeature: 0.005 });
  expectHonest(
    geodesic(createDomain({ outer: rectangle(-0.4, -0.1, 0.4, 0.1) }), [-0.3, 0], [0.3, 0], { metric }),
    0.6 + ROOT_PI,
  );
  expect(thrownBy(() => weighted(ridge, { finestFeature: 0 })).argument).toBe("finestFeature");
  expect(thrownBy(() => weighted(ridge, { finest: 1 })).code).toBe("invalid-option");
});

test("a result says whether its route is proved", () => {
  const proved = (options, domain = ROOM) => geodesic(domain, [-2, 0], [2, 1], options).routeProved;
  const punctured = createDomain({ ...ROOM.spec, punctures: [[0, 0]] });
  expect([proved({ weight: parseWeight("2") }), proved({ method: "polyline" })]).toEqual([true, true]);
  expect([proved({ weight: parseWeight("2+sin(x)") }), proved({ method: "polyline" }, punctured)]).toEqual([
    false,
    false,
  ]);
});

test("a field sees a thin ridge", () => {
  const weight = parseWeight("1+1000*exp(-((x-0.137)*1000)^2)");
  const { values, error } = distanceField(ROOM, [-2, 0], { weight, box: [1, -0.5, 2, 0.5], resolution: 1 });
  expect(Math.abs(values[0] - 3.5 - ROOT_PI)).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(0.2);
});

const FORMULAS = [
  ...Object.keys(UNARY_FUNCTIONS).map((name) => `${name}(x*y+x/2-0.3)`),
  ..."x^3-y^-2 x^y x^-0.7 min(x,y^2) max(x*y,0.2) hypot(x,y-1) atan2(y,x) x/(y-x) 3-2*(1-x)/4".split(" "),
];

test.each(FORMULAS)("the enclosure of %s holds its values, and its derivative is its slope", (text) => {
  const [f, random] = [parseWeight(text), seededRandom(1)];
  const { enclose, expressions } = formulas.get(f);
  const slope = evaluator(derivative(expressions[0], "x"));
  const faults = [];
  let checked = 0;
  for (let count = 0; count < 400; count++) {
    const [x, y] = times(2, () => between(random, -2, 2));
    const size = 10 ** between(random, -3, 1);
    const [alongX, alongY, acrossX, acrossY] = times(4, () => size * between(random, -1, 1));
    const { low, high } = enclose({ x, y, alongX, alongY, acrossX, acrossY, leastClearance: 1, mostClearance: 1 });
    for (const [s, t] of [[1, 1], [-1, 1], ...times(8, () => times(2, () => between(random, -1, 1)))]) {
      const value = f(x + s * alongX + t * acrossX, y + s * alongY + t * acrossY, 1);
      const rounding = 1e-12 * (1 + Math.abs(value));
      if (value < low - rounding || value > high + rounding) faults.push({ x, y, size, value, low, high });
    }
    const quotient = (f(x + 1e-7, y, 1) - f(x - 1e-7, y, 1)) / 2e-7;
    if (Math.abs(quotient - slope(x, y, 1)) > 1e-5 * (1 + quotient ** 2)) faults.push({ x, y, quotient });
    checked += Number(Number.isFinite(quotient + low + high));
  }
  expect(faults).toEqual([]);
  expect(checked).toBeGreaterThan(30);
});
