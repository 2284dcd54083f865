import { make } from "../arena/arena";
import { Bisector, Curve } from "./bisector";
import { arcRatio, cosineOf, sineOf } from "./elementary";
import { gap, Pose, xOf, yOf } from "./pose";
import { EPSILON, norm } from "./scalars";
import { Site } from "./site";

/**
 * The bisector of an arc and any other site. The origin is a vertex of the conic, facing along it. There the level
 * curves of the two sites have the curvatures κ₁ and κ₂: 0 for a side, and negative inside a circle.
 *
 * The parameter is Kepler's universal variable, which serves ellipses, parabolas and hyperbolas alike. With
 * y = sineOf(κ₁κ₂, t) and v = ∫ y dt, the ball at t lies y ahead of the origin and (κ₂ − κ₁) v / 2 to its left. It is
 * larger by e = (κ₁ + κ₂) v / 2, and moves at the speed √((1 + κ₁e) (1 + κ₂e)).
 */
@unmanaged
export class Conic extends Bisector {
  rightCurvature: f64;
  leftCurvature: f64;
  /** The parameters of an ellipse fill the period that has 0 inside and this at one end. No edge comes here. */
  seam: f64;

  /** Positive for a hyperbola, and negative for an ellipse. */
  get product(): f64 {
    return this.rightCurvature * this.leftCurvature;
  }

  /** Positive if the origin is the narrowest place, and negative if it is the widest. */
  get mean(): f64 {
    return (this.rightCurvature + this.leftCurvature) / 2;
  }

  /** The conic's own curvature at the origin, to the left. */
  get skew(): f64 {
    return (this.leftCurvature - this.rightCurvature) / 2;
  }

  get period(): f64 {
    return this.product < 0 ? (2 * Math.PI) / sqrt(-this.product) : Infinity;
  }

  /** How much larger the ball at t is than that at the origin. */
  growthAt(t: f64): f64 {
    const sine = sineOf(this.product, t / 2);
    return 2 * this.mean * sine * sine;
  }

  leadsDownAt(t: f64): bool {
    return this.mean * sineOf(this.product, t) < 0;
  }

  /** Where the balls have grown by so much. */
  speedAt(growth: f64): f64 {
    return sqrt((1 + this.rightCurvature * growth) * (1 + this.leftCurvature * growth));
  }

  ballAt(t: f64, sense: f64): Pose {
    const product = this.product;
    const sine = sineOf(product, t / 2);
    const y = 2 * sine * cosineOf(product, t / 2, sine);
    const v = 2 * sine * sine;
    const x = this.skew * v;
    const speed = sense * norm(1 + product * v, this.skew * y);
    const ahead = (1 + product * v) / speed;
    const left = (this.skew * y) / speed;
    return this.withOffset(
      this.offsetX + (y * this.dirX - x * this.dirY),
      this.offsetY + (y * this.dirY + x * this.dirX),
      this.h + this.mean * v,
      ahead * this.dirX - left * this.dirY,
      ahead * this.dirY + left * this.dirX,
    );
  }

  /** From whichever of a pose's two coordinates changes faster. */
  parameterAt(pose: Pose): f64 {
    const way = gap(this, pose);
    const y = xOf(way) * this.dirX + yOf(way) * this.dirY;
    const product = this.product;
    const v = this.skew === 0 ? 0 : max(0, (yOf(way) * this.dirX - xOf(way) * this.dirY) / this.skew);
    // A pose may be further from a needle than that is wide, so the slope is that of the curve at its level.
    const cosine = 1 + product * v;
    const isSteep = this.skew * this.skew * v * (1 + cosine) > cosine * cosine;
    const size = isSteep ? this.parameterWith(v) : this.parameterAhead(abs(y), cosine);
    const t = copysign(size, y);
    if (product >= 0) return t;
    return this.seam > 0 ? (t > this.seam ? t - this.period : t) : t < this.seam ? t + this.period : t;
  }

