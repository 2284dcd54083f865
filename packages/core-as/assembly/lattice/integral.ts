// The density integrated along an edge. The edge is cut wherever the formula of the clearance changes. Beside a line or
// a corner, 1 / d then has a closed form; circles and the caller's weights are left to quadrature.
import { ARC, CIRCLE, Site } from "../boundary/image";
import { NO_CORNER, nearestCorner } from "../boundary/site";
import { along, distanceAt, followChord, missOf, xAt, yAt } from "./chord";
import { Endpoint } from "./endpoint";
import { breakWithin, nearestSiteAt } from "./envelope";
import { quadrature } from "./quadrature";
import { settings } from "./settings";

export function integralAlong(a: Endpoint, b: Endpoint): f64 {
  return integrate(0, followChord(a, b));
}

function integrate(t0: f64, t1: f64): f64 {
  const middle = 0.5 * (t0 + t1);
  const site = nearestSiteAt(middle);
  const t = breakWithin(site, t0, t1);
  if (!Number.isNaN(t)) return integrate(t0, t) + integrate(t, t1);
  if (settings.hasWeight > 0 || site.kind === CIRCLE) return quadrature(site, t0, t1);
  const corner = nearestCorner(site, xAt(middle), yAt(middle));
  if (corner === NO_CORNER) return site.kind === ARC ? quadrature(site, t0, t1) : besideLine(site, t0, t1);
  if (settings.margin > 0) return quadrature(site, t0, t1);
  const isStart = corner === site.cornerA;
  return besidePoint(isStart ? site.ax : site.bx, isStart ? site.ay : site.by, t0, t1);
}

/** d is linear, and the mean of 1 / d is log(d₁ / d₀) / (d₁ − d₀). */
function besideLine(site: Site, t0: f64, t1: f64): f64 {
  const d0 = distanceAt(site, t0) - settings.margin;
  const d1 = distanceAt(site, t1) - settings.margin;
  const rise = abs(d1 - d0);
  return (t1 - t0) * (rise === 0 ? 1 / d0 : Math.log1p(rise / min(d0, d1)) / rise);
}

/** log((r₀ + r₁ + L) / (r₀ + r₁ − L)), where r₀ and r₁ are the ends' distances from the point. */
function besidePoint(x: f64, y: f64, t0: f64, t1: f64): f64 {
  const miss = missOf(x, y);
  const detour = excess(along(x - xAt(t0), y - yAt(t0)), miss) + excess(along(xAt(t1) - x, yAt(t1) - y), miss);
  return Math.log1p((2 * (t1 - t0)) / detour);
}

/** √(s² + p²) − s, without cancellation. */
function excess(s: f64, p: f64): f64 {
  const r = sqrt(s * s + p * p);
  return s > 0 ? (p * p) / (r + s) : r - s;
}
