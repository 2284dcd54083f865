import type { TangentGraph } from "@hypath/core-as/internal";
import { boxOf } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import { regionOf } from "../domain/regions.js";
import { InputError, SolveError } from "../errors.js";
import { closedGapError } from "../margin/closed-gaps.js";
import { FreeSpace } from "../margin/free-space.js";
import type { Solution, SolveRequest } from "../metric.js";
import { formatPoint, type Point, samePoint, separation } from "../point.js";
import { withGraph, withRoom } from "./graph-access.js";
import { TautCurve } from "./taut-curve.js";

export function solveEuclidean(domain: Domain, from: Point, to: Point, request: SolveRequest): Solution {
  const { tolerance, limit } = request;
  const space = new FreeSpace(domain, request.margin);
  // A detour round a corner that the segment nearly touches is no second path.
  if (space.sees(from, to)) {
    return { curves: [new TautCurve([from, to], [], { space, doubt: 0, isGlobal: true })], truncated: false };
  }
  return withGraph(space, (graph) => {
    const [start, end] = [withRoom(space, graph, from), withRoom(space, graph, to)];
    // One tie more than the limit shows that there are more.
    const paths = graph.shortest(start, end, tolerance, limit > 1 ? limit + 1 : 1);
    if (paths.length === 0) throw space.margin > 0 ? closedGapError(domain, from, to) : lostInRounding(from, to);
    const doubt = 2 * (separation(from, start) + separation(to, end));
    const curves = paths.map((contacts) => new TautCurve([from, to], contacts, { space, doubt, isGlobal: true }));
    return { curves: curves.sort((a, b) => a.distance - b.distance).slice(0, limit), truncated: curves.length > limit };
  });
}

export function solveEuclideanRoute(domain: Domain, route: readonly Point[], request: SolveRequest): Solution {
  const space = new FreeSpace(domain, request.margin);
  const [from, to] = [route[0], route[route.length - 1]];
  if (regionOf(domain, from, boxOf(route)).walks.length === 1) return solveEuclidean(domain, from, to, request);
  const size = route.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  // Routes of about one size share a graph.
  return withGraph(space, (graph) => pulledTaut(space, graph, route), 2 ** Math.ceil(Math.log2(size)));
}

function pulledTaut(space: FreeSpace, graph: TangentGraph, route: readonly Point[]): Solution {
  const [from, to] = [route[0], route[route.length - 1]];
  const points = route
    .map((point) => withRoom(space, graph, point))
    .filter((point, i, all) => i === 0 || !samePoint(point, all[i - 1]));
  const tight = points.findIndex((point, i) => i > 0 && graph.crowding(points[i - 1], point) > 0);
  const contacts = tight < 0 && points.length > 1 ? graph.along(points) : undefined;
  if (!contacts) {
    const place = tight < 0 ? "" : ` on its way to ${formatPoint(points[tight])}`;
    const message = `route passes within rounding of an obstacle${place}. Lead it further away.`;
    throw new InputError("invalid-option", message, { argument: "route", at: points[tight] });
  }
  const doubt = 2 * (separation(from, points[0]) + separation(to, points[points.length - 1]));
  return { curves: [new TautCurve([from, to], contacts, { space, doubt, isGlobal: false })], truncated: false };
}

function lostInRounding(from: Point, to: Point): SolveError {
  const fault = `every gap between ${formatPoint(from)} and ${formatPoint(to)} is lost in rounding`;
  return new SolveError("crowded", `${fault}. Widen one, or move the domain to the origin.`);
}
