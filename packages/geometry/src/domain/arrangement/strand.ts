import type { BoundaryChain } from "@hypath/core-as/internal";
import type { Point } from "../../point.js";
import type { Arc } from "../arc.js";
import type { Feature } from "../features.js";

/** A feature, with a vertex added wherever something meets it. */
export interface Strand extends BoundaryChain {
  readonly feature: Feature;
  /** For each point, the side of the feature that the side starting there is part of. Absent if nothing moved. */
  readonly origins?: readonly number[];
}

/** A side of a strand, or the whole of a circle or point. */
export interface StrandSite {
  readonly strand: Strand;
  /** The number that the index gives it. */
  readonly id: number;
  readonly a: Point;
  readonly b: Point;
  /** Set if the side is curved. */
  readonly arc?: Arc;
}

export function strandOf(feature: Feature): Strand {
  const { kind, points, bulges, radius, gain } = feature;
  return { kind, points, bulges, radius, gain, feature };
}
