import type { Curve } from "./metric.js";
import type { Point } from "./point.js";

/** Whether a curve is no longer than the best one, as far as their errors can tell. */
export function tiesWith(curve: Curve, best: Curve): boolean {
  return curve.distance - best.distance <= curve.error + best.error;
}

/** The points that cut a curve into equal parts no longer than `spacing`, without its two ends. */
export function innerPoints(curve: Curve, spacing: number): Point[] {
  const parts = Math.ceil(curve.distance / spacing);
  return Array.from({ length: parts - 1 }, (_, index) => curve.pointAt(((index + 1) / parts) * curve.distance));
}
