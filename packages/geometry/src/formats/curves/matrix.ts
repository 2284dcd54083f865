import type { Point } from "../../point.js";

/** (x, y) ↦ (a x + c y + e, b x + d y + f) */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function apply([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** First `inner`, then `outer`. */
export function compose(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  return [...apply(linear, [a, b]), ...apply(linear, [c, d]), ...apply(outer, [e, f])];
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

/** Exact for multiples of a right angle. */
export function rotation(degrees: number): Matrix {
  const angle = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((value) => (degrees % 90 ? value : Math.round(value)));
  return [cos, sin, -sin, cos, 0, 0];
}

/** The most and the least that a length is multiplied by: the singular values. */
export function stretches([a, b, c, d]: Matrix): [most: number, least: number] {
  const [turning, flipping] = [Math.hypot(a + d, b - c) / 2, Math.hypot(a - d, b + c) / 2];
  return [turning + flipping, Math.abs(turning - flipping)];
}

/** True if it takes circles to circles, to within rounding. */
export function isSimilarity(matrix: Matrix): boolean {
  const [most, least] = stretches(matrix);
  return most - least < 1e-14 * most;
}
