import type { Fan, Spread } from "@hypath/core-as/internal";
import type { FreeSpace } from "../margin/free-space.js";
import { type Point, separation } from "../point.js";
import { withGraph, withRoom } from "./graph-access.js";

/** The Euclidean distances from one point to many. They share one search, made when the first needs it. */
export class DistancesFrom {
  #spread?: Spread;

  constructor(
    readonly space: FreeSpace,
    readonly source: Point,
    readonly reach = Infinity,
  ) {}

  /** Infinity if there is no path within reach. */
  to(point: Point): number {
    const { space, source, reach } = this;
    const straight = separation(source, point);
    if (straight > reach) return Infinity;
    if (space.sees(source, point)) return straight;
    return withGraph(space, (graph) => graph.distanceIn(this.#spreadOnce(), withRoom(space, graph, point)));
  }

  /** One for each shortest path to a bend within reach. */
  fans(): Fan[] {
    return withGraph(this.space, (graph) => graph.fansOf(this.#spreadOnce()));
  }

  #spreadOnce(): Spread {
    const { space, source, reach } = this;
    this.#spread ??= { source: withGraph(space, (graph) => withRoom(space, graph, source)), reach };
    return this.#spread;
  }
}
