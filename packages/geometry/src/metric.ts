import type { Domain } from "./domain/domain.js";
import type { Point } from "./point.js";
import type { Bounds, Method, Piece } from "./result.js";

/** A solved geodesic. Its path and pieces are computed only when asked for. */
export interface Curve {
  readonly distance: number;
  /** Absolute, and never optimistic. */
  readonly error: number;
  readonly method: Method;
  readonly bounds?: Bounds;
  /** The distances of the points that it was asked to pass through. */
  readonly stops?: readonly number[];
  readonly routeProved?: boolean;
  path(): Point[];
  pieces?(): Piece[];
  /** The point at a distance in [0, `distance`] from the start. */
  pointAt(distance: number): Point;
  /** The Euclidean unit tangent at that point. */
  tangentAt(distance: number): Point;
}

export interface SolveRequest {
  /** Relative. A solver that misses it returns its best curve with an honest `error`; the caller reports the miss. */
  readonly tolerance: number;
  /** The most tied curves to return. With 1, any shortest one will do. */
  readonly limit: number;
  /**
   * 0 unless given. Solve in the set where the clearance exceeds it, with `d` the clearance less the margin. The ends
   * then lie in one connected part of that set, and a route within it.
   */
  readonly margin?: number;
}

export interface Solution {
  /** The shortest curves, the best first. */
  readonly curves: readonly Curve[];
  /** True if there are more ties than the limit. */
  readonly truncated: boolean;
}

/** The weight at (x, y), whose distance to the boundary is d. */
export type Weight = (x: number, y: number, d: number) => number;

/** [E, F, G] of ds² = E dx² + 2F dx dy + G dy² at (x, y), whose distance to the boundary is d. */
export type Tensor = (x: number, y: number, d: number) => readonly [number, number, number];

/** The height of a surface over (x, y). */
export type Height = (x: number, y: number) => number;

/** Distances between points that are each prepared once, as the grid's `distance` rule needs. */
export interface Chart<Located = unknown> {
  locate(point: Point): Located;
  distance(a: Located, b: Located): number;
}

/** A conformal metric w |dz|, or a Riemannian one. Balls, fields, polygons and batches are written against this. */
export interface Metric {
  readonly name: string;
  readonly defaultTolerance: number;
  /** Set if `solve` and `solveRoute` honour a request's `margin`. Without it, a margin is refused. */
  readonly takesMargin?: boolean;
  /** The density in a domain, beyond a margin if it takes one. Throws if the metric does not support the domain. */
  density(domain: Domain, margin?: number): Weight;
  /** Set if lengths depend on the direction. `density` is then the root of the area element, (EG − F²)^¼. */
  tensor?(domain: Domain): Tensor;
  /** The two points are distinct, and inside one connected part of the domain. */
  solve(domain: Domain, from: Point, to: Point, request: SolveRequest): Solution;
  /** The shortest curves that go round the obstacles as a polyline in the domain does. Its two ends are distinct. */
  solveRoute?(domain: Domain, route: readonly Point[], request: SolveRequest): Solution;
  chart?(domain: Domain, margin?: number): Chart;
}
