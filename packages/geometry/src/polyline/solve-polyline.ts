import { boxOf } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import { regionOf } from "../domain/regions.js";
import { FreeSpace } from "../margin/free-space.js";
import type { Curve, Metric, Solution, SolveRequest } from "../metric.js";
import { type Point, separation } from "../point.js";
import { shortestCurves } from "../routes/shortest-curves.js";
import { windingsOf } from "../routes/windings.js";
import { type PathWeight, pathWeight, type WeightSource } from "../weights/path-weight.js";
import { LOOSEST_TOLERANCE, shortenRoute } from "./shorten-route.js";
import { solveInRooms } from "./solve-in-rooms.js";

const SKETCH_TOLERANCE = 5e-4;

/** The weight is 1/d unless given. */
interface Problem extends SolveRequest {
  readonly space: FreeSpace;
  readonly weight?: PathWeight;
}

/** What a `Metric` needs to be solved by the polyline method. The weight is 1/d unless given. */
export function polylineSolvers(
  sourceIn?: (space: FreeSpace) => WeightSource,
): Required<Pick<Metric, "takesMargin" | "solve" | "solveRoute">> {
  const problem = (domain: Domain, { tolerance, limit, margin }: SolveRequest): Problem => {
    const space = new FreeSpace(domain, margin);
    return { tolerance, limit, space, weight: sourceIn && pathWeight(space, sourceIn(space)) };
  };
  return {
    takesMargin: true,
    solve: (domain, from, to, request) => solveBetween(from, to, problem(domain, request)),
    solveRoute: (domain, route, request) => solveAlong(route, problem(domain, request)),
  };
}

/** A route search followed by shortening. */
function solveBetween(from: Point, to: Point, problem: Problem): Solution {
  const { space, weight } = problem;
  const inRooms = weight && solveInRooms(from, to, { ...problem, weight });
  const { curves, truncated } = inRooms ?? solveOnGraph(from, to, problem);
  const isSimplyConnected = regionOf(space.domain, from, boxOf([from, to])).walks.length === 1;
  const routeProved = (isSimplyConnected && hasOneGeodesic(problem)) || isStraight(curves[0], from, to, problem);
  return { curves: curves.map((curve) => Object.assign(curve, { routeProved })), truncated };
}

function solveOnGraph(from: Point, to: Point, problem: Problem): Solution {
  const { space, weight, tolerance } = problem;
  const solverFor = (within: number, isRough?: true) => (route: readonly Point[]) =>
    shortenRoute(space, route, { tolerance: within, weight, isRough });
  const estimateRoute = tolerance < LOOSEST_TOLERANCE ? solverFor(LOOSEST_TOLERANCE) : undefined;
  const request = { ...problem, estimateRoute, sketchRoute: weight && solverFor(SKETCH_TOLERANCE, true) };
  return shortestCurves(space, from, to, request, solverFor(tolerance));
}

/**
 * The shortest curves that are homotopic to a route. Under a weight with hills the class may hold several locally
 * shortest ones, and the route leads to just one of them. So the shortest of all curves are taken if they belong to it.
 */
function solveAlong(route: readonly Point[], problem: Problem): Solution {
  const { space, weight, tolerance } = problem;
  const [from, to] = [route[0], route[route.length - 1]];
  const own = shortenRoute(space, route, { tolerance, weight });
  const routeProved = hasOneGeodesic(problem) || isStraight(own, from, to, problem);
  const only = { curves: [Object.assign(own, { routeProved })], truncated: false };
  if (hasOneGeodesic(problem)) return only;
  const windings = windingsOf(regionOf(space.domain, from, boxOf(route)));
  const word = windings.wordOf(route);
  const { curves, truncated } = solveBetween(from, to, problem);
  const alike = curves.filter(
    (curve) => curve.distance - curve.error <= own.distance && windings.wordOf(curve.path()) === word,
  );
  return alike.length > 0 ? { curves: alike, truncated } : only;
}

/** On each route. */
function hasOneGeodesic({ weight }: Problem): boolean {
  return !weight || weight.isUnique;
}

/** True if a curve is as short as the straight line would be at the weight's least value. */
function isStraight({ distance, error }: Curve, from: Point, to: Point, { weight }: Problem): boolean {
  return error < distance && distance - error <= (weight?.least ?? 0) * separation(from, to);
}
