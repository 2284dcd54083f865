import { norm } from "../numerics/scalars.js";
import type { Point } from "../point.js";
import type { BoundarySite } from "./sites.js";
import { gapX, gapY, Spot } from "./spot.js";

/** The centres of the balls that touch two sites. As the parameter t grows, the first site is on the right. */
export interface Bisector {
  /** The ball at t, facing along the curve, or with a sense of −1 against it. */
  at(t: number, sense?: number): Spot;
  parameterOf(spot: Spot): number;
  /** A parameter at which the balls are at least this large, or infinity if they stay smaller. */
  parameterBeyond(radius: number, start: number): number;
}

/** A bisector of sides and points, whose quasihyperbolic length has a closed form. */
export interface MeasuredBisector extends Bisector {
  /** The length from `low` to `high`. Their difference is given too, since it may have more digits. */
  length(low: number, high: number, gap: number): number;
  /** The length between two spots at about these parameters. It keeps its digits when they are close. */
  lengthBetween(from: Spot, to: Spot, low: number, high: number): number;
  /** The length of the part of a path that is across the spokes, ∫ du / d, where it runs along the curve. */
  width(low: number, high: number): number;
  /** The parameter reached from t after a signed length. */
  advance(t: number, length: number): number;
  /** The geodesic curvature at t in the metric of one of the two sites. The curve bends away from both. */
  curvature(t: number, site: BoundarySite): number;
}

/** asinh(high / a) − asinh(low / a), without cancellation. */
function asinhGap(low: number, high: number, gap: number, a: number): number {
  if (low < 0 && high > 0) return Math.asinh(high / a) - Math.asinh(low / a);
  const near = Math.min(Math.abs(low), Math.abs(high));
  const nearRoot = norm(near, a);
  return Math.log1p((gap * (1 + (2 * near + gap) / (nearRoot + norm(near + gap, a)))) / (near + nearRoot));
}

/** Between two sides, or along a spoke: the clearance is linear, with the given slope. */
export class LinearBisector implements MeasuredBisector {
  constructor(
    private readonly origin: Spot,
    readonly slope: number,
    private readonly bend: number,
  ) {}

  at(t: number, sense = 1): Spot {
    const { anchor, offsetX, offsetY, h, dirX, dirY } = this.origin;
    return new Spot(anchor, offsetX + t * dirX, offsetY + t * dirY, h + t * this.slope, sense * dirX, sense * dirY);
  }

  parameterOf(spot: Spot): number {
    return this.parameterGap(this.origin, spot);
  }

  private parameterGap(from: Spot, to: Spot): number {
    return gapX(from, to) * this.origin.dirX + gapY(from, to) * this.origin.dirY;
  }

  parameterBeyond(radius: number): number {
    return this.slope > 0 ? (radius - this.origin.h) / this.slope : Number.POSITIVE_INFINITY;
  }

  length(low: number, high: number, gap: number): number {
    const narrowest = this.origin.h + this.slope * (this.slope < 0 ? high : low);
    const growth = (Math.abs(this.slope) * gap) / narrowest;
    if (!(narrowest > 0)) return Number.POSITIVE_INFINITY;
    return growth === 0 ? gap / narrowest : Math.log1p(growth) / Math.abs(this.slope);
  }

  lengthBetween(from: Spot, to: Spot): number {
    return this.length(this.parameterOf(from), this.parameterOf(to), Math.max(0, this.parameterGap(from, to)));
  }

  advance(t: number, length: number): number {
    const { slope, origin } = this;
    if (origin.h === 0) return t * Math.exp(slope * length);
    return t + (origin.h + t * slope) * (slope === 0 ? length : Math.expm1(slope * length) / slope);
  }

  width(low: number, high: number): number {
    return this.bend === 0 ? 0 : this.bend * this.length(low, high, high - low);
  }

  curvature(): number {
    return this.bend;
  }
}

/** Between two points 2a apart: t runs from their midpoint, and the length is asinh(t / a). */
export class PointBisector implements MeasuredBisector {
  private readonly middle: Spot;

  constructor(right: Point, left: Point) {
    const x = (left[0] - right[0]) / 2;
    const y = (left[1] - right[1]) / 2;
    const a = norm(x, y);
    this.middle = new Spot(right, x, y, a, y / a, -x / a);
  }

  at(t: number, sense = 1): Spot {
    const { anchor, offsetX, offsetY, h, dirX, dirY } = this.middle;
    return new Spot(anchor, offsetX + t * dirX, offsetY + t * dirY, norm(t, h), sense * dirX, sense * dirY);
  }

