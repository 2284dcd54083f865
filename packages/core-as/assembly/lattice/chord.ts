// The edge that is being integrated over. A place on it is its distance t from the start.
import { Site } from "../boundary/image";
import { distanceTo, footOn } from "../boundary/site";
import { Spot } from "./spot";

let start = changetype<Spot>(0);
let end = changetype<Spot>(0);
let length: f64 = 0;
let unitX: f64 = 0;
let unitY: f64 = 0;

export function followChord(a: Spot, b: Spot): f64 {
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

/** Where the chord's line meets the line through (x, y) that is perpendicular to a straight site. */
export function whereAbreast(site: Site, x: f64, y: f64): f64 {
  const dx = site.bx - site.ax;
  const dy = site.by - site.ay;
  return ((x - start.x) * dx + (y - start.y) * dy) / along(dx, dy);
}

/** The distance of a point from the chord's line, measured from the nearer end to keep its digits. */
export function missOf(x: f64, y: f64): f64 {
  const near = along(x - start.x, y - start.y) < 0.5 * length ? start : end;
  return abs((x - near.x) * unitY - (y - near.y) * unitX);
}
