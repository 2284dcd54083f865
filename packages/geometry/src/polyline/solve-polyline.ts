import type { Domain } from "../domain/domain.js";
import type { Solution, SolveRequest, Weight } from "../metrics/metric.js";
import type { Point } from "../point.js";
import { shortestCurves } from "../routes/shortest-curves.js";
import { shortenRoute } from "./shorten-route.js";

/** A route search followed by shortening. The weight is 1/d unless given, and must check its own values. */
export function solvePolyline(
  domain: Domain,
  from: Point,
  to: Point,
  request: SolveRequest,
  weight?: Weight,
): Solution {
  const solveRoute = (route: readonly Point[]) => shortenRoute(domain, route, { tolerance: request.tolerance, weight });
  return shortestCurves(domain, from, to, { ...request, weight }, solveRoute);
}
