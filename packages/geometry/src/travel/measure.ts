// Euclidean measures of a curve that is known by its points, whatever the metric and the method.
import { boundaryOf } from "../domain/boundary.js";
import type { Domain } from "../domain/domain.js";
import { ahead, signedDistance } from "../domain/predicates.js";
import { type Point, separation } from "../point.js";

/** A curve, with the distances along it that cut it into smooth stretches of little turning. */
export interface Trace {
  readonly stations: readonly number[];
  /** Relative: how far two estimates of a length may differ. Their extrapolation is some digits better. */
  readonly accuracy: number;
  pointAt(distance: number): Point;
}

const DEEPEST = 40;
/** No narrow is missed that is tighter than the least one found by this share. */
const NARROW_TOLERANCE = 1e-6;
const GOLDEN = 0.3819660112501051;

export function roundingAt([x, y]: Point): number {
  return 8 * Number.EPSILON * Math.max(Math.abs(x), Math.abs(y));
}

/**
 * Chords fall short of a smooth arc by a series in the square of the step, so Romberg's extrapolation applies. `chord`
 * is the length of a short segment.
 */
export function arcLength({ stations, accuracy, pointAt }: Trace, chord = separation): number {
  const between = (s: number, t: number, [a, m, b]: Point[], depth: number): number => {
    const [p, q] = [pointAt(0.75 * s + 0.25 * t), pointAt(0.25 * s + 0.75 * t)];
    const two = chord(a, m) + chord(m, b);
    const four = chord(a, p) + chord(p, m) + chord(m, q) + chord(q, b);
    const [coarse, fine] = [two + (two - chord(a, b)) / 3, four + (four - two) / 3];
    const allowed = accuracy * four * 1.5 ** depth + roundingAt(m);
    if (depth === DEEPEST || !(Math.abs(fine - coarse) > allowed)) return fine + (fine - coarse) / 15;
    return between(s, (s + t) / 2, [a, p, m], depth + 1) + between((s + t) / 2, t, [m, q, b], depth + 1);
  };
  let sum = 0;
  for (let i = 1; i < stations.length; i++) {
    const [s, t] = [stations[i - 1], stations[i]];
    sum += between(s, t, [s, (s + t) / 2, t].map(pointAt), 0);
  }
  return sum;
}

/** The least value between two places, by golden section. */
function leastBetween(value: (s: number) => number, low: number, high: number): number {
  let [a, b, s] = [low, high, low + GOLDEN * (high - low)];
  let least = value(s);
  for (let step = 0; step < 60; step++) {
    const t = b - s > s - a ? s + GOLDEN * (b - s) : s - GOLDEN * (s - a);
    const trial = value(t);
    if (trial < least) [a, b, s, least] = t > s ? [s, b, t, trial] : [a, s, t, trial];
    else [a, b] = t > s ? [a, t] : [t, b];
  }
  return least;
}

/**
 * Branch and bound: a stretch is passed over if its chord, widened by twice the sag, is clear of the boundary by the
 * least clearance so far. A unit of the plane at a point measures `unitAt(point)`.
 */
export function leastClearance(domain: Domain, { stations, pointAt }: Trace, unitAt = (_: Point) => 1): number {
  const index = boundaryOf(domain);
  const clearance = (point: Point): number => index.clearance(point[0], point[1]) * unitAt(point);
  const points = stations.map(pointAt);
  let [least, low, high] = [Infinity, 0, 0];
  const offer = (point: Point, s: number, t: number): void => {
    const value = clearance(point);
    if (value < least) [least, low, high] = [value, s, t];
  };
  const search = (s: number, t: number, a: Point, b: Point, depth: number): void => {
    const m = pointAt((s + t) / 2);
    offer(m, s, t);
    const isAbreast = ahead(a, b, m) > 0 && ahead(b, a, m) > 0;
    const sag = isAbreast ? Math.abs(signedDistance(a, b, m)) : separation(a, m);
    const unit = Math.min(unitAt(a), unitAt(b));
    const margin = (least * (1 - NARROW_TOLERANCE)) / unit + 2 * sag - 4 * roundingAt(m);
    if (depth === DEEPEST || least <= 4 * roundingAt(m) * unit || index.segmentClear(a, b, margin)) return;
    search(s, (s + t) / 2, a, m, depth + 1);
    search((s + t) / 2, t, m, b, depth + 1);
  };
  points.forEach((point, i) => {
    offer(point, stations[i - 1] ?? 0, stations[i + 1] ?? stations[i]);
  });
  for (let i = 1; i < points.length; i++) search(stations[i - 1], stations[i], points[i - 1], points[i], 0);
  return Math.min(
    least,
    leastBetween((s) => clearance(pointAt(s)), low, high),
  );
}
