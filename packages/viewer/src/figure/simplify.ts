import type { Point } from "@hypath/geometry";
import type { Line } from "./marks.js";

/** Short runs keep the worst case of Douglas–Peucker linear. */
const RUN = 256;

export function squaredGap(point: Point, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const px = point[0] - a[0];
  const py = point[1] - a[1];
  const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
  return (px - t * dx) ** 2 + (py - t * dy) ** 2;
}

/** Drops the points that move the line by less than the tolerance. Arcs stay. */
export function simplify(line: Line, tolerance: number): Line {
  if (line.length < 3) return line;
  const kept = [line[0]];
  const keepUpTo = (first: number, last: number): void => {
    let farthest = 0;
    let greatest = tolerance * tolerance;
    for (let i = first + 1; i < last; i++) {
      const gap = squaredGap(line[i], line[first], line[last]);
      if (gap <= greatest) continue;
      farthest = i;
      greatest = gap;
    }
    if (farthest) {
      keepUpTo(first, farthest);
      keepUpTo(farthest, last);
    } else kept.push(line[last]);
  };
  for (let first = 0, last = 1; last < line.length; last++) {
    if (last - first < RUN && last < line.length - 1 && !line[first].bulge && !line[last].bulge) continue;
    keepUpTo(first, last);
    first = last;
  }
  return kept;
}
