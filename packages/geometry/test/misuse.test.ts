import {
  balls,
  builtinDomain,
  createDomain,
  distance,
  distanceField,
  geodesic,
  gridBifurcations,
  gromovDelta,
  weighted,
} from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { expect, test } from "vitest";
import { thrownBy } from "./support/errors.js";

const square = createDomain(builtinDomain("square").spec);
const from = [-0.5, 0];
const to = [0.5, 0];
const triangle = "0 0\n1 0\n0 1";

test.each([
  ["strings for a point", () => square.contains(["0", "0"]), "invalid-point", /\["0", "0"\]/],
  ["an object for a point", () => square.sees(from, { x: 0, y: 0 }), "invalid-point", /an object/],
  ["a string for a radius", () => balls(square, from, ["1"]), "invalid-option", /not "1"/],
  ["a built-in for its spec", () => createDomain(builtinDomain("disk")), "invalid-domain", /Pass its `spec`/],
  ["a path with gaps", () => gridBifurcations(new Array(2), [from]), "invalid-point", /^pathA/],
  ["a misspelt option", () => readDomain(triangle, { contains: [from] }), "invalid-option", /^contains/],
  ["a number for a list", () => readDomain(triangle, { containing: 1 }), "invalid-option", /^containing/],
  ["a flat box", () => distanceField(square, from, { box: [0, 0, 1, 0] }), "invalid-option", /no area/],
  [
    "sums that overflow",
    () => gromovDelta([0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => (i === j ? 0 : 1e308)))),
    "invalid-option",
    /1e\+308/,
  ],
])("%s is refused", (_, work, code, message) => {
  expect(thrownBy(work)).toMatchObject({ code, message: expect.stringMatching(message) });
});

test("NaN is in no domain, and a typed array serves as a box", () => {
  expect(square.contains([NaN, 0])).toBe(false);
  const grid = { h: 0.25, m: 1, box: Float64Array.of(-1, -1, 1, 1) };
  expect(geodesic(square, from, to, { grid, weight: () => 1 }).distance).toBe(1);
});

test.each([1e308, 1e-320])("the weight %s is past the limit for both methods", (size) => {
  const weight = () => size;
  expect(thrownBy(() => distance(square, from, to, { weight })).code).toBe("limit-exceeded");
  expect(thrownBy(() => geodesic(square, from, to, { weight, grid: { h: 0.1 } })).code).toBe("limit-exceeded");
});

test.each([1e200, 1e-200])("a field scales with the weight %s", (size) => {
  const { values } = distanceField(square, [-0.5, -0.5], { weight: () => size, resolution: 2 });
  expect(values[3] / size).toBeCloseTo(Math.SQRT2, 3);
});

test("the grid goes by a metric's density, not its name", () => {
  const metric = { ...weighted(() => 3), name: "quasihyperbolic" };
  expect(geodesic(square, from, to, { metric, grid: { h: 0.25, m: 1 } }).distance).toBe(3);
});
