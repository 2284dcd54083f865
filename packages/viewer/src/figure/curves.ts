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
