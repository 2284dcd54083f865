// What is known of the distance D(s₀, s₁) across a room, between two of its portals. It is a convex function, since
// the room is CAT(0) and the portals are geodesics. So a tangent plane is a lower bound everywhere, for every query.
import type { Curve } from "../metric.js";
import type { Point } from "../point.js";
import type { Plane } from "./carry.js";
import type { Portal } from "./portal.js";

/** Where a geodesic meets a portal. */
export interface Crossing {
  readonly portal: Portal;
  readonly s: number;
  /** The distance along the geodesic. */
  readonly along: number;
}

/** A place where D is known, and how well. */
interface Touch {
  readonly places: readonly [number, number];
  readonly length: number;
  readonly error: number;
}

interface PlaneOptions {
  /** The plane is lowered by both. Only the first counts against its precision. */
  readonly error?: number;
  readonly surplus?: number;
  readonly isKept?: boolean;
}

/** Planes outlive their query until a passage has so many. */
const MOST_KEPT = 24;

export class Passage {
  /** Those that are kept come first. */
  readonly planes: Plane[];
  /** A polyline from the middle of the first portal to that of the second, once it is needed. */
  spine?: readonly Point[];
  /** The least clearance at which it has been solved, at the two feet of each portal. */
  readonly lowest = [Infinity, Infinity, Infinity, Infinity];
  private readonly touches: Touch[] = [];
  private keptCount = 0;

  constructor(
    readonly portals: readonly [Portal, Portal],
    public least: number,
  ) {
    this.planes = [{ slopes: [0, 0], height: least }];
  }

  /** That of D where it was last solved. */
  get length(): number | undefined {
    return this.touches[this.keptCount - 1]?.length ?? this.touches[0]?.length;
  }

  sideOf(portal: Portal): number {
    return portal === this.portals[1] ? 1 : 0;
  }

  /** A guess that some plane is within `precision` of D at a place. D bends about as a Euclidean distance does. */
  isKnownAt(places: readonly [number, number], precision: number): boolean {
    return this.touches.some(({ places: [s0, s1], length, error }) => {
      return (s0 - places[0]) ** 2 + (s1 - places[1]) ** 2 <= (precision - error) * (length + precision);
    });
  }

  /** Adds the tangent plane of a part of a geodesic. Its slopes are the cosines at the portals. */
  addPlane(
    curve: Curve,
    start: Crossing,
    end: Crossing,
    { error = 0, surplus = 0, isKept = false }: PlaneOptions = {},
  ): void {
    const length = end.along - start.along;
    const [first, last] = [start, end].map(({ portal, along }) => portal.along(curve.tangentAt(along)));
    const height = length - error - surplus + first * start.s - last * end.s;
    const isForwards = this.sideOf(start.portal) === 0;
    const at = isKept && this.keptCount < MOST_KEPT ? this.keptCount++ : this.touches.length;
    this.planes.splice(at + 1, 0, { slopes: isForwards ? [-first, last] : [last, -first], height });
    this.touches.splice(at, 0, { places: isForwards ? [start.s, end.s] : [end.s, start.s], length, error });
  }

  /** Keeps this query from asking again for a place that could not be solved any better. */
  giveUpAt(places: readonly [number, number]): void {
    this.touches.push({ places, length: this.length ?? this.least, error: 0 });
  }

  forgetQuery(): void {
    this.touches.length = this.keptCount;
    this.planes.length = this.keptCount + 1;
  }
}
