import { angleBetween, norm } from "../numerics/scalars.js";
import type { Bisector } from "./bisectors.js";
import type { BoundarySite, RoundSite } from "./sites.js";
import { type Spot, spotAt } from "./spot.js";

/** Between an arc and anything else: t is the angle about the arc's centre, from the middle of the arc. */
export class ConicBisector implements Bisector {
  private readonly middle: Spot;
  /** 1 if the arc's normal turns anticlockwise as t grows. */
  private readonly sense: number;

  constructor(
    private readonly arc: RoundSite,
    private readonly other: BoundarySite,
    private readonly arcIsRight: boolean,
  ) {
    const walking = arc.radius < 0 ? 1 : -1;
    const x = walking * (arc.end.dirY - arc.start.dirY);
    const y = walking * (arc.start.dirX - arc.end.dirX);
    this.middle = spotAt(arc.center.anchor, 0, x / norm(x, y), y / norm(x, y));
    this.sense = arcIsRight ? walking : -walking;
  }

  at(t: number, sense = 1): Spot {
    const { dirX, dirY } = this.middle;
    const cos = Math.cos(t);
    const sin = this.sense * Math.sin(t);
    const foot = this.arc.footFacing(cos * dirX - sin * dirY, sin * dirX + cos * dirY);
    const ball = foot.raised(this.other.riseToTouch(foot));
    const opposite = this.other.above(ball);
    const x = foot.dirY - opposite.dirY;
    const y = opposite.dirX - foot.dirX;
    const scale = (this.arcIsRight ? sense : -sense) / norm(x, y);
    return ball.facing(scale * x, scale * y);
  }

  parameterOf(spot: Spot): number {
    const { dirX, dirY } = this.arc.above(spot);
    return this.sense * angleBetween(this.middle.dirX, this.middle.dirY, dirX, dirY);
  }

  /** 1 / h is a sinusoid or a ratio of two in t, so a scan finds where it falls and bisection narrows that. */
  parameterBeyond(radius: number, start: number): number {
    const fits = (t: number): boolean => {
      const { h } = this.at(t);
      return h >= 0 && h < radius;
    };
    const stride = (Math.PI / 2 - start) / 64;
    let low = start;
    for (let step = 0; fits(low + stride); step++, low += stride) if (step === 63) return Number.POSITIVE_INFINITY;
    let high = low + stride;
    for (let step = 0; step < 60; step++) {
      const middle = (low + high) / 2;
      if (fits(middle)) low = middle;
      else high = middle;
    }
    return low;
  }
}
