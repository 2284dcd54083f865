// The clearance along one edge, at the distance t from its start.
import { headerOf, Site, siteOf } from "../boundary/image";
import { clearance, lastNearestSite } from "../boundary/nearest";
import { distanceTo, footOn } from "../boundary/site";
import { sitesWithin } from "../boundary/within";
import { boundary, NONE } from "./lattice";
import { reach } from "./settings";
import { Spot } from "./spot";

const BISECTIONS = 30;

let startX: f64 = 0;
let startY: f64 = 0;
let unitX: f64 = 0;
let unitY: f64 = 0;
let nearest = 0;
let rivals: usize = 0;
/** The node that the last edge started from, and whether one site is nearest wherever its edges go. */
let lastStart = NONE;
let hasOneSite = false;

export function beginEdges(): void {
  rivals = heap.alloc(4 * headerOf(boundary).siteCount);
  lastStart = NONE;
}

export function followEdge(a: Spot, b: Spot, length: f64): void {
  startX = a.x;
  startY = a.y;
  unitX = (b.x - a.x) / length;
  unitY = (b.y - a.y) / length;
  nearest = a.nearestSite();
  if (a.node !== lastStart) hasOneSite = sitesWithin(boundary, a.x, a.y, a.clearance() + 2 * reach(), rivals, 0) === 1;
  lastStart = a.node;
}

export function xAt(t: f64): f64 {
  return startX + t * unitX;
}

export function yAt(t: f64): f64 {
  return startY + t * unitY;
}

export function clearanceAt(t: f64): f64 {
  if (hasOneSite) return distanceAt(siteOf(boundary, nearest), t);
  const d = clearance(boundary, xAt(t), yAt(t), nearest);
  nearest = lastNearestSite();
  return d;
}

/**
 * A place in (t0, t1) where another site comes nearer, by more than the share `depth`, than the one that is nearest
 * at the middle; or NaN. Such a dip can be too narrow for the samples of a quadrature to notice.
 */
export function hiddenDip(t0: f64, t1: f64, depth: f64): f64 {
  if (hasOneSite) return NaN;
  const middle = 0.5 * (t0 + t1);
  const count = sitesWithin(boundary, xAt(middle), yAt(middle), clearanceAt(middle) + t1 - t0, rivals, i32.MAX_VALUE);
  const site = siteOf(boundary, nearest);
  for (let k = 0; k < count; k++) {
    const rival = siteOf(boundary, load<i32>(rivals + 4 * k));
    if (rival === site || !isGaining(rival, site, t0) || isGaining(rival, site, t1)) continue;
    const t = whereGainingStops(rival, site, t0, t1);
    if (distanceAt(rival, t) < (1 - depth) * distanceAt(site, t)) return t;
  }
  return NaN;
}

function distanceAt(site: Site, t: f64): f64 {
  return distanceTo(site, xAt(t), yAt(t));
}

/** The derivative of the distance to a site. */
function slopeAt(site: Site, t: f64): f64 {
  const foot = footOn(site, xAt(t), yAt(t));
  const along = (xAt(t) - f64x2.extract_lane(foot, 0)) * unitX + (yAt(t) - f64x2.extract_lane(foot, 1)) * unitY;
  return along / distanceAt(site, t);
}

function isGaining(rival: Site, site: Site, t: f64): bool {
  return slopeAt(rival, t) < slopeAt(site, t);
}

function whereGainingStops(rival: Site, site: Site, t0: f64, t1: f64): f64 {
  let t = 0.5 * (t0 + t1);
  for (let k = 0, step = 0.25 * (t1 - t0); k < BISECTIONS; k++, step *= 0.5) {
    t += isGaining(rival, site, t) ? step : -step;
  }
  return t;
}
