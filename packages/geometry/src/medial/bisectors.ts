import { angleBetween, norm } from "../numerics/scalars.js";
import type { Point } from "../point.js";
import type { BoundarySite, RoundSite } from "./sites.js";
import { gapX, gapY, Spot, spotAt } from "./spot.js";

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
  /** The difference of two near spots' parameters, with more digits than a subtraction of them has. */
  parameterGap(from: Spot, to: Spot): number;
  /** The length from `low` to `high`. Their difference is given too, since it may have more digits. */
  length(low: number, high: number, gap: number): number;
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

  parameterGap(from: Spot, to: Spot): number {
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

  advance(t: number, length: number): number {
    const { slope, origin } = this;
    if (origin.h === 0) return t * Math.exp(slope * length);
    return t + (origin.h + t * slope) * (slope === 0 ? length : Math.expm1(slope * length) / slope);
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

  parameterGap(from: Spot, to: Spot): number {
    return gapX(from, to) * this.middle.dirX + gapY(from, to) * this.middle.dirY;
  }

  parameterBeyond(radius: number): number {
    return radius;
  }

  length(low: number, high: number, gap: number): number {
    return asinhGap(low, high, gap, this.middle.h);
  }

  advance(t: number, length: number): number {
    return t + sinhStep(t, this.middle.h, length);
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
    const { focus } = this;
    const t = this.parameterGap(focus, spot);
    // Far out the curve is steep, and the height fixes t better than the projection does.
    return spot.h > 8 * focus.h ? Math.sign(t) * Math.sqrt(focus.h * (2 * spot.h - focus.h)) : t;
  }

  parameterGap(from: Spot, to: Spot): number {
    const along = gapX(from, to) * this.alongX + gapY(from, to) * this.alongY;
    const { h: p, dirX, dirY } = this.focus;
    if (Math.min(from.h, to.h) <= 8 * p) return along;
    // Δh = Δt (t₁ + t₂) / 2p, unless the two ends are on opposite branches.
    const t1 = this.parameterOf(from);
    const t2 = this.parameterOf(to);
    return t1 * t2 < 0 ? t2 - t1 : (2 * p * (gapX(from, to) * dirX + gapY(from, to) * dirY)) / (t1 + t2);
  }

  parameterBeyond(radius: number): number {
    return Math.sqrt(2 * this.focus.h * radius);
  }

  length(low: number, high: number, gap: number): number {
    return 2 * asinhGap(low, high, gap, this.focus.h);
  }

  advance(t: number, length: number): number {
    return t + sinhStep(t, this.focus.h, length / 2);
  }

  curvature(t: number, site: BoundarySite): number {
    return (("radius" in site ? 0.5 : 1.5) * this.focus.h) / norm(t, this.focus.h);
  }
}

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
