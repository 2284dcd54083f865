import { tiesWith } from "../curves.js";
import type { Domain } from "../domain/domain.js";
import type { Curve, Solution, SolveRequest, Weight } from "../metric.js";
import { type Point, separation } from "../point.js";
import { candidateRoutes } from "./candidate-routes.js";
import { routeOf } from "./label.js";
import type { RouteSolver } from "./reader.js";
import { pathThrough, type RouteGraph, routeAlong, routeGraph } from "./route-graph.js";
import { Surveys, type Tie } from "./surveys.js";
import { tiedRoute } from "./tied-route.js";
import { valleyRoutes } from "./valley-routes.js";

export interface RouteRequest extends SolveRequest {
  /** 1/d unless given. */
  readonly weight?: Weight;
  /** A cheaper and rougher solver, which sifts the routes before the precise one gets them. */
  readonly estimateRoute?: RouteSolver;
}

interface Solved {
  readonly key: number;
  readonly route: readonly Point[];
  readonly curve: Curve;
}

/** The segment to a point within this share of the clearance is shorter than π, and so than any other route. */
const CLOSE = 0.9;
/** Two curves of one class are the same if they keep within this share of their length of each other. */
const SAME_CURVE = 0.01;
const COMPARED_POINTS = 16;

/**
 * The shortest curves between two points of one connected part of a domain. `solveRoute` gets polylines in the domain
 * that need not start at `from` or end at `to`, and returns the geodesic that is homotopic to each.
 */
export function shortestCurves(
  domain: Domain,
  from: Point,
  to: Point,
  request: RouteRequest,
  solveRoute: RouteSolver,
): Solution {
  const only = (route: readonly Point[]): Solution => ({ curves: [solveRoute(route)], truncated: false });
  if (!request.weight && separation(from, to) < CLOSE * domain.clearance(from)) return only([from, to]);
  const graph = routeGraph(domain, from, to, request.weight);
  if (graph.slack.relative === 0) return only(routeAlong(graph, pathThrough(graph, graph.end)));

  const surveys = new Surveys(domain, graph, solveRoute);
  const solveWith =
    (solver: RouteSolver) =>
    (route: readonly Point[]): Solved => ({ key: graph.windings.ofRoute(route), route, curve: solver(route) });
  const solve = solveWith(solveRoute);
  const routes = candidateRoutes(graph, surveys).map((label) => routeOf(graph, label));
  if (request.weight) routes.push(...valleyRoutes(graph, routes));
  const { estimateRoute } = request;
  const estimates = estimateRoute && routes.length > 1 ? solveAll(routes, solveWith(estimateRoute)) : undefined;
  if (estimates?.some(isUnsettled)) return bestOf(estimates, { limit: 1, doubt: 0 });
  const contenders = estimates ? distinct(shortest(estimates)).map(({ route }) => route) : routes;
  const solved = distinct(solveAll(contenders, solve));
  if (request.limit > 1) addTies(solved, { domain, graph, ties: surveys.ties, limit: request.limit, solve });
  return bestOf(solved, { limit: request.limit, doubt: surveys.doubt });
}

function isUnsettled({ curve }: Solved): boolean {
  return curve.error >= curve.distance;
}

/** Stops at a route of which nothing could be learnt, since no other can then be shown to be the shortest. */
function solveAll(routes: readonly (readonly Point[])[], solve: (route: readonly Point[]) => Solved): Solved[] {
  const solved: Solved[] = [];
  for (const route of routes) {
    solved.push(solve(route));
    if (isUnsettled(solved[solved.length - 1])) break;
  }
  return solved;
}

function bestOf(solved: readonly Solved[], { limit, doubt }: { limit: number; doubt: number }): Solution {
  const lowest = Math.min(...solved.map(({ curve }) => curve.distance - curve.error));
  const [best, ...others] = shortest(solved).map(({ curve }) => curve);
  const curves = [withErrorAtLeast(best, best.distance - lowest + doubt), ...others];
  return { curves: curves.slice(0, limit), truncated: curves.length > limit };
}

/** The best, and those that their errors do not part from it. */
function shortest(solved: readonly Solved[]): Solved[] {
  const sorted = [...solved].sort((a, b) => a.curve.distance - b.curve.distance);
  const best = sorted[0].curve;
  return sorted.filter(({ curve }) => tiesWith(curve, best));
}

/** Two valleys of a caller's weight may turn out to be one. */
function distinct(solved: readonly Solved[]): Solved[] {
  const isSame = (a: Curve, b: Curve): boolean =>
    Array.from({ length: COMPARED_POINTS }, (_, i) => (i + 0.5) / COMPARED_POINTS).every((share) => {
      const point = a.pointAt(share * a.distance);
      const width = separation(point, a.pointAt((share + SAME_CURVE) * a.distance));
      return separation(point, b.pointAt(share * b.distance)) < width;
    });
  const kept: Solved[] = [];
  for (const found of [...solved].sort((a, b) => a.curve.distance - b.curve.distance)) {
    if (!kept.some(({ key, curve }) => key === found.key && isSame(curve, found.curve))) kept.push(found);
  }
  return kept;
}

interface TieSearch {
  readonly domain: Domain;
  readonly graph: RouteGraph;
  readonly ties: readonly Tie[];
  readonly limit: number;
  solve(route: readonly Point[]): Solved;
}

/** Brings back the classes that surveys dropped as ties, until there is one more shortest curve than the limit. */
function addTies(solved: Solved[], { domain, graph, ties, limit, solve }: TieSearch): void {
  const keys = new Set(solved.map(({ key }) => key));
  const tied = shortest(solved);
  const best = tied[0].curve;
  for (const { key, route } of tied) {
    for (const tie of ties) {
      if (tied.length > limit) return;
      if (keys.has(key - tie.keptKey + tie.droppedKey)) continue;
      const other = tiedRoute(route, tie, { domain, windings: graph.windings });
      if (!other) continue;
      const found = solve(other);
      keys.add(found.key);
      solved.push(found);
      if (tiesWith(found.curve, best)) tied.push(found);
    }
  }
}

/** Bounds that hold for one route stay true, and global ones never come with a choice of routes. */
function withErrorAtLeast(curve: Curve, error: number): Curve {
  if (error <= curve.error + Number.EPSILON * curve.distance) return curve;
  return {
    distance: curve.distance,
    error,
    method: curve.method,
    bounds: curve.bounds,
    path: () => curve.path(),
    pieces: curve.pieces?.bind(curve),
    pointAt: (distance) => curve.pointAt(distance),
    tangentAt: (distance) => curve.tangentAt(distance),
  };
}
