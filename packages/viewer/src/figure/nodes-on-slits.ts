import type { Point } from "@hypath/geometry";
import type { Line } from "./marks.js";

/**
 * Where a slit crosses an edge of the integer lattice, the nearer end of that edge moves to the crossing. Then no edge
 * joins the slit's two sides. Nodes are numbered row by row, and those on the lattice's rim stay.
 */
export function nodesOnSlits(slits: readonly Line[], size: Point): Map<number, Point> {
  const moved = new Map<number, Point>();
  const cross = (a: Point, b: Point, axis: number): void => {
    const first = Math.max(1, Math.ceil(Math.min(a[axis], b[axis])));
    const last = Math.min(size[axis] - 2, Math.max(a[axis], b[axis]));
    for (let line = first; line <= last; line++) {
      const t = (line - a[axis]) / (b[axis] - a[axis]);
      const at: Point = [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
      const [column, row] = at.map(Math.round);
      if (column > 0 && row > 0 && column < size[0] - 1 && row < size[1] - 1) moved.set(row * size[0] + column, at);
    }
  };
  for (const slit of slits) {
    for (let i = 1; i < slit.length; i++) for (const axis of [0, 1]) cross(slit[i - 1], slit[i], axis);
  }
  return moved;
}
