// Quasihyperbolic lengths along the edges between sides and points. With a the origin's height, the length is
// asinh(t / a) between two points, and twice that on a parabola.

import { Bisector, Curve, STEEP } from "../medial/bisector";
import { HalfEdge } from "../medial/diagram";
import { norm } from "../medial/scalars";
import { gapAlong, Spot } from "../medial/spot";
import { asinh, exp, expm1, sinh } from "./elementary";

function multipleOf(bisector: Bisector): f64 {
  return bisector.curve === Curve.Parabola ? 2 : 1;
}

export function lengthAlong(edge: HalfEdge, low: f64, high: f64): f64 {
  if (!(high > low)) return 0;
  const forwards = edge.sense > 0;
  return lengthOver(edge.bisector, forwards ? low : -high, forwards ? high : -low, high - low);
}

/** The difference of the parameters is given too, since it may have more digits. */
function lengthOver(bisector: Bisector, low: f64, high: f64, gap: f64): f64 {
  if (bisector.curve !== Curve.Linear) return multipleOf(bisector) * asinhGap(low, high, gap, bisector.h);
  const slope = bisector.slope;
  const narrowest = bisector.h + slope * (slope < 0 ? high : low);
  if (!(narrowest > 0)) return Infinity;
  const growth = (abs(slope) * gap) / narrowest;
  return growth === 0 ? gap / narrowest : Math.log1p(growth) / abs(slope);
}

/** asinh(high / a) − asinh(low / a), without cancellation. */
function asinhGap(low: f64, high: f64, gap: f64, a: f64): f64 {
  if (low < 0 && high > 0) return asinh(high / a) - asinh(low / a);
  const near = min(abs(low), abs(high));
  const nearRoot = norm(near, a);
  return Math.log1p((gap * (1 + (2 * near + gap) / (nearRoot + norm(near + gap, a)))) / (near + nearRoot));
}

/** The length between two spots at about these parameters. It keeps its digits when they are close. */
export function lengthBetween(bisector: Bisector, from: Spot, to: Spot, low: f64, high: f64): f64 {
  let gap = bisector.parameterGap(from, to);
  if (bisector.curve !== Curve.Parabola) {
    return lengthOver(bisector, bisector.parameterOf(from), bisector.parameterOf(to), max(0, gap));
  }
  // The two branches may be closer together than a vertex is to its edge, so the parameters tell the branch.
  const start = bisector.parameterOnBranch(from, low);
  const end = bisector.parameterOnBranch(to, high);
  if (max(from.h, to.h) > STEEP * bisector.h) {
    // Where the curve is steep, Δh = Δt (t₁ + t₂) / 2a.
    const climb = gapAlong(from, to, bisector.dirX, bisector.dirY);
    gap = start * end <= 0 ? end - start : (2 * bisector.h * climb) / (start + end);
  }
  return gap > 0 ? lengthOver(bisector, start, end, gap) : 0;
}

/** The parameter reached after a signed length along an edge, which may be past its end. */
export function advance(edge: HalfEdge, t: f64, length: f64): f64 {
  const bisector = edge.bisector;
  if (bisector.curve !== Curve.Linear) return t + sinhStep(t, bisector.h, length / multipleOf(bisector));
  const slope = edge.sense * bisector.slope;
  if (bisector.h === 0) return t * exp(slope * length);
  return t + (bisector.h + t * slope) * (slope === 0 ? length : expm1(slope * length) / slope);
}

/** a sinh(asinh(t / a) + step) − t. */
function sinhStep(t: f64, a: f64, step: f64): f64 {
  if (abs(step) > 1) return a * sinh(asinh(t / a) + step) - t;
  const grown = expm1(step);
  return (grown * (t * grown + norm(t, a) * (grown + 2))) / (2 * (grown + 1));
}

/** The geodesic curvature of an edge in the metric of its own cell. The edge bends away from both its sites. */
export function curvatureOf(edge: HalfEdge, t: f64): f64 {
  const bisector = edge.bisector;
  if (bisector.curve === Curve.Linear) return bisector.bend;
  const share = bisector.curve !== Curve.Parabola ? 1 : edge.site.isSide ? 1.5 : 0.5;
  return (share * bisector.h) / norm(t, bisector.h);
}

/** The least length of a path across the strip of spokes under a part of an edge, on either side: ∫ du / d. */
export function widthOf(edge: HalfEdge, low: f64, high: f64): f64 {
  if (!(high > low)) return 0;
  const bisector = edge.bisector;
  if (bisector.curve === Curve.Linear) return bisector.bend === 0 ? 0 : bisector.bend * lengthAlong(edge, low, high);
  return multipleOf(bisector) * (Math.atan(high / bisector.h) - Math.atan(low / bisector.h));
}
