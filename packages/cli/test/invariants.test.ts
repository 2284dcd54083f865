import { expect, test } from "vitest";
import { hypath, json } from "./support/in-process.js";

const CORNERS = "--vertex -1,-1 --vertex 1,-1 --vertex 1,1 --vertex -1,1";

test.each([
  [`modulus square ${CORNERS}`, 1],
  ["harmonic-measure square --at 0 --from 1,-1 --to 1,1", 0.25],
  ["capacity annulus:0.5", (2 * Math.PI) / Math.LN2],
])("%s", async (line, expected) => {
  const result = await json(line);
  expect(Object.keys(result)).toEqual(["value", "error"]);
  expect(Math.abs(result.value - expected)).toBeLessThanOrEqual(result.error);
  expect(result.error).toBeLessThanOrEqual(1e-8 * expected);
});

test("the closed geodesic of an annulus is its middle circle", async () => {
  const { length, path } = await json("closed-geodesic annulus:0.5");
  expect(length).toBeCloseTo((2 * Math.PI ** 2) / Math.LN2, 7);
  for (const point of path) expect(Math.hypot(...point)).toBeCloseTo(Math.SQRT1_2, 8);
});

test("maps onto a rectangle and an annulus", async () => {
  const { modulus, points } = await json(`map square --to rectangle ${CORNERS} --point 0.5,0`);
  expect([modulus, ...points[0].image]).toEqual([1, 0.75, 0.5].map((value) => expect.closeTo(value, 8)));
  expect((await json("map annulus:0.5 --to annulus")).innerRadius).toBeCloseTo(0.5, 8);
});

test.each([
  ["modulus square --vertex 1,1", "--vertex must be four points"],
  ["harmonic-measure square --at 0 --from 1,1", "--from and --to are needed"],
  ["harmonic-measure square --at 0 --from 1,1 --to 0.5,0", "--to 0.5,0 is not on a side"],
  ["map square --vertex 1,1", "--vertex applies only to --to rectangle"],
  ["closed-geodesic square", "no obstacle"],
])("%s", async (line, message) => {
  const { code, stderr } = await hypath(line);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
