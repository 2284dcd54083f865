import type { Curve } from "./metric.js";

/** Whether a curve is no longer than the best one, as far as their errors can tell. */
export function tiesWith(curve: Curve, best: Curve): boolean {
  return curve.distance - best.distance <= curve.error + best.error;
}

/** A curve of the polyline method, with the doubt that the choice of its route adds. */
export function withErrorAtLeast(curve: Curve, error: number): Curve {
  if (error <= curve.error + Number.EPSILON * curve.distance) return curve;
  return {
    distance: curve.distance,
    error,
    method: curve.method,
    path: () => curve.path(),
    pointAt: (distance) => curve.pointAt(distance),
    tangentAt: (distance) => curve.tangentAt(distance),
  };
}
