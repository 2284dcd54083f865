import { type Domain, shapeOf } from "../domain/domain.js";
import { regionOf } from "../domain/regions.js";
import type { Curve, Metric, Tensor, Weight } from "../metric.js";
import { chosenMargin, chosenMetric, chosenTolerance, type MetricOptions } from "../options.js";
import { type Point, samePoint, separation } from "../point.js";
import { solve, standstill } from "../solve.js";
import { dot, minus, moved } from "./vectors.js";

/** A domain with a metric on it. */
export class Space {
  readonly metric: Metric;
  readonly tolerance: number;
  readonly margin: number;
  readonly weight: Weight;
  /** Set if lengths depend on the direction. */
  readonly tensor?: Tensor;

  constructor(
    readonly domain: Domain,
    options: MetricOptions,
  ) {
    // Throws for what is not a Domain, before a metric trips over it.
    shapeOf(domain);
    this.metric = chosenMetric(options);
    this.tolerance = chosenTolerance(options, this.metric);
    this.margin = chosenMargin(options, this.metric);
    this.weight = this.metric.density(domain, this.margin);
    this.tensor = this.metric.tensor?.(domain);
  }

  /** The `d` of the metric: the distance to the boundary less the margin. It is negative within the margin. */
  clearance(point: Point): number {
    return this.domain.clearance(point) - this.margin;
  }

  /** True if the whole segment lies in the domain and clear of the margin. */
  sees(a: Point, b: Point): boolean {
    const { index } = shapeOf(this.domain);
    return this.margin > 0 ? index.encloses(...a) && index.segmentClear(a, b, this.margin) : this.domain.sees(a, b);
  }

  contains(point: Point): boolean {
    return this.sees(point, point);
  }

  /** The nearest point of the boundary, or of the margin's edge. */
  footOf(point: Point): Point {
    const foot = this.domain.nearestBoundaryPoint(point);
    return this.margin > 0 ? moved(foot, minus(point, foot), this.margin / separation(point, foot)) : foot;
  }

  /** The Euclidean unit normal and the steepness of the distance, where a geodesic arrives along a unit tangent. */
  gradientAt(point: Point, tangent: Point): { normal: Point; density: number } {
    const clearance = this.clearance(point);
    if (!this.tensor) return { normal: tangent, density: this.weight(point[0], point[1], clearance) };
    const [e, f, g] = this.tensor(point[0], point[1], clearance);
    const [x, y] = [e * tangent[0] + f * tangent[1], f * tangent[0] + g * tangent[1]];
    const size = Math.hypot(x, y);
    return { normal: [x / size, y / size], density: size / Math.sqrt(dot([x, y], tangent)) };
  }

  /** The cosine of the angle, in the metric, between two Euclidean unit vectors at a point. */
  cosine(point: Point, a: Point, b: Point): number {
    if (!this.tensor) return dot(a, b);
    const [first, second] = [this.gradientAt(point, a), this.gradientAt(point, b)];
    return (first.density * dot(first.normal, b)) / (second.density * dot(second.normal, b));
  }

  /** True for the metrics that are known to be complete and of curvature at most 0, unlike a caller's own. */
  get isHyperbolicType(): boolean {
    return this.metric.name === "quasihyperbolic" || this.metric.name === "hyperbolic";
  }

  /** True if the part that holds the point is CAT(0): distances are then convex along geodesics. */
  isConvexAt(point: Point): boolean {
    return this.isHyperbolicType && regionOf(this.domain, point).walks.length === 1;
  }

  /** A shortest curve between the caller's points. Throws rather than miss the tolerance. */
  checkedCurve(from: Point, to: Point): Curve {
    const { domain, metric, tolerance, margin } = this;
    return solve(domain, from, to, { metric, tolerance, margin, limit: 1 }).curves[0];
  }

  /** A shortest curve between points that are known to be connected. Its `error` may miss the tolerance. */
  curve(from: Point, to: Point, tolerance = this.tolerance): Curve {
    if (samePoint(from, to)) return standstill(from);
    const request = { tolerance: Math.min(tolerance, this.metric.defaultTolerance), margin: this.margin, limit: 1 };
    return this.metric.solve(this.domain, from, to, request).curves[0];
  }
}
