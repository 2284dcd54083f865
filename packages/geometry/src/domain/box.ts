import type { Box, Point } from "../point.js";

/** The box of nothing, which `joinBoxes` leaves out. */
export const EMPTY_BOX: Box = [Infinity, Infinity, -Infinity, -Infinity];

/** The bounding box of some points, grown by a margin. */
export function boxOf(points: readonly Point[], margin = 0): Box {
  let x0 = Infinity;
  let y0 = Infinity;
  let x1 = -Infinity;
  let y1 = -Infinity;
  for (const point of points) {
    x0 = Math.min(x0, point[0]);
    y0 = Math.min(y0, point[1]);
    x1 = Math.max(x1, point[0]);
    y1 = Math.max(y1, point[1]);
  }
  return [x0 - margin, y0 - margin, x1 + margin, y1 + margin];
}

export function joinBoxes(a: Box, b: Box): Box {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

export function boxHolds(box: Box, point: Point): boolean {
  return box[0] <= point[0] && point[0] <= box[2] && box[1] <= point[1] && point[1] <= box[3];
}

/** The longer side. */
export function boxSize(box: Box): number {
  return Math.max(box[2] - box[0], box[3] - box[1]);
}
