// What is known of the distance D(s₀, s₁) across a room, between two of its portals. It is a convex function, since
// the room is CAT(0) and the portals are geodesics. So a tangent plane is a lower bound everywhere, for every query.
import type { Curve } from "../metric.js";
import { norm } from "../numerics/scalars.js";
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
  /** Set for a rough curve: how far its directions may be off. Its planes outlive the query. */
  readonly roughness?: number;
}

/** Planes outlive their query until a passage has them from so many curves. */
const MOST_KEPT = 24;
/** After so many, tilted planes would slow each later sweep by more than they save. */
const MOST_KEPT_TILTED = 4;
/** In radians, the most by which a tilted plane's direction differs from the curve's. */
const MOST_TILT = 0.35;
/** A step from a known place covers this share of D there, or this share of the way if that is more. */
const STEP_IN_LENGTH = 0.4;
const STEP_IN_WAY = 0.4;

export class Passage {
  /** Those that are kept come first. */
  readonly planes: Plane[];
  /** A polyline from the middle of the first portal to that of the second, once it is needed. */
  spine?: readonly Point[];
  /** The least clearance at which it has been solved, at the two feet of each portal. */
  readonly lowest = [Infinity, Infinity, Infinity, Infinity];
  private readonly touches: Touch[] = [];
  private keptTouches = 0;
  private keptPlanes = 1;

  constructor(
    readonly portals: readonly [Portal, Portal],
    public least: number,
  ) {
    this.planes = [{ slopes: [0, 0], height: least }];
  }

  /** That of D where it was last solved. */
  get length(): number | undefined {
    return this.touches[this.keptTouches - 1]?.length ?? this.touches[0]?.length;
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

  /**
   * Where to solve when a bound is least at a place. A few planes are least far out, where a solve is slow and tells
   * little, so this goes only part of the way from the nearest known place.
   */
  stepTowards(places: readonly [number, number]): readonly [number, number] {
    let [nearest, way] = [this.touches[0], Infinity];
    for (const touch of this.touches) {
      const gap = norm(touch.places[0] - places[0], touch.places[1] - places[1]);
      if (gap < way) [nearest, way] = [touch, gap];
    }
    const share = way < Infinity ? Math.max((STEP_IN_LENGTH * nearest.length) / way, STEP_IN_WAY) : 1;
    if (!(share < 1)) return places;
    const [s0, s1] = nearest.places;
    return [s0 + share * (places[0] - s0), s1 + share * (places[1] - s1)];
  }

  /**
   * Adds the planes of a part of a geodesic. Laid out flat with its two portals, at the same angles, it gives
   * D ≥ e · (y − x) for unit vectors e near its own direction. That direction itself gives the tangent plane.
   */
  addPlanes(
    curve: Curve,
    start: Crossing,
    end: Crossing,
    { error = 0, surplus = 0, roughness }: PlaneOptions = {},
  ): void {
    const length = end.along - start.along;
    const ways = [start, end].map(({ portal, along }) => portal.seenFrom(curve.tangentAt(along)));
    const isForwards = this.sideOf(start.portal) === 0;
    const planeAt = (tilt: number, allowance: number): Plane => {
      const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
      const [first, last] = ways.map(([ahead, left]) => ahead * cos + left * sin);
      const height = length * cos - error - surplus - allowance + first * start.s - last * end.s;
      return { slopes: isForwards ? [-first, last] : [last, -first], height };
    };
    const planes = [planeAt(0, 0)];
    if (roughness !== undefined) {
      for (const side of [-1, 1]) {
        // Negative curvature opens the angles, up to π. That shortens no projection on e if it tilts by half at most.
        const angle = Math.min(...ways.map((way) => angleOnSide(way, side)));
        const tilt = Math.min(MOST_TILT, 0.5 * angle);
        // The plane comes nearest to D after this shift along a portal, over which an error in the slopes adds up.
        const shift = (length * Math.sin(tilt)) / Math.sin(angle - tilt);
        if (tilt > roughness) planes.push(planeAt(side * tilt, roughness * shift));
      }
    }
    const touch: Touch = { places: isForwards ? [start.s, end.s] : [end.s, start.s], length, error };
    const isKept = roughness !== undefined && this.keptTouches < MOST_KEPT;
    this.touches.splice(isKept ? this.keptTouches++ : this.touches.length, 0, touch);
    this.planes.splice(isKept ? this.keptPlanes : this.planes.length, 0, ...planes);
    if (isKept) this.keptPlanes += this.keptTouches <= MOST_KEPT_TILTED ? planes.length : 1;
  }

  /** Keeps this query from asking again for a place that could not be solved any better. */
  giveUpAt(places: readonly [number, number]): void {
    this.touches.push({ places, length: this.length ?? this.least, error: 0 });
  }

  forgetQuery(): void {
    this.touches.length = this.keptTouches;
    this.planes.length = this.keptPlanes;
  }
}

/** From a curve's direction to a portal's line, turning left for 1 and right for −1. An end counts as square to it. */
function angleOnSide([ahead, left]: Point, side: number): number {
  if (left === 0) return ahead === 0 ? Math.PI / 2 : 0;
  return Math.atan2(Math.abs(left), side * left > 0 ? ahead : -ahead);
}
