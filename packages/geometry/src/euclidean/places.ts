import type { Point } from "../point.js";

export function pointBetween(a: Point, b: Point, share: number): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** Turned to the left about a centre, and moved out from it by a factor. */
export function turnedAbout(center: Point, point: Point, angle: number, scale = 1): Point {
  const [x, y] = [point[0] - center[0], point[1] - center[1]];
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  return [center[0] + (x * cos - y * sin), center[1] + (x * sin + y * cos)];
}
