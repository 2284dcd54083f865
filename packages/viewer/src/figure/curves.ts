import type { Piece, Point } from "@hypath/geometry";
import type { Line } from "./marks.js";
import type { DrawnGeodesic } from "./model.js";
import { squaredGap } from "./simplify.js";

/** Cuts a geodesic's path at the ends of its pieces. */
export function piecePaths({ path, pieces = [] }: DrawnGeodesic): { piece: Piece; line: Line }[] {
  let start = 1;
  return pieces.map((piece) => {
    const end = nearestSegment(path, piece.to, start);
    const line = [piece.from, ...path.slice(start, end), piece.to];
    start = end;
    return { piece, line };
  });
}

/** The index at which the nearest segment ends. A geodesic never returns to a point, so it is unambiguous. */
function nearestSegment(path: Line, point: Point, first: number): number {
  let [nearest, least] = [first, Infinity];
  for (let i = first; i < path.length && least > 0; i++) {
    const gap = squaredGap(point, path[i - 1], path[i]);
    if (gap < least) [nearest, least] = [i, gap];
  }
  return nearest;
}

/** A chord may miss the curve by this share of its length, which leaves no visible corner. */
const FLATNESS = 0.006;
const MOST_HALVINGS = 3;
/** A path with more points is as fine as a picture can show. */
const DENSE = 1500;

/** A path has only the points that its length needs. Where more can be had, this adds those that the eye needs. */
export function smoothPath(geodesic: DrawnGeodesic): Line {
  const { path, distance, method } = geodesic;
  const pointAt = geodesic.pointAt?.bind(geodesic);
  if (!pointAt || !distance || method === "grid" || path.length > DENSE || !hasCorners(path)) return path;
  const points = [path[0]];
  const extend = (start: number, end: number, last: Point, halvings: number): void => {
    const first = points[points.length - 1];
    const middle = pointAt((start + end) / 2);
    const chord = (last[0] - first[0]) ** 2 + (last[1] - first[1]) ** 2;
    if (halvings < MOST_HALVINGS && squaredGap(middle, first, last) > 4 * FLATNESS ** 2 * chord) {
      extend(start, (start + end) / 2, middle, halvings + 1);
      extend((start + end) / 2, end, last, halvings + 1);
    } else points.push(middle, last);
  };
  const steps = Math.ceil(path.length / 2);
  for (let i = 1; i <= steps; i++) {
    const end = distance * (i / steps);
    extend(distance * ((i - 1) / steps), end, pointAt(end), 0);
  }
  return points;
}

function hasCorners(path: Line): boolean {
  return path.slice(2).some((c, i) => {
    const a = path[i];
    return squaredGap(path[i + 1], a, c) > 4 * FLATNESS ** 2 * ((c[0] - a[0]) ** 2 + (c[1] - a[1]) ** 2);
  });
}
