import type { Point } from "../point.js";

/** A side or a circular arc of the boundary, with the domain on its left. */
export interface BoundaryStep {
  readonly from: Point;
  /** Equal to `from` for a puncture and for a whole circle. */
  readonly to: Point;
  readonly circle?: { readonly center: Point; readonly radius: number; readonly clockwise: boolean };
  /** Set with `circle` on an arc of a ring: tan(θ / 4), where the step turns left by θ. It keeps a flat arc's digits. */
  readonly bulge?: number;
  /** Set on the artificial sides that close off an unbounded domain. */
  readonly far?: true;
  /**
   * Set if the step is only part of a side: that side's ends, in the step's direction. A point where a side was split
   * is rounded, so distances that must keep their digits very near the side are measured to this line.
   */
  readonly carrier?: readonly [Point, Point];
}

/** Two points of a side's line, or a circle. Its radius is 0 for a point, and negative where the region is inside. */
export type DiagramSite =
  { readonly from: Point; readonly to: Point } | { readonly center: Point; readonly radius: number };

/** A point of a curve, with the unit tangent there. */
export interface CurvePoint {
  readonly point: Point;
  readonly tangent: Point;
  readonly clearance: number;
}

export function curvePointOf(numbers: Float64Array): CurvePoint {
  return { point: [numbers[0], numbers[1]], tangent: [numbers[2], numbers[3]], clearance: numbers[4] };
}

export function siteOf(numbers: Float64Array): DiagramSite {
  const first: Point = [numbers[0], numbers[1]];
  return numbers.length === 4 ? { from: first, to: [numbers[2], numbers[3]] } : { center: first, radius: numbers[2] };
}