  parameterOf(spot: Spot): number {
    return this.parameterGap(this.middle, spot);
  }

  private parameterGap(from: Spot, to: Spot): number {
    return gapX(from, to) * this.middle.dirX + gapY(from, to) * this.middle.dirY;
  }

  parameterBeyond(radius: number): number {
    return radius;
  }

  length(low: number, high: number, gap: number): number {
    return asinhGap(low, high, gap, this.middle.h);
  }

  lengthBetween(from: Spot, to: Spot): number {
    return this.length(this.parameterOf(from), this.parameterOf(to), Math.max(0, this.parameterGap(from, to)));
  }

  advance(t: number, length: number): number {
    return t + sinhStep(t, this.middle.h, length);
  }

  width(low: number, high: number): number {
    return Math.atan(high / this.middle.h) - Math.atan(low / this.middle.h);
  }

  curvature(t: number): number {
    return this.middle.h / norm(t, this.middle.h);
  }
}

/** a sinh(asinh(t / a) + step) − t. */
function sinhStep(t: number, a: number, step: number): number {
  if (Math.abs(step) > 1) return a * Math.sinh(Math.asinh(t / a) + step) - t;
  const grown = Math.expm1(step);
  return (grown * (t * grown + norm(t, a) * (grown + 2))) / (2 * (grown + 1));
}

/** This many times as high as its focus, a parabola's height fixes its parameter better than a projection does. */
const STEEP = 8;

/** Between a side and a point at height p over it: t runs along the side, and the length is 2 asinh(t / p). */
export class ParabolicBisector implements MeasuredBisector {
  private readonly alongX: number;
  private readonly alongY: number;

  /** `focus` is the point with its height, facing away from the side; `sense` is 1 if the side is on the right. */
  constructor(
    readonly focus: Spot,
    sense: number,
  ) {
    this.alongX = sense * focus.dirY;
    this.alongY = -sense * focus.dirX;
  }

  at(t: number, sense = 1): Spot {
    const { alongX, alongY } = this;
    const { anchor, h: p, dirX, dirY } = this.focus;
    const lift = ((t - p) * (t + p)) / (2 * p);
    const speed = sense * norm(t, p);
    const x = t * alongX + lift * dirX;
    const y = t * alongY + lift * dirY;
    return new Spot(anchor, x, y, p + lift, (p * alongX + t * dirX) / speed, (p * alongY + t * dirY) / speed);
  }

  parameterOf(spot: Spot): number {
    return this.parameterOnBranch(spot, this.sideways(this.focus, spot));
  }

  private parameterOnBranch(spot: Spot, branch: number): number {
    const { focus } = this;
    if (spot.h <= STEEP * focus.h) return this.sideways(focus, spot);
    return Math.sign(branch) * Math.sqrt(focus.h * (2 * spot.h - focus.h));
  }

  private sideways(from: Spot, to: Spot): number {
    return gapX(from, to) * this.alongX + gapY(from, to) * this.alongY;
  }

  parameterBeyond(radius: number): number {
    return Math.sqrt(2 * this.focus.h * radius);
  }

  length(low: number, high: number, gap: number): number {
    return 2 * asinhGap(low, high, gap, this.focus.h);
  }

  lengthBetween(from: Spot, to: Spot, low: number, high: number): number {
    // The two branches may be closer together than a vertex is to its edge, so the parameters tell the branch.
    const start = this.parameterOnBranch(from, low);
    const end = this.parameterOnBranch(to, high);
    const { h: p, dirX, dirY } = this.focus;
    // Where the curve is steep, Δh = Δt (t₁ + t₂) / 2p.
    const climbing =
      start * end <= 0 ? end - start : (2 * p * (gapX(from, to) * dirX + gapY(from, to) * dirY)) / (start + end);
    const gap = Math.max(from.h, to.h) > STEEP * p ? climbing : this.sideways(from, to);
    return gap > 0 ? this.length(start, end, gap) : 0;
  }

  advance(t: number, length: number): number {
    return t + sinhStep(t, this.focus.h, length / 2);
  }

  width(low: number, high: number): number {
    return 2 * (Math.atan(high / this.focus.h) - Math.atan(low / this.focus.h));
  }

  curvature(t: number, site: BoundarySite): number {
    return (("radius" in site ? 0.5 : 1.5) * this.focus.h) / norm(t, this.focus.h);
  }
}
