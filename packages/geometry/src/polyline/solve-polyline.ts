import type { Domain } from "../domain/domain.js";
import type { Solution, SolveRequest, Weight } from "../metric.js";
import type { Point } from "../point.js";
import { shortestCurves } from "../routes/shortest-curves.js";
import { LOOSEST_TOLERANCE, shortenRoute } from "./shorten-route.js";

/** A route search followed by shortening. The weight is 1/d unless given, and must check its own values. */
export function solvePolyline(
  domain: Domain,
  from: Point,
  to: Point,
  request: SolveRequest,
  weight?: Weight,
): Solution {
  const solverFor = (tolerance: number) => (route: readonly Point[]) =>
    shortenRoute(domain, route, { tolerance, weight });
  const estimateRoute = request.tolerance < LOOSEST_TOLERANCE ? solverFor(LOOSEST_TOLERANCE) : undefined;
  return shortestCurves(domain, from, to, { ...request, weight, estimateRoute }, solverFor(request.tolerance));
}
