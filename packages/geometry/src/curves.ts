import type { Curve } from "./metric.js";

/** Whether a curve is no longer than the best one, as far as their errors can tell. */
export function tiesWith(curve: Curve, best: Curve): boolean {
  return curve.distance - best.distance <= curve.error + best.error;
}
