import { angleBetween } from "../numerics/scalars.js";
import type { Point } from "../point.js";

export function minus(a: Point, b: Point): Point {
  return [a[0] - b[0], a[1] - b[1]];
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

/** Moves a point by `ahead` times a vector, and by `left` times that vector turned a quarter to the left. */
export function moved(point: Point, [x, y]: Point, ahead: number, left = 0): Point {
  return [point[0] + (ahead * x - left * y), point[1] + (ahead * y + left * x)];
}

export function turnBetween(a: Point, b: Point): number {
  return angleBetween(a[0], a[1], b[0], b[1]);
}
