import { cross, depthInCircle, norm } from "./accurate";
import { crossesArc, footOnArc, nearestEndOfArc, offsetFromArc, shareNearestCenter } from "./arc";
import { ARC, CIRCLE, LINE, POINT, RAY, SIDE, Site } from "./image";

export const NO_CORNER: i32 = -1;

function isBeforeStart(site: Site, x: f64, y: f64): bool {
  return site.kind !== LINE && (x - site.ax) * (site.bx - site.ax) + (y - site.ay) * (site.by - site.ay) <= 0;
}

function isPastEnd(site: Site, x: f64, y: f64): bool {
  return site.kind === SIDE && (x - site.bx) * (site.bx - site.ax) + (y - site.by) * (site.by - site.ay) >= 0;
}

/** The distance from the line of a side, ray or line: positive on its left. */
export function offsetFrom(site: Site, x: f64, y: f64): f64 {
  return cross(site.ax, site.ay, site.bx, site.by, x, y) / site.length;
}

function distanceToArc(arc: Site, x: f64, y: f64): f64 {
  const end = nearestEndOfArc(arc, x, y);
  if (end === 0) return abs(offsetFromArc(arc, x, y));
  return end < 0 ? norm(x - arc.ax, y - arc.ay) : norm(x - arc.bx, y - arc.by);
}

/** The distance to a site, to full relative accuracy. */
export function distanceTo(site: Site, x: f64, y: f64): f64 {
  if (site.kind === CIRCLE) return abs(depthInCircle(site.ax, site.ay, site.length, x, y));
  if (site.kind === ARC) return distanceToArc(site, x, y);
  if (isBeforeStart(site, x, y)) return norm(x - site.ax, y - site.ay);
  if (isPastEnd(site, x, y)) return norm(x - site.bx, y - site.by);
  return abs(offsetFrom(site, x, y));
}

/** The number of the corner or puncture that is the site's nearest point, or NO_CORNER if that is not an end. */
export function nearestCorner(site: Site, x: f64, y: f64): i32 {
  if (site.kind === CIRCLE) return NO_CORNER;
  if (site.kind === ARC) {
    const end = nearestEndOfArc(site, x, y);
    return end === 0 ? NO_CORNER : end < 0 ? site.cornerA : site.cornerB;
  }
  if (isBeforeStart(site, x, y)) return site.cornerA;
  return isPastEnd(site, x, y) ? site.cornerB : NO_CORNER;
}

/** The nearest point of a site, as the lanes (x, y). A corner is returned exactly. */
export function footOn(site: Site, x: f64, y: f64): v128 {
  if (site.kind === CIRCLE) {
    const reach = norm(x - site.ax, y - site.ay);
    if (reach === 0) return f64x2(site.ax + site.length, site.ay);
    return f64x2(site.ax + site.length * ((x - site.ax) / reach), site.ay + site.length * ((y - site.ay) / reach));
  }
  if (site.kind === ARC) {
    const end = nearestEndOfArc(site, x, y);
    return end === 0 ? footOnArc(site, x, y) : end < 0 ? f64x2(site.ax, site.ay) : f64x2(site.bx, site.by);
  }
  if (isBeforeStart(site, x, y)) return f64x2(site.ax, site.ay);
  if (isPastEnd(site, x, y)) return f64x2(site.bx, site.by);
  const share = offsetFrom(site, x, y) / site.length;
  const footX = site.ax === site.bx ? site.ax : x + share * (site.by - site.ay);
  const footY = site.ay === site.by ? site.ay : y - share * (site.bx - site.ax);
  return f64x2(footX, footY);
}

function haveOppositeSigns(a: f64, b: f64): bool {
  return (a < 0 && b > 0) || (a > 0 && b < 0);
}

function crosses(site: Site, segment: Site, offsetA: f64, offsetB: f64): bool {
  if (!haveOppositeSigns(offsetA, offsetB)) return false;
  if (site.kind === LINE) return true;
  const start = offsetFrom(segment, site.ax, site.ay);
  if (site.kind === RAY) return haveOppositeSigns(start, offsetA);
  return haveOppositeSigns(start, offsetFrom(segment, site.bx, site.by));
}

function clearsCircle(circle: Site, segment: Site, margin: f64): bool {
  const depthA = depthInCircle(circle.ax, circle.ay, circle.length, segment.ax, segment.ay);
  const depthB = depthInCircle(circle.ax, circle.ay, circle.length, segment.bx, segment.by);
  if (depthA > margin && depthB > margin) return true;
  if (depthA >= -margin || depthB >= -margin) return false;
  if (nearestCorner(segment, circle.ax, circle.ay) !== NO_CORNER) return true;
  return abs(offsetFrom(segment, circle.ax, circle.ay)) - circle.length > margin;
}

/** Unless they cross, the two are nearest at an end of one, or where the segment is nearest to the centre. */
function clearsArc(arc: Site, segment: Site, margin: f64): bool {
  if (distanceToArc(arc, segment.ax, segment.ay) <= margin) return false;
  if (segment.kind === POINT) return true;
  if (distanceToArc(arc, segment.bx, segment.by) <= margin || crossesArc(arc, segment)) return false;
  if (min(distanceTo(segment, arc.ax, arc.ay), distanceTo(segment, arc.bx, arc.by)) <= margin) return false;
  const share = shareNearestCenter(arc, segment);
  if (!(share > 0 && share < 1)) return true;
  const x = segment.ax + share * (segment.bx - segment.ax);
  return distanceToArc(arc, x, segment.ay + share * (segment.by - segment.ay)) > margin;
}

/** True if a site is further than the margin from a segment, which is a side or a point. */
export function clears(site: Site, segment: Site, margin: f64): bool {
  if (site.kind === CIRCLE) return clearsCircle(site, segment, margin);
  if (site.kind === ARC) return clearsArc(site, segment, margin);
  if (site.kind === POINT) return distanceTo(segment, site.ax, site.ay) > margin;
  const offsetA = offsetFrom(site, segment.ax, segment.ay);
  const offsetB = offsetFrom(site, segment.bx, segment.by);
  if ((offsetA > margin && offsetB > margin) || (offsetA < -margin && offsetB < -margin)) return true;
  if (crosses(site, segment, offsetA, offsetB)) return false;
  if (distanceTo(site, segment.ax, segment.ay) <= margin) return false;
  if (distanceTo(site, segment.bx, segment.by) <= margin) return false;
  if (site.kind !== LINE && distanceTo(segment, site.ax, site.ay) <= margin) return false;
  return site.kind !== SIDE || distanceTo(segment, site.bx, site.by) > margin;
}
