import { TangentGraph, TangentGraphOverflow } from "@hypath/core-as/internal";
import { InputError, SolveError } from "../errors.js";
import type { FreeSpace } from "../margin/free-space.js";
import { formatPoint, type Point } from "../point.js";

const DIRECTIONS = 32;
/** In slacks. */
const FURTHEST_NUDGE = 4096;

/** `routeSize` is as for `TangentGraph.of`. */
export function withGraph<Result>(space: FreeSpace, use: (graph: TangentGraph) => Result, routeSize = 0): Result {
  try {
    return use(TangentGraph.of(space.boundary, space.margin, routeSize));
  } catch (error) {
    if (!(error instanceof TangentGraphOverflow)) throw error;
    const message = "the search for a Euclidean path needs more than 2 GB. Simplify the domain.";
    throw new InputError("limit-exceeded", message);
  }
}

/** The point itself, unless it is within rounding of an obstacle: then one close by that is not. */
export function withRoom(space: FreeSpace, graph: TangentGraph, point: Point): Point {
  const slack = graph.crowding(point);
  if (slack === 0) return point;
  for (let step = 4 * slack; step <= FURTHEST_NUDGE * slack; step *= 2) {
    for (let k = 0; k < DIRECTIONS; k++) {
      const angle = (2 * Math.PI * k) / DIRECTIONS;
      const moved: Point = [point[0] + step * Math.cos(angle), point[1] + step * Math.sin(angle)];
      if (graph.crowding(moved) === 0 && space.sees(point, moved)) return moved;
    }
  }
  const message = `${formatPoint(point)} lies in a gap that is lost in rounding. Move it, or move the domain to the origin.`;
  throw new SolveError("crowded", message, { at: point });
}
