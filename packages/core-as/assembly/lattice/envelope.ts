// Along a chord the clearance is the lower envelope of the distances to the sites. This finds where its formula changes.
import { ARC, CIRCLE, headerOf, POINT, Site, siteOf } from "../boundary/image";
import { clearance, lastNearestSite } from "../boundary/nearest";
import { sitesWithin } from "../boundary/within";
import { distanceAt, slopeAt, whereAbreast, whereBetweenEnds, xAt, yAt } from "./chord";
import { boundary } from "./lattice";
import { settings } from "./settings";

/** A site that is nearer by less than this share is not worth a break. */
const NEGLIGIBLE: f64 = 1e-12;
const BISECTIONS = 50;

let rivals: usize = 0;
let guess = 0;

export function beginEnvelopes(): void {
  rivals = heap.alloc(4 * headerOf(boundary).siteCount);
  guess = 0;
}

export function nearestSiteAt(t: f64): Site {
  clearance(boundary, xAt(t), yAt(t), guess);
  guess = lastNearestSite();
  return siteOf(boundary, guess);
}

/** A place to cut (t0, t1) at, or NaN if one corner, line or circle of the site is the nearest throughout. */
export function breakWithin(site: Site, t0: f64, t1: f64): f64 {
  if (site.kind !== CIRCLE && site.kind !== POINT) {
    const first = whereAbreast(site, false);
    if (isWithin(first, t0, t1)) return first;
    const second = whereAbreast(site, true);
    if (isWithin(second, t0, t1)) return second;
    if (site.kind === ARC && isWithin(whereBetweenEnds(site), t0, t1)) return whereBetweenEnds(site);
  }
  const middle = 0.5 * (t0 + t1);
  const radius = distanceAt(site, middle) + t1 - t0;
  const count = sitesWithin(boundary, xAt(middle), yAt(middle), radius, rivals, i32.MAX_VALUE);
  for (let k = 0; k < count; k++) {
    const rival = siteOf(boundary, load<i32>(rivals + 4 * k));
    if (rival === site) continue;
    const t = whereOvertaken(site, rival, t0, t1);
    if (isWithin(t, t0, t1)) return t;
  }
  return NaN;
}

function isWithin(t: f64, t0: f64, t1: f64): bool {
  const rounding = 4 * f64.EPSILON * t1;
  return t > t0 + rounding && t < t1 - rounding;
}

/** The site is the nearer at the middle. A rival may win at an end, or in a dip that no sample would notice. */
function whereOvertaken(site: Site, rival: Site, t0: f64, t1: f64): f64 {
  const middle = 0.5 * (t0 + t1);
  if (isNearer(rival, site, t0)) return crossing(site, rival, middle, t0);
  if (isNearer(rival, site, t1)) return crossing(site, rival, middle, t1);
  if (!isGaining(rival, site, t0) || isGaining(rival, site, t1)) return NaN;
  let t = middle;
  for (let k = 0, step = 0.25 * (t1 - t0); k < BISECTIONS / 2; k++, step *= 0.5) {
    if (isNearer(rival, site, t)) return crossing(site, rival, middle, t);
    // The gap between the two changes at a rate of 2 at most.
    if (distanceAt(rival, t) - distanceAt(site, t) > 4 * step) break;
    t += isGaining(rival, site, t) ? step : -step;
  }
  return NaN;
}

function isNearer(rival: Site, site: Site, t: f64): bool {
  return distanceAt(rival, t) + 2 * settings.rounding < (1 - NEGLIGIBLE) * distanceAt(site, t);
}

function isGaining(rival: Site, site: Site, t: f64): bool {
  return slopeAt(rival, t) < slopeAt(site, t) - NEGLIGIBLE;
}

/** Between a place where the site wins and one where the rival does. */
function crossing(site: Site, rival: Site, won: f64, lost: f64): f64 {
  let t = 0.5 * (won + lost);
  for (let k = 0, step = 0.25 * (lost - won); k < BISECTIONS; k++, step *= 0.5) {
    const gap = distanceAt(rival, t) - distanceAt(site, t);
    t += copysign(1, gap) * step;
  }
  return t;
}
