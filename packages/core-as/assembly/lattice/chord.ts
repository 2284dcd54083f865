// The edge that is being integrated over. A place on it is its distance t from the start.
import { tangentOf } from "../boundary/arc";
import { ARC, Site } from "../boundary/image";
import { distanceTo, footOn } from "../boundary/site";
import { Endpoint } from "./endpoint";

let start = changetype<Endpoint>(0);
let end = changetype<Endpoint>(0);
let length: f64 = 0;
let unitX: f64 = 0;
let unitY: f64 = 0;

export function followChord(a: Endpoint, b: Endpoint): f64 {
  start = a;
  end = b;
  length = a.separation(b);
  unitX = (b.x - a.x) / length;
  unitY = (b.y - a.y) / length;
  return length;
}

/** Exact at both ends, either of which may be very near the boundary. */
export function xAt(t: f64): f64 {
  return t === length ? end.x : start.x + t * unitX;
}

export function yAt(t: f64): f64 {
  return t === length ? end.y : start.y + t * unitY;
}

/** The component of a vector in the chord's direction. */
export function along(dx: f64, dy: f64): f64 {
  return dx * unitX + dy * unitY;
}

export function distanceAt(site: Site, t: f64): f64 {
  return distanceTo(site, xAt(t), yAt(t));
}

/** The derivative of the distance to a site. */
export function slopeAt(site: Site, t: f64): f64 {
  const foot = footOn(site, xAt(t), yAt(t));
  return along(xAt(t) - f64x2.extract_lane(foot, 0), yAt(t) - f64x2.extract_lane(foot, 1)) / distanceAt(site, t);
}

/** Where the chord's line meets the normal of a side or an arc at its start, or at its end. */
export function whereAbreast(site: Site, atEnd: bool): f64 {
  const x = atEnd ? site.bx : site.ax;
  const y = atEnd ? site.by : site.ay;
  const tangent = site.kind === ARC ? tangentOf(site, atEnd) : f64x2(site.bx - site.ax, site.by - site.ay);
  const dx = f64x2.extract_lane(tangent, 0);
  const dy = f64x2.extract_lane(tangent, 1);
  return ((x - start.x) * dx + (y - start.y) * dy) / along(dx, dy);
}

/** Where the chord's line is as far from one end of an arc as from the other. Behind the centre, the nearer changes. */
export function whereBetweenEnds(arc: Site): f64 {
  const dx = arc.bx - arc.ax;
  const dy = arc.by - arc.ay;
  return ((arc.ax - start.x + 0.5 * dx) * dx + (arc.ay - start.y + 0.5 * dy) * dy) / along(dx, dy);
}

/** The distance of a point from the chord's line, measured from the nearer end to keep its digits. */
export function missOf(x: f64, y: f64): f64 {
  const near = along(x - start.x, y - start.y) < 0.5 * length ? start : end;
  return abs((x - near.x) * unitY - (y - near.y) * unitX);
}
