import { hyperbolic } from "@hypath/conformal";
import { expect } from "vitest";
import { gap } from "./shapes.js";

export function expectClose(actual, expected, tolerance) {
  expect(Math.abs(actual / expected - 1)).toBeLessThanOrEqual(tolerance);
}

export function expectNear(actual, expected, tolerance) {
  expect(gap(actual, expected)).toBeLessThanOrEqual(tolerance);
}

export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

export function curveOf(domain, from, to) {
  return hyperbolic.solve(domain, from, to, { tolerance: 1e-12, limit: 1 }).curves[0];
}

/** The hyperbolic length of a polyline, by Simpson's rule on each segment. */
export function lengthOf(domain, path) {
  const density = hyperbolic.density(domain);
  const values = path.map(([x, y]) => density(x, y, 0));
  return path.slice(1).reduce((sum, b, i) => {
    const middle = density((path[i][0] + b[0]) / 2, (path[i][1] + b[1]) / 2, 0);
    return sum + (gap(path[i], b) * (values[i] + 4 * middle + values[i + 1])) / 6;
  }, 0);
}
