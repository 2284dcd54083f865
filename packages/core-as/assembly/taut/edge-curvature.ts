// How an edge bends in the metric of its own cell. It is convex, so that it hangs into the cell, except across from a
// hollow arc and near that arc's centre. There it is no geodesic: a path does better to cut through this cell.
import { mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Curve } from "../medial/bisector";
import { asConic } from "../medial/conic";
import { HalfEdge } from "../medial/diagram";
import { turnBetween } from "../medial/pose";
import { norm } from "../medial/scalars";
import { widthOf } from "./edge-length";

/**
 * The geodesic curvature cos α (1 + d (1/ρ′ − 1/ρ) / 2). The edge widens at the angle α, and ρ and ρ′ are the signed
 * radii of the level curves of this cell's site and of the other.
 */
export function curvatureOf(edge: HalfEdge, t: f64, margin: f64): f64 {
  const bisector = edge.bisector;
  if (bisector.curve === Curve.Linear) return bisector.bend;
  if (bisector.curve === Curve.Conic) {
    const conic = asConic(bisector);
    const growth = conic.growthAt(t);
    const speed = conic.speedAt(growth);
    return (1 + (edge.sense * conic.skew * (conic.h - margin + growth)) / (speed * speed)) / speed;
  }
  const cosine = bisector.h / norm(t, bisector.h);
  if (bisector.curve === Curve.BetweenPoints) return cosine;
  const share = 0.5 - (margin * cosine * cosine) / bisector.h;
  return cosine * (edge.site.isSide ? 1 + share : 1 - share);
}

/** False if an edge is known to be convex under every margin. */
export function mayBeConcave(edge: HalfEdge): bool {
  if (edge.bisector.curve !== Curve.Conic) return false;
  return edge.twin.site.radius < 0 && edge.sense * asConic(edge.bisector).skew < 0;
}

/** The places from `low` to `high` where an edge that may be concave changes, with the two ends. */
export function inflections(edge: HalfEdge, low: f64, high: f64, margin: f64): List<f64> {
  // The curvature has the sign of 2d² + (3R + R′) d + 2RR′, for the radii with the margin.
  const other = edge.twin.site.radius + margin;
  const own = edge.site.radius + margin;
  const b = 3 * own + other;
  const root = sqrt(b * b - 16 * own * other);
  const d = edge.site.isSide
    ? (-2 * other) / 3
    : edge.site.radius < 0
      ? (4 * own * other) / (root - b)
      : b > 0
        ? (-4 * own * other) / (root + b)
        : (root - b) / 4;
  const conic = asConic(edge.bisector);
  const t = conic.parameterOfRadius(d + margin);
  const places = listFor<f64>(6);
  places.push(low);
  for (let index = 0; index < 4; index++) {
    const place = index === 0 ? t - conic.period : index === 1 ? -t : index === 2 ? t : conic.period - t;
    if (place > places.last && place < high) places.push(place);
  }
  places.push(high);
  return places;
}

export function isConvexBetween(edge: HalfEdge, low: f64, high: f64, margin: f64): bool {
  return curvatureOf(edge, (low + high) / 2, margin) >= 0;
}

/** The integral of the curvature over the concave parts between two parameters, as a positive angle. */
export function concavityOf(edge: HalfEdge, low: f64, high: f64, margin: f64): f64 {
  if (!mayBeConcave(edge) || !(high > low)) return 0;
  const scope = mark();
  const places = inflections(edge, low, high, margin);
  let angle: f64 = 0;
  for (let index = 1; index < places.length; index++) {
    const start = places.at(index - 1);
    const end = places.at(index);
    if (isConvexBetween(edge, start, end, margin)) continue;
    angle += max(0, abs(turnBetween(edge.at(start), edge.at(end))) - widthOf(edge, start, end, margin));
  }
  release(scope);
  return angle;
}
