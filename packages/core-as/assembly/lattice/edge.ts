import { siteOf } from "../boundary/image";
import { distanceTo } from "../boundary/site";
import { segmentClear } from "../boundary/visibility";
import { Endpoint } from "./endpoint";
import { metricDistance } from "./host";
import { integralAlong } from "./integral";
import { boundary } from "./lattice";
import { DISTANCE_RULE, MIN_RULE, settings } from "./settings";

/** Lower bounds are shrunk by this factor, so that no rounding in them or in the caller's metric can matter. */
export const CAUTION: f64 = 1 - 1e-6;

/** The weight of the edge from a to b. Infinite if the boundary blocks it, and possibly if it is above the limit. */
export function edgeWeight(a: Endpoint, b: Endpoint, length: f64, limit: f64): f64 {
  if (settings.rule === MIN_RULE) {
    const weight = length * max(a.density, b.density);
    return weight <= limit && isClear(a, b, length) ? weight : Infinity;
  }
  if (settings.hasWeight === 0 && CAUTION * length > limit * meanClearanceBound(a, b)) return Infinity;
  if (!isClear(a, b, length)) return Infinity;
  if (settings.rule === DISTANCE_RULE) return metricDistance(a.node, b.node);
  if (settings.hasMetric > 0 && CAUTION * metricDistance(a.node, b.node) > limit) return Infinity;
  return integralAlong(a, b);
}

export function isClear(a: Endpoint, b: Endpoint, length: f64): bool {
  // Each point of the edge has a clearance of at least (d(a) + d(b) − length) / 2.
  const densitiesAreReciprocals = settings.hasWeight === 0 || settings.rule !== MIN_RULE;
  if (densitiesAreReciprocals && 1 / a.density + 1 / b.density > length + 4 * settings.guard) return true;
  return segmentClear(boundary, a.x, a.y, b.x, b.y, settings.margin + min(a.guard, b.guard));
}

/**
 * At least the mean of d along the edge, so that the integral of 1 / d is at least the length over this. The distance
 * to one site is convex or concave, and so has its mean between its value at the middle and the mean of its ends.
 */
function meanClearanceBound(a: Endpoint, b: Endpoint): f64 {
  const site = siteOf(boundary, a.nearestSite());
  const ofEnds = 0.5 * (a.clearance() + distanceTo(site, b.x, b.y) - settings.margin);
  return max(ofEnds, distanceTo(site, 0.5 * (a.x + b.x), 0.5 * (a.y + b.y)) - settings.margin) + settings.rounding;
}
