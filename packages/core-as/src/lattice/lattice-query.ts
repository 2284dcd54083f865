import type { Point } from "../point.js";

/** The points (x0 + j h, y0 + k h), joined at the offsets with m² ≤ i² + j² ≤ 2m². */
export interface Lattice {
  readonly x0: number;
  readonly y0: number;
  readonly h: number;
  readonly m: number;
  readonly columns: number;
  readonly rows: number;
  /** How far nodes and edges keep from the boundary, or from the margin. */
  readonly guard: number;
  /** By how much an inserted end's edge may be shorter than m h or longer than √2 m h. */
  readonly slack: number;
  /** A bound on the rounding error of a coordinate. */
  readonly rounding: number;
}

/** Distances between points that are each prepared once. They must obey the triangle inequality. */
export interface LatticeMetric<Located = unknown> {
  locate(point: Point): Located;
  distance(a: Located, b: Located): number;
}

/** The caller has checked all of this, and checks what its callbacks return. */
export interface LatticeQuery {
  /** The image of a `BoundaryIndex`. */
  readonly boundary: Uint8Array;
  readonly lattice: Lattice;
  readonly from: Point;
  readonly to: Point;
  /** d is the clearance less this. */
  readonly margin: number;
  readonly endpoints: "snap" | "insert";
  readonly rule: "min" | "integral" | "distance";
  /** The density; 1 / d unless given. */
  readonly weight?: (x: number, y: number, d: number) => number;
  /** The distance that belongs to `weight`. The `distance` rule needs it, and it speeds up the `integral` rule. */
  readonly metric?: LatticeMetric;
  readonly onProgress?: (fraction: number) => void;
}

export interface LatticePath {
  readonly distance: number;
  readonly path: Point[];
  /** The distance from the start to each point of the path. */
  readonly lengths: number[];
}

export type LatticeFailure =
  | { readonly failure: "from-not-joined" | "to-not-joined" | "not-connected" | "unsteady-weight" | "out-of-memory" }
  | { readonly failure: "rough-weight"; readonly at: Point };
