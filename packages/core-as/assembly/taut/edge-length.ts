// Quasihyperbolic lengths along edges, where d is the clearance less a margin. With a the origin's height and no
// margin, the length is asinh(t / a) between two points, and twice that on a parabola.
import { mark, release } from "../arena/arena";
import { Bisector, Curve, STEEP } from "../medial/bisector";
import { asConic, Conic } from "../medial/conic";
import { HalfEdge } from "../medial/diagram";
import { arcRatio, asinh } from "../medial/elementary";
import { gapAlong, Pose } from "../medial/pose";
import { norm } from "../medial/scalars";
import { conicLength, conicWidth, panelAt, panelLength } from "./conic-length";

export function multipleOf(bisector: Bisector): f64 {
  return bisector.curve === Curve.Parabola ? 2 : 1;
}

/** Infinite if the edge enters the margin on the way. Of a length beyond `most`, only that much may be measured. */
export function lengthAlong(edge: HalfEdge, low: f64, high: f64, margin: f64, most: f64 = Infinity): f64 {
  if (!(high > low)) return 0;
  const bisector = edge.bisector;
  // A conic is symmetric in its parameter.
  if (bisector.curve === Curve.Conic) {
    return isClear(bisector, low, high, margin) ? conicLength(asConic(bisector), low, high, margin, most) : Infinity;
  }
  const forwards = edge.sense > 0;
  return lengthOver(bisector, forwards ? low : -high, forwards ? high : -low, high - low, margin);
}

/** Not for a linear bisector. */
function isClear(bisector: Bisector, low: f64, high: f64, margin: f64): bool {
  if (low < 0 && high > 0 && !(bisector.clearanceAt(0) > margin)) return false;
  return bisector.clearanceAt(low) > margin && bisector.clearanceAt(high) > margin;
}

