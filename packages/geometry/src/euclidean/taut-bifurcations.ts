import { angleBetween, clamp } from "../numerics/scalars.js";
import { type Point, separation } from "../point.js";
import type { Geodesic, Piece } from "../result.js";
import { pointBetween, turnedAbout } from "./places.js";

/** As shares of the coordinates: the gap within which a point is on a piece, and the shortest stretch that counts. */
const ON_PIECE = 1e-13;
const SHORTEST_STRETCH = 1e-12;

/** The ends of the stretches on which two taut paths run together. Each is the end of a piece of one of them. */
export function tautBifurcations(first: Geodesic, second: Geodesic): { point: Point; reach: number }[] {
  const size = first.path.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  const [gap, reach] = [ON_PIECE * size, SHORTEST_STRETCH * size];
  const others = second.pieces ?? [];
  const found: { point: Point; reach: number }[] = [];
  const isEnd = (point: Point): boolean =>
    [others[0].from, others[others.length - 1].to].some((end) => separation(end, point) <= reach);
  let wasShared: boolean | undefined;
  for (const piece of first.pieces ?? []) {
    const cuts = [piece.from, piece.to, ...others.flatMap(({ from, to }) => [from, to])]
      .map((point) => ({ point, share: point === piece.to ? 1 : shareOn(piece, point) }))
      .filter(({ point, share }) => point === piece.to || separation(pointOn(piece, share), point) <= gap)
      .sort((a, b) => a.share - b.share);
    for (const [i, { point, share }] of cuts.slice(0, -1).entries()) {
      const middle = pointOn(piece, (share + cuts[i + 1].share) / 2);
      if (separation(point, middle) <= reach) continue;
      const isShared = others.some((other) => separation(pointOn(other, shareOn(other, middle)), middle) <= gap);
      if (wasShared === !isShared && !isEnd(point)) found.push({ point, reach });
      wasShared = isShared;
    }
  }
  return found;
}

/** The share of a piece that lies before its point abreast of another, or that of an end if there is none. */
function shareOn(piece: Piece, [x, y]: Point): number {
  const { from, to } = piece;
  if (piece.kind !== "arc" || !piece.turn) {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    return clamp(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy), 0, 1);
  }
  const [[cx, cy], [mx, my]] = [piece.center, pointOn(piece, 0.5)];
  return clamp(0.5 + angleBetween(mx - cx, my - cy, x - cx, y - cy) / piece.turn, 0, 1);
}

function pointOn(piece: Piece, share: number): Point {
  const { from, to } = piece;
  if (piece.kind !== "arc" || !piece.turn) return pointBetween(from, to, share);
  return turnedAbout(piece.center, from, share * piece.turn);
}
