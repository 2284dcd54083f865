import { tiesWith, withErrorAtLeast } from "../curves.js";
import type { FreeSpace } from "../margin/free-space.js";
import type { Curve, Solution, SolveRequest } from "../metric.js";
import { type Point, separation } from "../point.js";
import type { PathWeight } from "../weights/path-weight.js";
import { candidateRoutes } from "./candidate-routes.js";
import { Dominance, type Tie } from "./dominance.js";
import { hillRoutes } from "./hill-routes.js";
import { routeOf } from "./label.js";
import type { RouteSolver } from "./prefix-solver.js";
import { pathThrough, type RouteGraph, routeAlong, routeGraph } from "./route-graph.js";
import { tiedRoute } from "./tied-route.js";
import { floorRoutes, valleyRoutes } from "./valley-routes.js";

export interface RouteRequest extends SolveRequest {
  /** 1/d unless given. */
  readonly weight?: PathWeight;
  /** A cheaper and rougher solver, which sifts the routes before the precise one gets them. */
  readonly estimateRoute?: RouteSolver;
  /** A rougher one still, for the parts of routes that are compared during the search. */
  readonly sketchRoute?: RouteSolver;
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
const NEARBY = 0.1;
const MOST_FAILURES = 3;
const COMPARED_POINTS = 16;
const MOST_HILL_ROUNDS = 8;

/**
 * The shortest curves between two points of one connected part of a domain. `solveRoute` gets polylines in the domain
 * that need not start at `from` or end at `to`, and returns the geodesic that is homotopic to each.
 */
export function shortestCurves(
  space: FreeSpace,
  from: Point,
  to: Point,
  request: RouteRequest,
  solveRoute: RouteSolver,
): Solution {
  const only = (route: readonly Point[]): Solution => ({ curves: [solveRoute(route)], truncated: false });
  if (!request.weight && separation(from, to) < CLOSE * space.clearance(from)) return only([from, to]);
  const graph = routeGraph(space, from, to, request.weight);
  if (graph.slack.relative === 0) return only(routeAlong(graph, pathThrough(graph, graph.end)));

  const dominance = new Dominance(space, graph, solveRoute, request.sketchRoute);
  const solveWith =
    (solver: RouteSolver) =>
    (route: readonly Point[]): Solved => ({ key: graph.windings.ofRoute(route), route, curve: solver(route) });
  const solve = solveWith(solveRoute);
  const routes = candidateRoutes(graph, dominance).map((label) => routeOf(graph, label));
  if (request.weight && !request.weight.isUnique) routes.push(...valleyRoutes(graph, routes));
  if (graph.nodes.some((node) => node.onFloor)) routes.push(...floorRoutes(space, graph));
  const { estimateRoute } = request;
  const estimates = estimateRoute && routes.length > 1 ? solveAll(routes, solveWith(estimateRoute)) : undefined;
  if (estimates?.some(isUnsettled)) return bestOf(estimates, { limit: 1, doubt: 0 });
  const precisely = (valley: readonly Solved[]): Solved => solveValley(valley, solve, request.tolerance);
  const solved = distinct(estimates ? leadingValleys(estimates).map(precisely) : solveAll(routes, solve));
  if (request.weight?.usesPosition) addHillRoutes(solved, { space, graph, weight: request.weight, solve });
  if (request.limit > 1) addTies(solved, { space, graph, ties: dominance.ties, limit: request.limit, solve });
  return bestOf(solved, { limit: request.limit, doubt: dominance.doubt });
}

function isUnsettled({ curve }: Solved): boolean {
  return curve.error >= curve.distance;
}

/** A route that did not settle is left out if another did nearby. Any other such route leaves the shortest in doubt. */
function solveAll(routes: readonly (readonly Point[])[], solve: (route: readonly Point[]) => Solved): Solved[] {
  const solved: Solved[] = [];
  for (const route of routes) {
    solved.push(solve(route));
    if (solved.filter(isUnsettled).length === MOST_FAILURES) return solved;
  }
  const settled = solved.filter((each) => !isUnsettled(each));
  const standsFor = (other: Solved, failed: Solved): boolean =>
    other.curve.distance - other.curve.error <= failed.curve.distance && isSame(other, failed, NEARBY);
  return solved.filter((each) => !isUnsettled(each) || !settled.some((other) => standsFor(other, each)));
}

/** The estimates that may be the shortest, grouped by the curve that they led to, and in the graph's order within that. */
function leadingValleys(estimates: readonly Solved[]): Solved[][] {
  const leading = shortest(estimates);
  const valleys: Solved[][] = [];
  for (const estimate of estimates.filter((each) => leading.includes(each))) {
    const valley = valleys.find(([first]) => isSame(first, estimate, SAME_CURVE));
    if (valley) valley.push(estimate);
    else valleys.push([estimate]);
  }
  return valleys;
}

/** Any route of a valley will do, so the first that meets the tolerance is taken. */
function solveValley(valley: readonly Solved[], solve: (route: readonly Point[]) => Solved, tolerance: number): Solved {
  const attempts: Solved[] = [];
  const known = Math.min(...valley.map(({ curve }) => curve.distance + curve.error));
  for (const { route } of valley.slice(0, MOST_FAILURES)) {
    const own = solve(route);
    // A precise curve that is longer than a rough one of its valley is caught on something.
    const found = { ...own, curve: withErrorAtLeast(own.curve, own.curve.distance - known) };
    if (found.curve.error <= tolerance * found.curve.distance) return found;
    attempts.push(found);
  }
  return attempts.reduce((best, found) => (found.curve.error < best.curve.error ? found : best));
}

function bestOf(solved: readonly Solved[], { limit, doubt }: { limit: number; doubt: number }): Solution {
  const lowest = Math.min(...solved.map(({ curve }) => curve.distance - curve.error));
  const [best, ...others] = shortest(solved).map(({ curve }) => curve);
  const curves = [withErrorAtLeast(best, best.distance - lowest + doubt), ...others];
  return { curves: curves.slice(0, limit), truncated: curves.length > limit };
}

function byLength(solved: readonly Solved[]): Solved[] {
  return [...solved].sort((a, b) => a.curve.distance - b.curve.distance);
}

/** The best, and those that their errors do not part from it. */
function shortest(solved: readonly Solved[]): Solved[] {
  const sorted = byLength(solved);
  const best = sorted[0].curve;
  return sorted.filter(({ curve }) => tiesWith(curve, best));
}

/** True if two curves are of one class, and keep within a share of their length of each other. */
function isSame({ key, curve: a }: Solved, { key: otherKey, curve: b }: Solved, within: number): boolean {
  const shares = Array.from({ length: COMPARED_POINTS }, (_, i) => (i + 0.5) / COMPARED_POINTS);
  return (
    key === otherKey &&
    shares.every((share) => {
      const point = a.pointAt(share * a.distance);
      const width = separation(point, a.pointAt((share < 0.5 ? share + within : share - within) * a.distance));
      return separation(point, b.pointAt(share * b.distance)) < width;
    })
  );
}

/** Two valleys of a caller's weight may turn out to be one. The shortest comes first. */
function distinct(solved: readonly Solved[]): Solved[] {
  const kept: Solved[] = [];
  for (const found of byLength(solved)) if (!kept.some((other) => isSame(other, found, SAME_CURVE))) kept.push(found);
  return kept;
}

/** Tries the other side of each small hill that the best curve bends round, for as long as that gains. */
function addHillRoutes(
  solved: Solved[],
  search: Pick<TieSearch, "space" | "graph" | "solve"> & { weight: PathWeight },
): void {
  const { space, graph, weight, solve } = search;
  const size = graph.nodes.reduce((most, node) => Math.max(most, node.size), 0);
  for (let round = 0; round < MOST_HILL_ROUNDS && !solved.some(isUnsettled); round++) {
    const [best] = shortest(solved);
    const others = hillRoutes(space, best, weight, size).map(solve);
    solved.splice(0, solved.length, ...distinct([...solved, ...others]));
    if (tiesWith(best.curve, solved[0].curve)) return;
  }
}

interface TieSearch {
  readonly space: FreeSpace;
  readonly graph: RouteGraph;
  readonly ties: readonly Tie[];
  readonly limit: number;
  solve(route: readonly Point[]): Solved;
}

/** Brings back the classes that were pruned as ties, until there is one more shortest curve than the limit. */
function addTies(solved: Solved[], { space, graph, ties, limit, solve }: TieSearch): void {
  const keys = new Set(solved.map(({ key }) => key));
  const tied = shortest(solved);
  const best = tied[0].curve;
  for (const { key, route } of tied) {
    for (const tie of ties) {
      if (tied.length > limit) return;
      if (keys.has(key - tie.keptKey + tie.droppedKey)) continue;
      const other = tiedRoute(route, tie, { space, windings: graph.windings });
      if (!other) continue;
      const found = solve(other);
      keys.add(found.key);
      solved.push(found);
      if (tiesWith(found.curve, best)) tied.push(found);
    }
  }
}
