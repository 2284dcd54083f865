// Where sides and circles meet. `tolerance` is the gap that counts as touching.
import { type Point, separation } from "../../point.js";
import type { Arc, Circle } from "../arc.js";
import { ahead, cross, signedDistance } from "../predicates.js";

export interface Segment {
  readonly a: Point;
  readonly b: Point;
  readonly arc?: Arc;
}

/** True if the foot of p on the segment's line is strictly between its ends. */
export function isAbreast({ a, b }: Segment, p: Point): boolean {
  return ahead(a, b, p) > 0 && ahead(b, a, p) > 0;
}

/** The sine of the angle between two segments. The larger it is, the better their crossing point is known. */
export function steepness(s: Segment, t: Segment): number {
  const area = (s.b[0] - s.a[0]) * (t.b[1] - t.a[1]) - (s.b[1] - s.a[1]) * (t.b[0] - t.a[0]);
  return Math.abs(area) / separation(s.a, s.b) / separation(t.a, t.b);
}

/** The point where each segment passes through the inside of the other, if there is one. */
export function crossingOf(s: Segment, t: Segment): Point | undefined {
  const [atA, atB] = [cross(t.a, t.b, s.a), cross(t.a, t.b, s.b)];
  if (Math.sign(atA) * Math.sign(atB) >= 0) return undefined;
  if (Math.sign(cross(s.a, s.b, t.a)) * Math.sign(cross(s.a, s.b, t.b)) >= 0) return undefined;
  // Start from the nearer end, which loses the fewest digits.
  const [near, far, share] =
    Math.abs(atA) < Math.abs(atB) ? [s.a, s.b, atA / (atA - atB)] : [s.b, s.a, atB / (atB - atA)];
  const coordinate = (k: 0 | 1): number => (t.a[k] === t.b[k] ? t.a[k] : near[k] + share * (far[k] - near[k]));
  return [coordinate(0), coordinate(1)];
}

/**
 * Where a segment meets a circle, other than at its ends. `depths` are those of the ends inside the circle, and 0 for
 * an end that counts as on it.
 */
export function segmentMeetsCircle(
  segment: Segment,
  { center, radius }: Circle,
  depths: readonly [number, number],
  tolerance: number,
): Point[] {
  const { a, b } = segment;
  const length = separation(a, b);
  const [ux, uy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
  const offset = signedDistance(a, b, center);
  const at = (t: number): Point => [
    ux === 0 ? a[0] : center[0] + offset * uy + t * ux,
    uy === 0 ? a[1] : center[1] - offset * ux + t * uy,
  ];
  const penetration = radius - Math.abs(offset);
  const passesCenter = isAbreast(segment, center);
  if (penetration <= tolerance && depths[0] <= 0 && depths[1] <= 0) {
    return penetration >= -tolerance && passesCenter && depths[0] < 0 && depths[1] < 0 ? [at(0)] : [];
  }
  const halfChord = Math.sqrt(Math.max(0, penetration) * (radius + Math.abs(offset)));
  const points: Point[] = [];
  if (depths[0] < 0 && (depths[1] > 0 || passesCenter)) points.push(at(-halfChord));
  if (depths[1] < 0 && (depths[0] > 0 || passesCenter)) points.push(at(halfChord));
  return points;
}

/** Where two circles with different centres meet. It works from the smaller, whose points round the least. */
export function circlesMeet(first: Circle, second: Circle, tolerance: number): Point[] {
  const [small, large] = first.radius <= second.radius ? [first, second] : [second, first];
  const apart = separation(small.center, large.center);
  const [ux, uy] = [(large.center[0] - small.center[0]) / apart, (large.center[1] - small.center[1]) / apart];
  const at = (u: number, v: number): Point => [small.center[0] + u * ux - v * uy, small.center[1] + u * uy + v * ux];
  const outerOverlap = small.radius + large.radius - apart;
  const innerOverlap = apart + small.radius - large.radius;
  if (Math.min(outerOverlap, innerOverlap) < -tolerance) return [];
  if (outerOverlap <= tolerance) return [at(small.radius, 0)];
  if (innerOverlap <= tolerance) return [at(-small.radius, 0)];
  const along = ((apart - large.radius) * (apart + large.radius) + small.radius ** 2) / (2 * apart);
  const across = Math.sqrt(Math.max(0, (small.radius - along) * (small.radius + along)));
  return [at(along, across), at(along, -across)];
}
