export type Point = readonly [x: number, y: number];

/** A side or a circular arc of the boundary, with the region on its left. A walk of one side is a puncture. */
export interface BoundaryStep {
  readonly from: Point;
  readonly to: Point;
  readonly circle?: { readonly center: Point; readonly radius: number; readonly clockwise: boolean };
  /** Set on sides that are left out of the medial axis. */
  readonly far?: true;
  /** Two exact points of the side's line, if its ends are only near it. */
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
