import { type Point, separation } from "../../point.js";
import type { Arc } from "../arc.js";
import { lineSensitivity, signedDistance } from "../predicates.js";
import { isAbreast, type Segment } from "./intersections.js";

/** A gap of at most this share of the coordinates is taken for rounding, and counts as touching. */
const TOUCHING = 4 * Number.EPSILON;

/** A tangency rests on two centres and two radii, which have mostly been through sines and cosines. */
const TANGENT = 4 * TOUCHING;

/** Says which gaps count as touching. */
export class Closeness {
  /** For a point put on a side or circle, the size of the numbers that placed it. Near the origin it exceeds its own. */
  private readonly sizes = new Map<Point, number>();
  private readonly widestGap: number;

  /** No gap above `widestGap` counts, however large the coordinates are. */
  constructor(widestGap: number) {
    this.widestGap = widestGap;
  }

  notePlacedBy(point: Point, size: number): void {
    if (size > 2 * this.sizeOf(point)) this.sizes.set(point, size);
  }

  tolerance(point: Point, size: number): number {
    return Math.min(this.widestGap, TOUCHING * Math.max(this.sizeOf(point), size));
  }

  /** The gap or overlap within which two curves are tangent. */
  tangency(size: number): number {
    return Math.min(this.widestGap, TANGENT * size);
  }

  /** Each of two points may be off by the tolerance. */
  areClose(p: Point, q: Point): boolean {
    if (p === q) return true;
    if (Math.max(Math.abs(p[0] - q[0]), Math.abs(p[1] - q[1])) > 2 * this.widestGap) return false;
    return separation(p, q) <= 2 * this.tolerance(p, this.sizeOf(q));
  }

  /** True if a point lies on a segment or an arc, between its ends. */
  isAlong(point: Point, segment: Segment): boolean {
    const { a, b, arc } = segment;
    if (arc) return arc.isAbreast(point) && Math.abs(arc.offset(point)) <= this.tolerance(point, arc.sensitivity);
    if (!isAbreast(segment, point)) return false;
    return Math.abs(signedDistance(a, b, point)) <= this.tolerance(point, lineSensitivity(a, b, point));
  }

  /** True if two arcs with the same ends are one. */
  coincide(arc: Arc, bulge: number): boolean {
    return (Math.abs(arc.bulge - bulge) * arc.chord) / 2 <= 2 * this.tolerance(arc.a, arc.sensitivity);
  }

  private sizeOf(point: Point): number {
    return this.sizes.get(point) ?? Math.max(Math.abs(point[0]), Math.abs(point[1]));
  }
}
