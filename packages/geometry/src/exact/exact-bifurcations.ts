import { signedDistance } from "../domain/predicates.js";
import { type Point, separation } from "../point.js";
import type { Geodesic, Piece, Site } from "../result.js";

/** Lengths in the metric below which two points are one, and two stretches do not run together. */
const SAME_POINT = 1e-8;
const SHORTEST_STRETCH = 1e-6;

/** A piece with its geodesic, and the distance along that at which it starts. */
interface Placed {
  readonly piece: Piece;
  readonly geodesic: Geodesic;
  readonly start: number;
}

/** A point of both geodesics, with its distance along each. */
interface Shared {
  readonly point: Point;
  readonly first: number;
  readonly second: number;
  /** The Euclidean length of a unit of the metric there. */
  readonly scale: number;
}

/**
 * The ends of the stretches on which two exact geodesics run together. Cells and edges are convex, so two pieces with
 * the same sites that share two points share all between them.
 */
export function exactBifurcations(first: Geodesic, second: Geodesic): { point: Point; reach: number }[] {
  const bySites = new Map<string, Placed[]>();
  for (const placed of placedPieces(second)) {
    const key = sitesKey(placed.piece);
    bySites.set(key, [...(bySites.get(key) ?? []), placed]);
  }
  const stretches: [Shared, Shared][] = [];
  for (const placed of placedPieces(first)) {
    for (const other of bySites.get(sitesKey(placed.piece)) ?? []) {
      const shared = sharedEnds(placed, other);
      if (shared.length < 2) continue;
      const last = stretches.at(-1);
      if (last && shared[0].first - last[1].first < SHORTEST_STRETCH) last[1] = shared[shared.length - 1];
      else stretches.push([shared[0], shared[shared.length - 1]]);
    }
  }
  const isInner = (along: number, { distance }: Geodesic): boolean =>
    along > SAME_POINT && along < distance - SAME_POINT;
  return stretches
    .filter(([start, end]) => end.first - start.first > SHORTEST_STRETCH)
    .flat()
    .filter((end) => isInner(end.first, first) && isInner(end.second, second))
    .map(({ point, scale }) => ({ point, reach: SHORTEST_STRETCH * scale }));
}

function placedPieces(geodesic: Geodesic): Placed[] {
  let reached = 0;
  return (geodesic.pieces ?? []).map((piece) => {
    reached += piece.length;
    return { piece, geodesic, start: reached - piece.length };
  });
}

function sitesKey({ sites }: Piece): string {
  return sites.map(siteKey).sort().join(";");
}

/** A side's far end depends on the query in an unbounded domain, so a side is known by its direction. */
function siteKey(site: Site): string {
  if (site.type !== "side") return String(site.type === "point" ? site.at : [site.center, site.radius]);
  return `side ${Math.round(1e3 * Math.atan2(site.to[1] - site.from[1] + 0, site.to[0] - site.from[0]))}`;
}

/** Those of the two pieces' four ends that lie on both, in the order of the first. */
function sharedEnds(a: Placed, b: Placed): Shared[] {
  const shared: Shared[] = [];
  for (const [own, other] of [
    [a, b],
    [b, a],
  ]) {
    const { piece, start } = own;
    for (const [point, along] of [
      [piece.from, start],
      [piece.to, start + piece.length],
    ] as const) {
      const scale = clearanceOver(piece.sites[0], point) - (own.geodesic.margin ?? 0);
      const across = distanceAlong(other, point, scale);
      if (across === undefined) continue;
      shared.push(
        own === a ? { point, scale, first: along, second: across } : { point, scale, first: across, second: along },
      );
    }
  }
  return shared.sort((p, q) => p.first - q.first);
}

function clearanceOver(site: Site, point: Point): number {
  if (site.type === "point") return separation(site.at, point);
  if (site.type === "circle") return Math.abs(site.radius - separation(site.center, point));
  return Math.abs(signedDistance(site.from, site.to, point));
}

/** The distance along a geodesic at which one of its pieces passes a point, if it does. */
function distanceAlong({ piece, geodesic, start }: Placed, point: Point, scale: number): number | undefined {
  const reach = SAME_POINT * scale + 4 * Number.EPSILON * (Math.abs(point[0]) + Math.abs(point[1]));
  if (separation(piece.from, point) <= reach) return start;
  if (separation(piece.to, point) <= reach) return start + piece.length;
  // The distance-ratio metric is a lower bound, and rules most points out at once.
  if (Math.log1p(separation(piece.from, point) / scale) > piece.length) return undefined;
  const gapAt = (along: number): number => separation(geodesic.pointAt(Math.min(along, geodesic.distance)), point);
  // A spiral may turn most of the way round, so a scan comes before the search by thirds.
  const stride = piece.length / 8;
  const scan = Array.from({ length: 9 }, (_, step) => gapAt(start + step * stride));
  const nearest = scan.indexOf(Math.min(...scan));
  let [low, high] = [start + Math.max(0, nearest - 1) * stride, start + Math.min(8, nearest + 1) * stride];
  for (let step = 0; step < 200 && high - low > SAME_POINT / 8; step++) {
    const [early, late] = [low + 0.45 * (high - low), low + 0.55 * (high - low)];
    if (gapAt(early) < gapAt(late)) high = late;
    else low = early;
  }
  return gapAt(low) <= reach ? low : undefined;
}