  /** The positive parameter, up to half a period, at which the balls have this radius. NaN if they never do. */
  parameterOfRadius(radius: f64): f64 {
    const v = (radius - this.h) / this.mean;
    return v >= 0 && v < Infinity && this.product * v > -2 ? this.parameterWith(v) : NaN;
  }

  /** The first parameter after `start` at which the balls have this radius or none, or else the seam. */
  exitAfter(radius: f64, start: f64): f64 {
    const landing = this.parameterOfRadius(0);
    if (this.mean < 0) return landing;
    if (start < 0 && landing >= 0) return -landing;
    if (this.product >= 0) return this.parameterOfRadius(radius);
    const end = this.seam > 0 ? this.seam : this.seam + this.period;
    return landing >= 0 ? min(end, this.period - landing) : end;
  }

  /** The inverse of `sineOf`, up to a quarter of a period. */
  inverseSine(sine: f64): f64 {
    const z = -this.product * sine * sine;
    return sine * arcRatio(z, sqrt(max(0, 1 - z)), 1);
  }

  private parameterWith(v: f64): f64 {
    return 2 * this.inverseSine(sqrt(v / 2));
  }

  private parameterAhead(sine: f64, cosine: f64): f64 {
    if (this.product >= 0) return this.inverseSine(sine);
    const frequency = sqrt(-this.product);
    return Math.atan2(frequency * sine, cosine) / frequency;
  }
}

/** Null if the two sites are tangent to rounding and face the same way: their bisector is then a ray. */
export function conicOf(right: Site, left: Site): Conic | null {
  // The vertex that is on the way from the smaller circle's centre to the other site has the most digits.
  const isRightSmaller = left.isSide || (!right.isSide && abs(right.radius) <= abs(left.radius));
  const small = isRightSmaller ? right : left;
  const other = isRightSmaller ? left : right;
  const focus = other.above(small.center);
  const reach = (focus.h + small.radius) / 2;
  if (!((small.radius < 0 ? -reach : reach) > 4 * EPSILON * abs(small.radius))) return null;
  let vertex = focus.raised(-reach);
  vertex.h = (focus.h - small.radius) / 2;
  if (abs(vertex.h) < abs(small.radius) / 2) vertex = balanced(vertex.reanchored(), small, other);

  const conic = make<Conic>();
  const sign: f64 = isRightSmaller ? -1 : 1;
  conic.copyFrom(vertex.facing(sign * focus.dirY, -sign * focus.dirX));
  conic.curve = Curve.Conic;
  const otherCurvature = other.isSide ? 0 : 1 / (vertex.h + other.radius);
  conic.rightCurvature = isRightSmaller ? 1 / reach : otherCurvature;
  conic.leftCurvature = isRightSmaller ? otherCurvature : 1 / reach;
  if (conic.product < 0) conic.seam = right.radius < 0 ? seamOf(conic, right, 1) : seamOf(conic, left, -1);
  return conic;
}

/** Centres the vertex in a narrow gap, whose width has lost digits to the radii. It faces away from `other`. */
function balanced(vertex: Pose, small: Site, other: Site): Pose {
  vertex.h = other.heightOf(vertex);
  return vertex.raised((small.heightOf(vertex) - vertex.h) / 2);
}

/** Opposite the middle of the arc on the right (side 1) or left (−1). Over the angle θ of it, tan(ωt/2) = ω tan(θ/2) / κ. */
function seamOf(conic: Conic, arc: Site, side: f64): f64 {
  const x = arc.start.dirY - arc.end.dirY;
  const y = arc.end.dirX - arc.start.dirX;
  const sine = (x * conic.dirX + y * conic.dirY) / norm(x, y);
  const cosine = (side * (y * conic.dirX - x * conic.dirY)) / norm(x, y);
  const half = cosine > 0 ? sine / (1 + cosine) : (1 - cosine) / sine;
  const frequency = sqrt(-conic.product);
  return (2 * Math.atan((frequency * half) / (side > 0 ? conic.rightCurvature : conic.leftCurvature))) / frequency;
}

export function asConic(bisector: Bisector): Conic {
  return changetype<Conic>(bisector);
}
