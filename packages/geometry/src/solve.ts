import { requireConnected, requireInside } from "./domain/checks.js";
import type { Domain } from "./domain/domain.js";
import { SolveError } from "./errors.js";
import { GeodesicResult } from "./geodesic-result.js";
import type { Curve, Metric, Solution, SolveRequest } from "./metric.js";
import { type Point, samePoint } from "./point.js";

/** `Metric.solve`, with the points checked before it and the tolerance after it. */
export function solve(domain: Domain, start: Point, end: Point, request: SolveRequest & { metric: Metric }): Solution {
  const from = requireInside(domain, start, "from");
  const to = requireInside(domain, end, "to");
  if (samePoint(from, to)) return { curves: [standstill(from)], truncated: false };
  requireConnected(domain, from, to);
  const solution = request.metric.solve(domain, from, to, request);
  for (const curve of solution.curves) requireTolerance(domain, curve, request.tolerance);
  return solution;
}

function requireTolerance(domain: Domain, curve: Curve, tolerance: number): void {
  if (curve.error <= tolerance * curve.distance) return;
  const reached = (curve.error / curve.distance).toExponential(1);
  throw new SolveError(
    "tolerance-not-met",
    `the distance ${curve.distance} is known to ${reached} (relative), not to the tolerance ${tolerance}. ` +
      "Ask for a looser tolerance.",
    { best: new GeodesicResult(curve, domain) },
  );
}

function standstill(point: Point): Curve {
  return {
    distance: 0,
    error: 0,
    method: "exact",
    bounds: { lower: 0, upper: 0, global: true },
    path: () => [point, point],
    pieces: () => [],
    pointAt: () => point,
    tangentAt: () => [1, 0],
  };
}
