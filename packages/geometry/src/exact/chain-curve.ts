import type { Chain } from "@hypath/core-as/internal";
import { describeSite } from "../medial/diagram-of.js";
import type { Curve } from "../metric.js";
import type { Point } from "../point.js";
import type { Bounds, Piece } from "../result.js";

/** A chain with a larger relative error than this is not yet the geodesic, whatever the tolerance. */
export const TAUT = 2e-13;

export function isTaut(curve: Curve | undefined): boolean {
  return curve !== undefined && curve.error <= TAUT * curve.distance && curve.distance < Number.POSITIVE_INFINITY;
}

/** A geodesic as a chain of closed-form links. */
export class ChainCurve implements Curve {
  readonly method = "exact";
  readonly distance: number;
  readonly error: number;
  readonly bounds: Bounds;
  readonly #chain: Chain;

  constructor(chain: Chain, simplyConnected: boolean) {
    const { length, error, lower, upper } = chain;
    this.distance = length;
    this.error = error;
    // Two routes together go around some of the boundary, and such a loop is at least 2π long.
    this.bounds = { lower, upper, global: simplyConnected || upper < Math.PI };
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