/** The difference of the parameters is given too, since it may have more digits. */
function lengthOver(bisector: Bisector, low: f64, high: f64, gap: f64, margin: f64): f64 {
  if (bisector.curve !== Curve.Linear) {
    const plain = multipleOf(bisector) * asinhGap(low, high, gap, bisector.h);
    if (margin === 0) return plain;
    if (bisector.curve === Curve.Parabola) return plain + parabolaExcess(bisector.h, low, high, gap, margin);
    return plain + (margin / bisector.h) * widthBetweenPoints(bisector.h, low, high, gap, margin);
  }
  const slope = bisector.slope;
  const narrowest = bisector.h - margin + slope * (slope < 0 ? high : low);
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

/** The sinh of that. */
function sinhOfGap(low: f64, high: f64, gap: f64, a: f64): f64 {
  const late = high * norm(low, a);
  const early = low * norm(high, a);
  return low * high > 0 ? (gap * (low + high)) / (late + early) : (late - early) / (a * a);
}

/** What a margin m adds to a parabola's length: 4m ∫ dτ / (p − 2m + 2mτ²), with τ = t / √(t² + p²). */
function parabolaExcess(p: f64, low: f64, high: f64, gap: f64, margin: f64): f64 {
  const open = p - 2 * margin;
  const first = open + (low * low) / p;
  const last = open + (high * high) / p;
  if (!(first > 0 && last > 0) || (open <= 0 && low * high <= 0)) return Infinity;
  const sine = sinhOfGap(low, high, gap, p);
  const b = (open * norm(low, p) * norm(high, p) + 2 * margin * low * high) / (p * p);
  return 4 * margin * sine * arcRatio(2 * margin * open * sine * sine, b, first * last);
}

/** 2a ∫ dτ / (a − m + (a + m) τ²), with τ = t / (h + a). */
function widthBetweenPoints(a: f64, low: f64, high: f64, gap: f64, margin: f64): f64 {
  const open = a - margin;
  const early = norm(low, a) + a;
  const late = norm(high, a) + a;
  const first = open + (low * low) / early;
  const last = open + (high * high) / late;
  if (!(first > 0 && last > 0) || (open <= 0 && low * high <= 0)) return Infinity;
  const whole = sinhOfGap(low, high, gap, a);
  const sine = whole / sqrt(2 + 2 * norm(1, whole));
  const b = (open * early * late + (a + margin) * low * high) / (2 * a * sqrt(early * late));
  return 2 * a * sine * arcRatio(open * (a + margin) * sine * sine, b, first * last);
}

/** The length between two poses at about these parameters. It keeps its digits when they are close. */
export function lengthBetween(bisector: Bisector, from: Pose, to: Pose, low: f64, high: f64, margin: f64): f64 {
  if (bisector.curve === Curve.Conic) return lengthOnConic(asConic(bisector), from, to, low, high, margin);
  let gap = bisector.parameterGap(from, to);
  if (bisector.curve !== Curve.Parabola) {
    return lengthOver(bisector, bisector.parameterOf(from), bisector.parameterOf(to), max(0, gap), margin);
  }
  // The two branches may be closer together than a vertex is to its edge, so the parameters tell the branch.
  const start = bisector.parameterOnBranch(from, low);
  const end = bisector.parameterOnBranch(to, high);
  if (max(from.h, to.h) > STEEP * bisector.h) {
    // Where the curve is steep, Δh = Δt (t₁ + t₂) / 2a.
    const climb = gapAlong(from, to, bisector.dirX, bisector.dirY);
    gap = start * end <= 0 ? end - start : (2 * bisector.h * climb) / (start + end);
  }
  return gap > 0 ? lengthOver(bisector, start, end, gap, margin) : 0;
}

/** A conic's chord is 2 sineOf(Δt / 2) times its velocity half-way. */
function lengthOnConic(conic: Conic, from: Pose, to: Pose, low: f64, high: f64, margin: f64): f64 {
  const middle = (low + high) / 2;
  if (!isClear(conic, low, high, margin)) return Infinity;
  if (high - low > panelAt(conic, middle, margin)) {
    const start = low + parameterShift(conic, low, from, margin);
    return conicLength(conic, start, high + parameterShift(conic, high, to, margin), margin, Infinity);
  }
  const scope = mark();
  const ball = conic.ballAt(middle, 1);
  const sine = gapAlong(from, to, ball.dirX, ball.dirY) / (2 * conic.speedAt(conic.growthAt(middle)));
  release(scope);
  const gap = 2 * conic.inverseSine(sine);
  return gap > 0 ? panelLength(conic, middle, gap / 2, margin) : 0;
}

/** How far a pose that is nearly at t is ahead of that. */
function parameterShift(conic: Conic, t: f64, pose: Pose, margin: f64): f64 {
  const scope = mark();
  const ball = conic.ballAt(t, 1);
  const shift = gapAlong(ball, pose, ball.dirX, ball.dirY) / conic.speedAt(conic.growthAt(t));
  release(scope);
  return copysign(min(abs(shift), panelAt(conic, t, margin) / 2), shift);
}

/** The least length of a path across the strip of spokes under a part of an edge, on either side. */
export function widthOf(edge: HalfEdge, low: f64, high: f64, margin: f64): f64 {
  if (!(high > low)) return 0;
  const bisector = edge.bisector;
  const a = bisector.h;
  if (bisector.curve === Curve.Linear) {
    return bisector.bend === 0 ? 0 : bisector.bend * lengthAlong(edge, low, high, margin);
  }
  if (bisector.curve === Curve.BetweenPoints) return widthBetweenPoints(a, low, high, high - low, margin);
  if (!isClear(bisector, low, high, margin)) return Infinity;
  if (bisector.curve === Curve.Conic) return conicWidth(asConic(bisector), low, high, margin);
  // 2p ∫ dt / (p (p − 2m) + t²)
  const open = a * (a - 2 * margin);
  const gap = high - low;
  return 2 * a * gap * arcRatio(open * gap * gap, open + low * high, (open + low * low) * (open + high * high));
}
