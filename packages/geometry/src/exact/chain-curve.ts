import type { Chain } from "@hypath/core-as/internal";
import { describeSite } from "../medial/diagram-of.js";
import type { Curve } from "../metric.js";
import type { Point } from "../point.js";
import type { Bounds, Piece } from "../result.js";

/** A geodesic as a chain of closed-form links. */
export class ChainCurve implements Curve {
  readonly method = "exact";
  readonly distance: number;
  readonly error: number;
  readonly bounds: Bounds;
  readonly #chain: Chain;

  /** No path on another route is shorter than `lowerElsewhere`. Without it, the bounds are for this route alone. */
  constructor(chain: Chain, lowerElsewhere?: number) {
    const { length, error, upper } = chain;
    const lower = Math.min(chain.lower, lowerElsewhere ?? Infinity);
    this.distance = length;
    this.error = Math.max(error, length - (lowerElsewhere ?? length));
    this.bounds = { lower, upper, global: lowerElsewhere !== undefined };
    this.#chain = chain;
  }

  path(): Point[] {
    return this.#chain.path();
  }

  pieces(): Piece[] {
    return this.#chain
      .pieces()
      .map(({ shape, sites, from, to, length }) =>
        Object.assign(shape, { sites: sites.map(describeSite), from, to, length }),
      );
  }

  pointAt(distance: number): Point {
    return this.#chain.at(distance).point;
  }

  tangentAt(distance: number): Point {
    return this.#chain.at(distance).tangent;
  }
}
