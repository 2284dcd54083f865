import type { Box, Point } from "@hypath/geometry";
import type { Line } from "./marks.js";

export function inBox([x, y]: Point, box: Box): boolean {
  return x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
}

/** Sides are numbered as the entries of a box. */
function isWithin(point: Point, box: Box, side: number): boolean {
  return side < 2 ? point[side] >= box[side] : point[side - 2] <= box[side];
}

/** Measured from the nearer end, since the other may be very far away. */
function crossing(a: Point, b: Point, box: Box, side: number): Point {
  const axis = side % 2;
  const [near, far] = Math.abs(a[axis] - box[side]) < Math.abs(b[axis] - box[side]) ? [a, b] : [b, a];
  const other =
    near[1 - axis] + ((box[side] - near[axis]) / (far[axis] - near[axis])) * (far[1 - axis] - near[1 - axis]);
  return axis === 0 ? [box[side], other] : [other, box[side]];
}

/** Sutherland–Hodgman. The result fills correctly, but may run along the box. */
export function clipRing(ring: Line, box: Box): Line {
  let points = ring;
  for (let side = 0; side < 4; side++) {
    if (points.every((point) => isWithin(point, box, side))) continue;
    const kept: Point[] = [];
    let previous = points[points.length - 1];
    for (const point of points) {
      const within = isWithin(point, box, side);
      if (within !== isWithin(previous, box, side)) kept.push(crossing(previous, point, box, side));
      if (within) kept.push(point);
      previous = point;
    }
    points = kept;
  }
  return points;
}

/** The stretches of a polyline inside a box. A point that is not finite breaks the line. */
export function clipLine(line: Line, box: Box): Line[] {
  const stretches: Point[][] = [];
  let last: Point | undefined;
  for (let i = 1; i < line.length; i++) {
    let a = line[i - 1];
    let b = line[i];
    let visible = Number.isFinite(a[0] + a[1] + b[0] + b[1]);
    for (let side = 0; visible && side < 4; side++) {
      const hasA = isWithin(a, box, side);
      const hasB = isWithin(b, box, side);
      if (!hasA && !hasB) visible = false;
      else if (!hasA) a = crossing(a, b, box, side);
      else if (!hasB) b = crossing(a, b, box, side);
    }
    if (!visible) continue;
    if (a === last) stretches[stretches.length - 1].push(b);
    else stretches.push([a, b]);
    last = b;
  }
  return stretches;
}
