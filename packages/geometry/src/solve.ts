import { requireConnected } from "./domain/checks.js";
import { type Domain, shapeOf } from "./domain/domain.js";
import { InputError, SolveError } from "./errors.js";
import { GeodesicResult } from "./geodesic-result.js";
import { requireJoined } from "./margin/closed-gaps.js";
import { requireClear } from "./margin/require-clear.js";
import type { Curve, Metric, Solution, SolveRequest } from "./metric.js";
import { formatPoint, type Point, samePoint } from "./point.js";

/** `Metric.solve`, with the points checked before it and the tolerance after it. */
export function solve(domain: Domain, start: Point, end: Point, request: SolveRequest & { metric: Metric }): Solution {
  const from = requireClear(domain, start, "from", request.margin);
  const to = requireClear(domain, end, "to", request.margin);
  if (samePoint(from, to)) return { curves: [standstill(from)], truncated: false };
  requireConnected(domain, from, to);
  requireJoined(domain, from, to, request.margin);
  const solution = request.metric.solve(domain, from, to, request);
  for (const curve of solution.curves) requireTolerance(domain, curve, request);
  return solution;
}

/** `Metric.solveRoute` likewise, for the polyline through the points. */
export function solveRoute(
  domain: Domain,
  points: readonly Point[],
  request: SolveRequest & { metric: Metric },
): Solution {
  const { metric, margin = 0 } = request;
  const nameOf = (index: number): string => (index === 0 ? "from" : index === points.length - 1 ? "to" : "route");
  const route = points.map((point, index) => requireClear(domain, point, nameOf(index), margin));
  const refuse = (complaint: string, at?: Point): InputError =>
    new InputError("invalid-option", `route ${complaint}`, { argument: "route", at });
  if (!metric.solveRoute) throw refuse(`does not apply to the ${metric.name} metric.`);
  if (samePoint(route[0], route[route.length - 1])) {
    throw refuse("needs two different ends. For a loop, move one of them a little.", route[0]);
  }
  for (const [index, end] of route.slice(1).entries()) {
    if (samePoint(route[index], end) || shapeOf(domain).index.segmentClear(route[index], end, margin)) continue;
    const segment = `from ${formatPoint(route[index])} to ${formatPoint(end)}`;
    throw refuse(
      `meets the ${margin > 0 ? "margin" : "boundary"} on its way ${segment}. Add a point that leads round it.`,
      route[index],
    );
  }
  const solution = metric.solveRoute(domain, route, request);
  for (const curve of solution.curves) requireTolerance(domain, curve, request);
  return solution;
}

function requireTolerance(domain: Domain, curve: Curve, { tolerance, margin }: SolveRequest): void {
  if (curve.error <= tolerance * curve.distance) return;
  const reached = (curve.error / curve.distance).toExponential(1);
  throw new SolveError(
    "tolerance-not-met",
    `the distance ${curve.distance} is known to ${reached} (relative), not to the tolerance ${tolerance}. ` +
      "Ask for a looser tolerance.",
    { best: new GeodesicResult(curve, domain, margin) },
  );
}

export function standstill(point: Point): Curve {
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
