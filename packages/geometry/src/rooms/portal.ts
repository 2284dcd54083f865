import type { PortalName, PortalShape } from "@hypath/core-as/internal";
import { norm } from "../numerics/scalars.js";
import { type Point, separation } from "../point.js";
import type { Profile } from "./profile.js";

/**
 * A way into a room: a narrow as it is crossed in one direction, or an end of a path. A place on a narrow has the
 * coordinate s, which is its distance in the metric from the middle. It is the same for both directions.
 */
export class Portal {
  /** The same narrow crossed the other way. An end is its own twin. */
  twin: Portal = this;
  /** Among the entrances of its room. */
  index = -1;
  /** Lower bounds of the quasihyperbolic distances to those, once they are needed. */
  widths?: Float64Array;
  readonly isEnd: boolean;
  readonly room: number;
  readonly middle: Point;
  /** The unit vector along which s grows, and the length of each half. Both are 0 for an end. */
  readonly direction: Point;
  readonly half: number;
  /** The profile's depth in the middle. */
  readonly depth: number;

  constructor(
    readonly name: PortalName,
    { room, feet: [low, high] }: PortalShape,
    readonly clearance: number,
    private readonly profile: Profile,
  ) {
    const length = separation(low, high);
    this.isEnd = typeof name !== "number";
    this.room = room;
    this.middle = [0.5 * (low[0] + high[0]), 0.5 * (low[1] + high[1])];
    this.direction = length > 0 ? [(high[0] - low[0]) / length, (high[1] - low[1]) / length] : [0, 0];
    this.half = 0.5 * length;
    this.depth = profile.depth(clearance);
  }

  /** The point at an offset from the middle. */
  pointAt(offset: number): Point {
    return [this.middle[0] + offset * this.direction[0], this.middle[1] + offset * this.direction[1]];
  }

  /** That of the narrow's point that is level with a given one. */
  offsetOf([x, y]: Point): number {
    return (x - this.middle[0]) * this.direction[0] + (y - this.middle[1]) * this.direction[1];
  }

  placeAt(offset: number): number {
    return offset && Math.sign(offset) * (this.profile.depth(this.half - Math.abs(offset)) - this.depth);
  }

  /** About that of a place, or of one less deep if its clearance would be under `least`. */
  offsetAt(s: number, least: number): number {
    const clearance = s && this.profile.clearanceAt(this.depth + Math.abs(s), least);
    return s && Math.sign(s) * Math.max(0, this.half - clearance);
  }

  /** The components of the narrow's direction along a unit vector, and to the left of it. */
  seenFrom([x, y]: Point): Point {
    return [x * this.direction[0] + y * this.direction[1], x * this.direction[1] - y * this.direction[0]];
  }

  /** The Euclidean distance to another, which does not cross it. */
  gapTo(other: Portal): number {
    const gap = (a: Portal, b: Portal, side: number): number => {
      const foot = a.pointAt(side * a.half);
      const [x, y] = b.pointAt(Math.max(-b.half, Math.min(b.half, b.offsetOf(foot))));
      return norm(x - foot[0], y - foot[1]);
    };
    return Math.min(gap(this, other, -1), gap(this, other, 1), gap(other, this, -1), gap(other, this, 1));
  }
}
