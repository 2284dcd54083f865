import { TangentGraph, TangentGraphOverflow } from "@hypath/core-as/internal";
import { boundaryOf } from "../domain/boundary.js";
import type { Domain } from "../domain/domain.js";
import { regionOf } from "../domain/regions.js";
import { InputError, SolveError } from "../errors.js";
import type { Solution, SolveRequest } from "../metric.js";
import { formatPoint, type Point, samePoint, separation } from "../point.js";
import { TautCurve } from "./taut-curve.js";

const DIRECTIONS = 32;
/** In slacks. */
const FURTHEST_NUDGE = 4096;

export function solveEuclidean(domain: Domain, from: Point, to: Point, request: SolveRequest): Solution {
  const { tolerance, limit, margin = 0 } = request;
  if (boundaryOf(domain).segmentClear(from, to, margin)) {
    return { curves: [new TautCurve([from, to], [], { margin, doubt: 0, isGlobal: true })], truncated: false };
  }
  return withGraph(domain, margin, 0, (graph) => {
    const [start, end] = [from, to].map((point) => withRoom(domain, graph, point, margin));
    // One tie more than the limit shows that there are more.
    const paths = graph.shortest(start, end, tolerance, limit > 1 ? limit + 1 : 1);
    if (paths.length === 0) {
      const cause =
        margin > 0 ? "the margin closes every gap between them" : "every gap between them is lost in rounding";
      throw new SolveError("no-path", `there is no path from ${formatPoint(from)} to ${formatPoint(to)}: ${cause}.`);
    }
    const doubt = 2 * (separation(from, start) + separation(to, end));
    const curves = paths.map((contacts) => new TautCurve([from, to], contacts, { margin, doubt, isGlobal: true }));
    return { curves: curves.sort((a, b) => a.distance - b.distance).slice(0, limit), truncated: curves.length > limit };
  });
}

export function solveEuclideanRoute(domain: Domain, route: readonly Point[], request: SolveRequest): Solution {
  const { margin = 0 } = request;
  const [from, to] = [route[0], route[route.length - 1]];
  if (regionOf(domain, from).walks.length === 1) return solveEuclidean(domain, from, to, request);
  const size = route.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  return withGraph(domain, margin, 2 ** Math.ceil(Math.log2(size)), (graph) => {
    const points = route
      .map((point) => withRoom(domain, graph, point, margin))
      .filter((point, i, all) => i === 0 || !samePoint(point, all[i - 1]));
    const tight = points.findIndex((point, i) => i > 0 && graph.crowding(points[i - 1], point) > 0);
    const contacts = tight < 0 && points.length > 1 ? graph.along(points) : undefined;
    if (!contacts) {
      const place = tight < 0 ? "" : ` on its way to ${formatPoint(points[tight])}`;
      const message = `route passes within rounding of an obstacle${place}. Lead it further away.`;
      throw new InputError("invalid-option", message, { argument: "route", at: points[tight] });
    }
    const doubt = 2 * (separation(from, points[0]) + separation(to, points[points.length - 1]));
    return { curves: [new TautCurve([from, to], contacts, { margin, doubt, isGlobal: false })], truncated: false };
  });
}

/** The distance alone, or Infinity if there is no path. After the first, each point costs a sweep and no search. */
export function euclideanDistance(domain: Domain, source: Point, point: Point, margin: number): number {
  if (boundaryOf(domain).segmentClear(source, point, margin)) return separation(source, point);
  return withGraph(domain, margin, 0, (graph) => {
    const [start, end] = [withRoom(domain, graph, source, margin), withRoom(domain, graph, point, margin)];
    return graph.distanceFrom(start, end);
  });
}

function withGraph<Result>(
  domain: Domain,
  margin: number,
  routeSize: number,
  use: (graph: TangentGraph) => Result,
): Result {
  try {
    return use(TangentGraph.of(boundaryOf(domain), margin, routeSize));
  } catch (error) {
    if (!(error instanceof TangentGraphOverflow)) throw error;
    throw new InputError(
      "limit-exceeded",
      "the search for a Euclidean path needs more than 2 GB. Simplify the domain.",
    );
  }
}

/** The point itself, unless it is within rounding of an obstacle: then one close by that is not. */
function withRoom(domain: Domain, graph: TangentGraph, point: Point, margin: number): Point {
  const slack = graph.crowding(point);
  if (slack === 0) return point;
  for (let step = 4 * slack; step <= FURTHEST_NUDGE * slack; step *= 2) {
    for (let k = 0; k < DIRECTIONS; k++) {
      const angle = (2 * Math.PI * k) / DIRECTIONS;
      const moved: Point = [point[0] + step * Math.cos(angle), point[1] + step * Math.sin(angle)];
      if (graph.crowding(moved) === 0 && boundaryOf(domain).segmentClear(point, moved, margin)) return moved;
    }
  }
  const message = `${formatPoint(point)} lies in a gap that is lost in rounding. Move it, or move the domain to the origin.`;
  throw new SolveError("crowded", message, { at: point });
}
