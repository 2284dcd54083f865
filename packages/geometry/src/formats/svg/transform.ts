import type { Point } from "../../point.js";
import { Scanner } from "./scanner.js";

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

function matrixOf(name: string, values: readonly number[]): Matrix | undefined {
  const [first, x = 0, y = 0] = values;
  const slope = Math.tan((first * Math.PI) / 180);
  switch (`${name} ${values.length}`) {
    case "matrix 6":
      return values as Matrix;
    case "translate 1":
    case "translate 2":
      return translation(first, x);
    case "scale 1":
    case "scale 2":
      return [first, 0, 0, values[1] ?? first, 0, 0];
    case "rotate 1":
    case "rotate 3":
      return compose(compose(translation(x, y), rotation(first)), translation(-x, -y));
    case "skewx 1":
      return [1, 0, slope, 1, 0, 0];
    case "skewy 1":
      return [1, slope, 0, 1, 0, 0];
    default:
      return undefined;
  }
}

export function parseTransform(text: string, line: number): Matrix {
  const scanner: Scanner = new Scanner(text === "none" ? "" : text, line);
  let matrix = IDENTITY;
  while (!scanner.isDone) {
    const name = scanner.take(/[a-z]+/iy).toLowerCase();
    if (!scanner.take(/\(/y)) scanner.fail("a transform");
    const values: number[] = [];
    while (!scanner.take(/\)/y)) {
      values.push(scanner.number());
      scanner.take(/px|deg/y);
    }
    matrix = compose(matrix, matrixOf(name, values) ?? scanner.fail("a known transform, with its number of values"));
  }
  return matrix;
}
