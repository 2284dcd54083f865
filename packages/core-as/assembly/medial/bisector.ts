import { make } from "../arena/arena";
import { norm } from "./scalars";
import { Site } from "./site";
import { gapAlong, Spot, turnBetween } from "./spot";
import { cos, sin } from "./trigonometry";

export enum Curve {
  /** Between two sides, or along a spoke. t is the Euclidean length from the origin, and the clearance is linear. */
  Linear,
  /** Between two points. The origin is their midpoint, and t runs from there. */
  BetweenPoints,
  /** Between a side and a point. The origin is that point, facing away from the side, and t runs along the side. */
  Parabola,
  /** Between an arc and anything else. The origin faces the arc's middle, and t is the angle from there. */
  Conic,
}

/** This many times as high as its focus, a parabola's height fixes its parameter better than a projection does. */
export const STEEP: f64 = 8;

/**
 * The centres of the balls that touch two sites. As the parameter t grows, the first site is on the right.
 * The record starts with its origin, so that it can be moved whole.
 */
@unmanaged
export class Bisector extends Spot {
  /** Of the clearance along a linear one. */
  slope: f64;
  /** The geodesic curvature of a linear one. */
  bend: f64;
  /** 1 if a parabola has its side on the right, or if a conic's angle grows anticlockwise. Else −1. */
  turning: f64;
  curve: Curve;
  /** Of a conic. */
  arc: Site;
  other: Site;
  arcIsRight: bool;

  /** The ball at t, facing along the curve, or with a sense of −1 against it. */
  at(t: f64, sense: f64): Spot {
    if (this.curve === Curve.Parabola) return this.onParabola(t, sense);
    if (this.curve === Curve.Conic) return this.onConic(t, sense);
    const h = this.curve === Curve.Linear ? this.h + t * this.slope : norm(t, this.h);
    const dirX = this.dirX;
    const dirY = this.dirY;
    return this.withOffset(this.offsetX + t * dirX, this.offsetY + t * dirY, h, sense * dirX, sense * dirY);
  }

  parameterOf(spot: Spot): f64 {
    if (this.curve === Curve.Conic) return this.turning * turnBetween(this, this.arc.above(spot));
    const gap = this.parameterGap(this, spot);
    return this.curve === Curve.Parabola ? this.parameterOnBranch(spot, gap) : gap;
  }

  /** By projection. Not for a conic. */
  parameterGap(from: Spot, to: Spot): f64 {
    if (this.curve !== Curve.Parabola) return gapAlong(from, to, this.dirX, this.dirY);
    return gapAlong(from, to, this.turning * this.dirY, -this.turning * this.dirX);
  }

  /** On that half of a parabola whose parameters have the sign of `branch`. */
  parameterOnBranch(spot: Spot, branch: f64): f64 {
    if (spot.h <= STEEP * this.h) return this.parameterGap(this, spot);
    return Math.sign(branch) * sqrt(this.h * (2 * spot.h - this.h));
  }

  /** A parameter at which the balls are at least this large, or infinity if they stay smaller. */
  parameterBeyond(radius: f64, start: f64): f64 {
    if (this.curve === Curve.Linear) return this.slope > 0 ? (radius - this.h) / this.slope : Infinity;
    if (this.curve === Curve.Conic) return this.beyondOnConic(radius, start);
    return this.curve === Curve.Parabola ? sqrt(2 * this.h * radius) : radius;
  }

  private onParabola(t: f64, sense: f64): Spot {
    const p = this.h;
    const dirX = this.dirX;
    const dirY = this.dirY;
    const alongX = this.turning * dirY;
    const alongY = -this.turning * dirX;
    const lift = ((t - p) * (t + p)) / (2 * p);
    const speed = sense * norm(t, p);
    const x = t * alongX + lift * dirX;
    const y = t * alongY + lift * dirY;
    return this.withOffset(x, y, p + lift, (p * alongX + t * dirX) / speed, (p * alongY + t * dirY) / speed);
  }

  private onConic(t: f64, sense: f64): Spot {
    const cosine = cos(t);
    const sine = this.turning * sin(t);
    const foot = this.arc.footFacing(cosine * this.dirX - sine * this.dirY, sine * this.dirX + cosine * this.dirY);
    const ball = foot.raised(this.other.riseToTouch(foot));
    const opposite = this.other.above(ball);
    const x = foot.dirY - opposite.dirY;
    const y = opposite.dirX - foot.dirX;
    const scale = (this.arcIsRight ? sense : -sense) / norm(x, y);
    return ball.facing(scale * x, scale * y);
  }

  /** 1 / h is a sinusoid or a ratio of two in t, so a scan finds where it falls and bisection narrows that. */
  private beyondOnConic(radius: f64, start: f64): f64 {
    const stride = (Math.PI / 2 - start) / 64;
    let low = start;
    for (let step = 0; this.isSmallerAt(low + stride, radius); step++, low += stride) if (step === 63) return Infinity;
    let high = low + stride;
    for (let step = 0; step < 60; step++) {
      const middle = (low + high) / 2;
      if (this.isSmallerAt(middle, radius)) low = middle;
      else high = middle;
    }
    return low;
  }

  private isSmallerAt(t: f64, radius: f64): bool {
    const h = this.at(t, 1).h;
    return h >= 0 && h < radius;
  }
}

export function bisectorFrom(origin: Spot, curve: Curve): Bisector {
  const bisector = make<Bisector>();
  bisector.copyFrom(origin);
  bisector.curve = curve;
  return bisector;
}
