import { signedDistance } from "../domain/predicates.js";
import type { Step } from "../domain/region.js";
import { norm } from "../numerics/scalars.js";
import { type Point, samePoint } from "../point.js";
import type { Site } from "../result.js";
import { gapX, gapY, Spot, spotAt } from "./spot.js";

/** One bank of a straight side. `start` and `end` are its ends in walking order, facing into the domain. */
export class SideSite {
  readonly start: Spot;
  readonly end: Spot;
  readonly normalX: number;
  readonly normalY: number;

  /** Two exact points of the side's line. The ends of a side that was split are only near it. */
  readonly from: Point;
  readonly to: Point;
  readonly far: boolean;

  constructor(step: Step) {
    const [from, to] = step.carrier ?? [step.from, step.to];
    this.from = from;
    this.to = to;
    this.far = step.far === true;
    const length = norm(to[0] - from[0], to[1] - from[1]);
    this.normalX = (from[1] - to[1]) / length;
    this.normalY = (to[0] - from[0]) / length;
    this.start = this.#footUnder(step.from);
    this.end = this.#footUnder(step.to);
  }

  #footUnder(point: Point): Spot {
    const spot = this.above(spotAt(point));
    return spot.h === 0 ? spot : spot.raised(-spot.h);
  }

  /** How far the foot of `to` lies beyond that of `from`. */
  along(from: Spot, to: Spot): number {
    return gapX(from, to) * this.normalY - gapY(from, to) * this.normalX;
  }

  /** The signed distance to the side's line. */
  heightOf(spot: Spot): number {
    const { anchor } = spot;
    const lift = spot.offsetX * this.normalX + spot.offsetY * this.normalY;
    if (anchor === this.from || anchor === this.to) return lift;
    const x = (anchor[0] - this.from[0]) * this.normalX;
    const y = (anchor[1] - this.from[1]) * this.normalY;
    const cancels = Math.abs(x) + Math.abs(y) > 4 * Math.abs(x + y + lift);
    return (cancels ? signedDistance(this.from, this.to, anchor) : x + y) + lift;
  }

  /** The spot with its height over this site, facing away from it. */
  above(spot: Spot): Spot {
    return new Spot(spot.anchor, spot.offsetX, spot.offsetY, this.heightOf(spot), this.normalX, this.normalY);
  }

  /** How far a ball must rise along its direction, growing as it goes, to touch the line. */
  riseToTouch(ball: Spot): number {
    const x = ball.dirX - this.normalX;
    const y = ball.dirY - this.normalY;
    return (2 * (this.heightOf(ball) - ball.h)) / (x * x + y * y);
  }

  describe(): Site {
    return { type: "side", from: [...this.from], to: [...this.to] };
  }
}

/**
 * A reflex corner, half of a puncture, or an arc, whose normals sweep at most π.
 * The radius is 0 for a point, and negative where the domain is inside the circle.
 */
export class RoundSite {
  readonly center: Spot;
  readonly far: boolean = false;

  constructor(
    center: Point,
    readonly radius: number,
    readonly start: Spot,
    readonly end: Spot,
  ) {
    this.center = spotAt(center);
  }

  /** Has the sign of the angle by which the foot of `to` lies beyond that of `from`. */
  along(from: Spot, to: Spot): number {
    const { center } = this;
    const clockwise = gapY(center, from) * gapX(center, to) - gapX(center, from) * gapY(center, to);
    return this.radius < 0 ? -clockwise : clockwise;
  }

  heightOf(spot: Spot): number {
    const reach = norm(gapX(this.center, spot), gapY(this.center, spot));
    return (this.radius < 0 ? -reach : reach) - this.radius;
  }

  above(spot: Spot): Spot {
    const x = gapX(this.center, spot);
    const y = gapY(this.center, spot);
    const reach = this.radius < 0 ? -norm(x, y) : norm(x, y);
    return new Spot(spot.anchor, spot.offsetX, spot.offsetY, reach - this.radius, x / reach, y / reach);
  }

  /** The root of |ball + rise · direction − centre|² = (h + rise + radius)², which is linear in the rise. */
  riseToTouch(ball: Spot): number {
    const x = gapX(this.center, ball);
    const y = gapY(this.center, ball);
    const reach = ball.h + this.radius;
    return (x * x + y * y - reach * reach) / (2 * (reach - x * ball.dirX - y * ball.dirY));
  }

  /** The point of the site whose inward normal is the given one. */
  footFacing(dirX: number, dirY: number): Spot {
    return new Spot(this.center.anchor, this.radius * dirX, this.radius * dirY, 0, dirX, dirY);
  }

  describe(): Site {
    const center = this.center.point;
    return this.radius === 0
      ? { type: "point", at: center }
      : { type: "circle", center, radius: Math.abs(this.radius) };
  }
}

export type BoundarySite = SideSite | RoundSite;

/** True for one site, and for the parts into which a side, a puncture or a circle was cut. */
export function sameSite(a: BoundarySite, b: BoundarySite): boolean {
  if (a === b) return true;
  if (a instanceof SideSite) return b instanceof SideSite && samePoint(a.from, b.from) && samePoint(a.to, b.to);
  return b instanceof RoundSite && a.radius === b.radius && samePoint(a.center.anchor, b.center.anchor);
}
