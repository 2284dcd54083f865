import { boxOf } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import { regionOf } from "../domain/regions.js";
import type { Solution, SolveRequest } from "../metric.js";
import { type Point, separation } from "../point.js";
import { shortestCurves } from "../routes/shortest-curves.js";
import type { PathWeight } from "../weights/path-weight.js";
import { LOOSEST_TOLERANCE, shortenRoute } from "./shorten-route.js";

/** A route search followed by shortening. The weight is 1/d unless given. */
export function solvePolyline(
  domain: Domain,
  from: Point,
  to: Point,
  request: SolveRequest,
  weight?: PathWeight,
): Solution {
  const solverFor = (tolerance: number) => (route: readonly Point[]) =>
    shortenRoute(domain, route, { tolerance, weight });
  const estimateRoute = request.tolerance < LOOSEST_TOLERANCE ? solverFor(LOOSEST_TOLERANCE) : undefined;
  const sketchRoute =
    weight &&
    ((route: readonly Point[]) => shortenRoute(domain, route, { tolerance: LOOSEST_TOLERANCE, weight, isRough: true }));
  const routeRequest = { ...request, weight, estimateRoute, sketchRoute };
  const { curves, truncated } = shortestCurves(domain, from, to, routeRequest, solverFor(request.tolerance));
  const isOnlyRoute = (!weight || weight.isUnique) && regionOf(domain, from, boxOf([from, to])).walks.length === 1;
  const isStraight = curves[0].distance - curves[0].error <= (weight?.least ?? 0) * separation(from, to);
  const routeProved = isOnlyRoute || (isStraight && curves[0].error < curves[0].distance);
  return { curves: curves.map((curve) => Object.assign(curve, { routeProved })), truncated };
}
