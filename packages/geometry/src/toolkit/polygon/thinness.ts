import type { Curve } from "../../metrics/metric.js";
import { findRoot } from "../../numerics/find-root.js";
import type { Point } from "../../point.js";
import type { Space } from "../space.js";
import { dot } from "../vectors.js";
import { leastValue, type Reading } from "./least-value.js";

/** The least δ for which each side of a triangle lies within δ of the other two. */
export interface Thinness {
  readonly delta: number;
  /** Absolute. */
  readonly error: number;
  /** The point of a side that is farthest from the other two, and its nearest point on them. */
  readonly at: Point;
  readonly nearest: Point;
}

/** The way from a point to a side. */
interface Gap extends Reading {
  readonly curve: Curve;
  readonly at: Point;
  readonly nearest: Point;
}

/** Features of the distance to a side come from obstacles, and a way round one is at least 2π long. */
const SCAN_SPACING = 0.5;
const SCANS_OF_A_SIDE = 8;

export function thinnessOf(space: Space, sides: readonly Curve[]): Thinness {
  const longest = Math.max(...sides.map(({ distance }) => distance));
  const start = sides[0].pointAt(0);
  const isConvex = space.isConvexAt(start);
  const unit = space.isHyperbolicType ? Math.min(1, longest) : longest;
  // A numerical side is known by its length, which changes only with the square of a move sideways.
  const drift = sides.reduce(
    (sum, { method, error }) => sum + (method === "polyline" ? Math.sqrt(error * unit) : error),
    0,
  );
  const tolerance = Math.max(space.tolerance * unit, drift / 8);
  const spacing = isConvex ? Infinity : space.isHyperbolicType ? SCAN_SPACING : longest / SCANS_OF_A_SIDE;
  const search = { spacing, tolerance: tolerance / 4, ceiling: Infinity };

  const gapTo = (side: Curve, at: Point, ceiling = Infinity): Gap => {
    const read = (t: number): Gap => {
      const nearest = side.pointAt(t);
      const curve = space.curve(at, nearest);
      const slope = dot(curve.tangentAt(curve.distance), side.tangentAt(t));
      return { t, value: curve.distance, slope, curve, at, nearest };
    };
    return leastValue(read, { ...search, length: side.distance, ceiling });
  };

  let widest = gapTo(sides[0], start);
  const record = (a: Gap, b: Gap): Gap => {
    const nearer = b.value < a.value ? b : a;
    if (nearer.value > widest.value) widest = nearer;
    return nearer;
  };
  for (const [index, side] of sides.entries()) {
    const [after, before] = [sides[(index + 1) % 3], sides[(index + 2) % 3]];
    const length = side.distance;
    // Where distances are convex, the gap to one neighbour rises and the other falls: the widest is where they cross.
    const imbalance = (t: number): number => {
      const [behind, ahead] = [gapTo(before, side.pointAt(t)), gapTo(after, side.pointAt(t))];
      record(behind, ahead);
      return behind.value - ahead.value;
    };
    const fromOthers = (t: number): Reading => {
      const behind = gapTo(before, side.pointAt(t));
      const { value, curve } = record(behind, gapTo(after, behind.at, behind.value));
      return { t, value: -value, slope: value > tolerance ? dot(curve.tangentAt(0), side.tangentAt(t)) : 0 };
    };
    const [atLow, atHigh] = [imbalance(0), imbalance(length)];
    if (atLow < 0 && atHigh > 0) findRoot(imbalance, { low: 0, high: length, atLow, atHigh }, tolerance / 4);
    if (!isConvex) leastValue(fromOthers, { ...search, length, ceiling: -widest.value });
  }
  const { value, at, nearest, curve } = widest;
  return { delta: value, error: tolerance + drift + curve.error, at, nearest };
}
