import { make } from "../arena/arena";
import { asConic } from "./conic";
import { gapAlong, Pose } from "./pose";
import { norm } from "./scalars";

export enum Curve {
  /** Between two sides, or along a spoke. t is the Euclidean length from the origin, and the clearance is linear. */
  Linear,
  /** Between two points. The origin is their midpoint, and t runs from there. */
  BetweenPoints,
  /** Between a side and a point. The origin is that point, facing away from the side, and t runs along the side. */
  Parabola,
  /** Between an arc and anything else. The record is then a `Conic`. */
  Conic,
}

/** This many times as high as its focus, a parabola's height fixes its parameter better than a projection does. */
export const STEEP: f64 = 8;

/**
 * The centres of the balls that touch two sites. As the parameter t grows, the first site is on the right.
 * The record starts with its origin, so that it can be moved whole.
 */
@unmanaged
export class Bisector extends Pose {
  /** Of the clearance along a linear one. */
  slope: f64;
  /** The geodesic curvature of a linear one. */
  bend: f64;
  /** 1 if a parabola has its side on the right, and −1 if on the left. */
  turning: f64;
  curve: Curve;

  /** The ball at t, facing along the curve, or with a sense of −1 against it. */
  at(t: f64, sense: f64): Pose {
    if (this.curve === Curve.Parabola) return this.onParabola(t, sense);
    if (this.curve === Curve.Conic) return asConic(this).ballAt(t, sense);
    const h = this.curve === Curve.Linear ? this.h + t * this.slope : norm(t, this.h);
    const dirX = this.dirX;
    const dirY = this.dirY;
    return this.withOffset(this.offsetX + t * dirX, this.offsetY + t * dirY, h, sense * dirX, sense * dirY);
  }

  clearanceAt(t: f64): f64 {
    const h = this.h;
    if (this.curve === Curve.Linear) return h + t * this.slope;
    if (this.curve === Curve.Conic) return h + asConic(this).growthAt(t);
    return this.curve === Curve.Parabola ? (h + (t * t) / h) / 2 : norm(t, h);
  }

  parameterOf(pose: Pose): f64 {
    if (this.curve === Curve.Conic) return asConic(this).parameterAt(pose);
    const gap = this.parameterGap(this, pose);
    return this.curve === Curve.Parabola ? this.parameterOnBranch(pose, gap) : gap;
  }

  /** By projection. Not for a conic. */
  parameterGap(from: Pose, to: Pose): f64 {
    if (this.curve !== Curve.Parabola) return gapAlong(from, to, this.dirX, this.dirY);
    return gapAlong(from, to, this.turning * this.dirY, -this.turning * this.dirX);
  }

  /** On that half of a parabola whose parameters have the sign of `branch`. */
  parameterOnBranch(pose: Pose, branch: f64): f64 {
    if (pose.h <= STEEP * this.h) return this.parameterGap(this, pose);
    return copysign(sqrt(this.h * (2 * pose.h - this.h)), branch);
  }

  /** A parameter at which the balls are at least this large, or infinity if they stay smaller. A conic may end before. */
  parameterBeyond(radius: f64, start: f64): f64 {
    if (this.curve === Curve.Linear) return this.slope > 0 ? (radius - this.h) / this.slope : Infinity;
    if (this.curve === Curve.Conic) return asConic(this).exitAfter(radius, start);
    return this.curve === Curve.Parabola ? sqrt(2 * this.h * radius) : radius;
  }

  private onParabola(t: f64, sense: f64): Pose {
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
}

export function bisectorFrom(origin: Pose, curve: Curve): Bisector {
  const bisector = make<Bisector>();
  bisector.copyFrom(origin);
  bisector.curve = curve;
  return bisector;
}
