import type { Point } from "./point.js";

/** A part of the boundary that is nearest to a piece. A side is given by two of its points. */
export type Site =
  | { readonly type: "side"; readonly from: Point; readonly to: Point }
  | { readonly type: "point"; readonly at: Point }
  | { readonly type: "circle"; readonly center: Point; readonly radius: number };

export type PieceShape =
  /** A circular arc orthogonal to the line of the nearest side. A Euclidean one goes round its site, to the left by `turn`. */
  | { readonly kind: "arc"; readonly center: Point; readonly radius: number; readonly turn?: number }
  /** Straight towards or away from the nearest site. A Euclidean one has no sites. */
  | { readonly kind: "line" }
  /** center + (from − center) exp(t (growth + i turn)) for t in [0, 1]. */
  | { readonly kind: "spiral"; readonly center: Point; readonly growth: number; readonly turn: number }
  /** Beside a circle, or a point with a margin: r sin ψ / d equals `constant`, where ψ is the angle to the radius. */
  | { readonly kind: "clairaut"; readonly center: Point; readonly constant: number }
  /** Along the medial axis of two sides, two points or two equal circles. */
  | { readonly kind: "axis-line" }
  /** Along the medial axis of a side and a point or a circle, whose centre is the focus. */
  | { readonly kind: "axis-parabola"; readonly focus: Point }
  /** Along the medial axis of a circle and a point or another circle: an ellipse or a hyperbola about their centres. */
  | { readonly kind: "axis-conic"; readonly foci: readonly [Point, Point] };

/** One closed-form part of a quasihyperbolic or Euclidean geodesic. `length` is measured in the metric. */
export type Piece = PieceShape & {
  readonly sites: readonly Site[];
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
};

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
  /** False if the bounds are proved for this route around the obstacles only. */
  readonly global: boolean;
}

export type Method = "exact" | "polyline" | "grid" | "closed-form" | "schwarz-christoffel" | "charts";

/** A result. Its fields are plain data: JSON and structured cloning keep them all. */
export interface Geodesic {
  /** The distance; with `grid`, the length in the paper's graph. */
  readonly distance: number;
  /** An estimate of the absolute error that is never optimistic; null with `grid`. */
  readonly error: number | null;
  /** Points from start to end. The polyline's own length is within 1e-3 of `distance`; with `grid`, the nodes. */
  readonly path: readonly Point[];
  /** The curve's own length, in the units of the domain. */
  readonly euclideanLength: number;
  /** The least distance from the curve to the boundary as given, whatever the margin. */
  readonly leastClearance: number;
  /** The margin that was asked for, if any. */
  readonly margin?: number;
  readonly method: Method;
  readonly pieces?: readonly Piece[];
  readonly bounds?: Bounds;
  /** With the polyline method: false if the path is locally shortest, and only a search says that no other is shorter. */
  readonly routeProved?: boolean;
  /** The point at the given distance from the start, measured in the metric. */
  pointAt(distance: number): Point;
}
