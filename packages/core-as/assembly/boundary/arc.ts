// An arc is known by its ends and its bulge β = tan(α / 2), where it turns left by 2α. No formula here uses its centre,
// which for a flat arc is far away and badly rounded.
import { cross, norm, powerOfArc } from "./accurate";
import { Site } from "./image";

function sineOf(arc: Site): f64 {
  return (2 * arc.bulge) / (1 + arc.bulge * arc.bulge);
}

function cosineOf(arc: Site): f64 {
  return ((1 - arc.bulge) * (1 + arc.bulge)) / (1 + arc.bulge * arc.bulge);
}

/** Positive for a turn to the left. */
export function curvatureOf(arc: Site): f64 {
  return (2 * sineOf(arc)) / arc.length;
}

/** How far the arc's middle is from its chord. No point of it is further. */
export function sagittaOf(arc: Site): f64 {
  return 0.5 * abs(arc.bulge) * arc.length;
}

/** The unit tangent at the start, or at the end, as the lanes (x, y). */
export function tangentOf(arc: Site, atEnd: bool): v128 {
  const cosine = cosineOf(arc) / arc.length;
  const sine = (atEnd ? sineOf(arc) : -sineOf(arc)) / arc.length;
  const dx = arc.bx - arc.ax;
  const dy = arc.by - arc.ay;
  return f64x2(dx * cosine - dy * sine, dy * cosine + dx * sine);
}

/** κ (centre − p). On the circle it is the unit normal to the left. */
export function normalOfArc(arc: Site, x: f64, y: f64): v128 {
  const cosine = cosineOf(arc) / arc.length;
  const half = 0.5 * curvatureOf(arc);
  return f64x2(
    (arc.ay - arc.by) * cosine - half * (x - arc.ax + (x - arc.bx)),
    (arc.bx - arc.ax) * cosine - half * (y - arc.ay + (y - arc.by)),
  );
}

export function lengthOf(vector: v128): f64 {
  return norm(f64x2.extract_lane(vector, 0), f64x2.extract_lane(vector, 1));
}

export function dotWith(vector: v128, x: f64, y: f64): f64 {
  return f64x2.extract_lane(vector, 0) * x + f64x2.extract_lane(vector, 1) * y;
}

/** κ (r² − |p − centre|²) / 2, which is positive on the left. */
function levelOf(arc: Site, x: f64, y: f64): f64 {
  return powerOfArc(arc.ax, arc.ay, arc.bx, arc.by, arc.bulge, x, y) / (arc.length * (1 + arc.bulge * arc.bulge));
}

function isInDisk(arc: Site, x: f64, y: f64): bool {
  return levelOf(arc, x, y) * copysign(1, arc.bulge) > 0;
}

/** The distance from the arc's circle, to full relative accuracy: positive on the arc's left. */
export function offsetFromArc(arc: Site, x: f64, y: f64): f64 {
  return (2 * levelOf(arc, x, y)) / (1 + lengthOf(normalOfArc(arc, x, y)));
}

/** −1 if the start is the arc's nearest point, 1 if the end is, and otherwise 0. */
export function nearestEndOfArc(arc: Site, x: f64, y: f64): i32 {
  if ((x - arc.ax + (x - arc.bx)) * (arc.bx - arc.ax) + (y - arc.ay + (y - arc.by)) * (arc.by - arc.ay) <= 0) {
    return dotWith(tangentOf(arc, false), x - arc.ax, y - arc.ay) <= 0 ? -1 : 0;
  }
  return dotWith(tangentOf(arc, true), x - arc.bx, y - arc.by) >= 0 ? 1 : 0;
}

/** The nearest point of the arc's circle. */
export function footOnArc(arc: Site, x: f64, y: f64): v128 {
  const normal = normalOfArc(arc, x, y);
  const length = lengthOf(normal);
  if (length === 0) return f64x2(arc.ax, arc.ay);
  const unit = f64x2.div(normal, f64x2.splat(length));
  return f64x2.sub(f64x2(x, y), f64x2.mul(unit, f64x2.splat(offsetFromArc(arc, x, y))));
}

/** The winding number of the arc and its chord back. A point on the chord counts as moved right, or else up. */
export function windingOfBulge(arc: Site, x: f64, y: f64): i32 {
  let side = cross(arc.ax, arc.ay, arc.bx, arc.by, x, y);
  if (side === 0) side = arc.ay !== arc.by ? arc.ay - arc.by : arc.bx - arc.ax;
  if (side > 0 === arc.bulge > 0 || !isInDisk(arc, x, y)) return 0;
  return arc.bulge > 0 ? 1 : -1;
}

/** The share of a side at which its line is nearest to the arc's centre. */
export function shareNearestCenter(arc: Site, side: Site): f64 {
  const toCenter = dotWith(normalOfArc(arc, side.ax, side.ay), side.bx - side.ax, side.by - side.ay);
  return toCenter / side.length / (curvatureOf(arc) * side.length);
}

/** True if a side passes through an arc. Exact signs decide near the arc's ends, so none slips past a corner. */
export function crossesArc(arc: Site, side: Site): bool {
  const startsInside = isInDisk(arc, side.ax, side.ay);
  const endsInside = isInDisk(arc, side.bx, side.by);
  if (startsInside && endsInside) return false;
  const share = shareNearestCenter(arc, side);
  const x = startsInside ? side.ax : endsInside ? side.bx : side.ax + share * (side.bx - side.ax);
  const y = startsInside ? side.ay : endsInside ? side.by : side.ay + share * (side.by - side.ay);
  if (!startsInside && !endsInside && !(share > 0 && share < 1 && isInDisk(arc, x, y))) return false;
  // (x, y) is a point of the side in the disk. If the line misses the chord, it meets the arc twice or never.
  const hasStartOnLeft = cross(side.ax, side.ay, side.bx, side.by, arc.ax, arc.ay) > 0;
  if (hasStartOnLeft === cross(side.ax, side.ay, side.bx, side.by, arc.bx, arc.by) > 0) {
    return cross(arc.ax, arc.ay, arc.bx, arc.by, x, y) * copysign(1, arc.bulge) < 0;
  }
  const entersByArc = hasStartOnLeft === arc.bulge > 0;
  return entersByArc ? !startsInside : !endsInside;
}
