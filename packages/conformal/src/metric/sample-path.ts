import type { Domain, Point } from "@hypath/geometry";
import { abs, type Complex, cross, dot, subtract } from "../numeric/complex.js";

export interface Sample {
  /** The hyperbolic distance from the start. */
  readonly along: number;
  readonly point: Point;
  readonly tangent: Complex;
  /** The reciprocal of the density. */
  readonly width: number;
}

const SPACING = 0.08;
/** Beyond this the even spacing grows, and bends are found by bisection alone. */
const MOST_EVEN_STEPS = 5000;
/** A chord at this angle to an arc is longer in the metric by about 3e-4. */
const GREATEST_ANGLE = 0.04;
const SHORTEST_STEP = 1e-4;

/** Points of a geodesic, dense enough that the length of their polyline is within 1e-3 of its own. */
export function samplePath(domain: Domain, length: number, sampleAt: (along: number) => Sample): Point[] {
  let last = sampleAt(0);
  const path = [last.point];
  const extendTo = (next: Sample): void => {
    if (!followsCurve(domain, last, next)) {
      extendTo(sampleAt((last.along + next.along) / 2));
      extendTo(next);
      return;
    }
    // Within a few ulps of the boundary, rounding can put a point outside.
    if (next.width > 64 * resolution(next.point) || domain.contains(next.point)) path.push(next.point);
    last = next;
  };
  const steps = Math.min(Math.ceil(length / SPACING), MOST_EVEN_STEPS);
  for (let step = 1; step <= steps; step++) extendTo(sampleAt(length * (step / steps)));
  return path;
}

function followsCurve(domain: Domain, a: Sample, b: Sample): boolean {
  const step = b.along - a.along;
  const chord = subtract(b.point, a.point);
  const noise = 8 * resolution(a.point);
  if (step < SHORTEST_STEP || abs(chord) <= noise) return true;
  const slack = GREATEST_ANGLE * Math.min(abs(chord), a.width, b.width) + noise;
  if (!isAlong(a.tangent, chord, slack) || !isAlong(b.tangent, chord, slack)) return false;
  return step < 0.5 || a.width < noise || domain.sees(a.point, b.point);
}

function isAlong(tangent: Complex, chord: Complex, slack: number): boolean {
  return Math.abs(cross(tangent, chord)) <= slack && dot(tangent, chord) > 0;
}

function resolution(point: Point): number {
  return Number.EPSILON * abs(point);
}
