// Geodesics beside a circle of radius R. At the distance ρ from its centre and d from the circle, Clairaut's relation
// says that sin ψ / H is constant, where H = d / ρ and ψ is the angle to the radius. So does a geodesic of the upper
// half-plane at the height H. With g = R / ρ, the curve beside the circle follows from that arc (x, H), whose
// hyperbolic length is η: it sweeps the angle ∫ dx / g, and has the length ∫ dη / g. Both integrals are elementary.
import { make, mark, release } from "../arena/arena";
import { arcRatio, asinh, exp, expm1, sinh } from "../medial/elementary";
import { gap, gapAlong, Pose, xOf, yOf } from "../medial/pose";
import { clamp, EPSILON, norm } from "../medial/scalars";
import { Site } from "../medial/site";
import { cos, sin } from "../medial/trigonometry";
import { grown } from "./advance";
import { GAUSS_PAIRS, gaussNode, gaussWeight } from "./gauss";
import { Link, sweptAngle } from "./link";

const MOST_STEPS = 80;
/** An end this much nearer to the centre than the other is taken to be on that one's radius. */
const AT_CENTER: f64 = 1e-20;
/** A half turn needs an arc of endless width. One this many times wider than high is within rounding of it. */
const WIDEST: f64 = 1e18;

/** The arc in the half-plane. */
@unmanaged
class HalfPlaneArc {
  /** 1 outside the circle, where g = 1 − H, and −1 inside, where g = 1 + H. */
  sign: f64;
  /** H and g at the two ends, and the difference of the heights. Each has all its digits. */
  height1: f64;
  height2: f64;
  share1: f64;
  share2: f64;
  rise: f64;
  width: f64;
  /** The derivative by the width of the angle that was last found. */
  rate: f64;
  /** Of a part: the sine and cosine of ψ at its end. */
  sine: f64;
  cosine: f64;

  /** The squared distance between the ends, and that from one to the other's mirror image. */
  get near(): f64 {
    return this.width * this.width + this.rise * this.rise;
  }

  get far(): f64 {
    const sum = this.height1 + this.height2;
    return this.width * this.width + sum * sum;
  }

  /** The arc's diameter times its width. */
  get size(): f64 {
    return sqrt(this.near * this.far);
  }

  get hyperbolicLength(): f64 {
    return 2 * asinh(sqrt(this.near / (4 * this.height1 * this.height2)));
  }

  /** ∫ H dη / g is 2 · size · arcRatio(z, b, w) of these three. */
  get z(): f64 {
    const square = this.width * this.width;
    const open = (this.share1 + this.share2) * (2 + this.sign * (this.height1 + this.height2));
    return square * (open - square) - this.rise * this.rise * this.far;
  }

  get b(): f64 {
    return (this.height1 + this.height2) * (this.share1 + this.share2) - this.sign * this.width * this.width;
  }

  get w(): f64 {
    return 4 * this.share1 * this.share2 * this.far;
  }

  /** The angle swept about the centre: the turn of the tangent, less that of ψ. Sets `rate`. */
  angle(): f64 {
    const sign = this.sign;
    const width = this.width;
    const sum = this.height1 + this.height2;
    const far = this.far;
    const z = this.z;
    const b = this.b;
    const w = this.w;
    const ratio = arcRatio(z, b, w);
    const slope = 4 * (ratio + width * width * this.ratioRate(ratio)) - (2 * sum) / far;
    // Very near to the circle that cancels, and the cell is a half-plane.
    this.rate = far < 1e-14 ? 1 : sign * slope;
    const square = this.near * far;
    if (square >= width * width) {
      return sign * width * (4 * ratio - 2 * arcRatio(width * width, sum, far));
    }
    // On an arc that stays low the two turns nearly cancel, so their difference is taken inside the arctangent.
    const root = sqrt(z);
    const excess = square / (2 * width + root);
    return 2 * sign * (ratio * excess + Math.atan2(sign * far * width - excess * sum, b * sum + root * width));
  }

  length(): f64 {
    const hyperbolic = this.hyperbolicLength;
    const length = hyperbolic + 2 * this.sign * this.size * arcRatio(this.z, this.b, this.w);
    return length < hyperbolic / 4 ? this.lengthNearCenter(hyperbolic) : length;
  }

  /** Finds the width for an angle up to π, by Newton's method within a bracket. */
  solve(angle: f64): void {
    const sign = this.sign;
    const sum = this.height1 + this.height2;
    const outer = sqrt(this.share1 * (1 + this.height1)) + sqrt(this.share2 * (1 + this.height2));
    const widest = WIDEST * (1 + sum);
    let low: f64 = 0;
    let high = sign > 0 ? outer : Infinity;
    // The mean of g over the chord, less the arc's mean height above that.
    const mean = (this.share1 + this.share2 + 4 * sqrt(this.share1 * this.share2)) / 6;
    const bulge = (sign * angle) / (6 * sum + 2 * angle * mean);
    const flat = max(angle * mean - bulge * this.rise * this.rise, (angle * mean) / 2);
    this.width = min(flat / (0.5 + sqrt(max(0.1, 0.25 + bulge * flat))), 0.95 * high);
    for (let count = 0; count < MOST_STEPS; count++) {
      const width = this.width;
      const reached = this.angle();
      const miss = angle - reached;
      if (miss > 0) low = width;
      else high = width;
      // Inside, the angle tends to π, and the inverse of what is left of that is nearly linear.
      const step =
        (miss / this.rate) * (sign > 0 ? 1 : max(EPSILON, Math.PI - reached) / max(EPSILON, Math.PI - angle));
      const isSettled = step * step <= 1e-17 * min(this.near, this.share1 * this.share2 + this.near * f64(sign < 0));
      if (isSettled) this.width = max(0, width + step);
      if (isSettled || abs(miss) <= 2 * EPSILON * angle || low === widest) return;
      const next = min(width + step, widest);
      this.width = next > low && next < high ? next : high < Infinity ? (low + high) / 2 : min(2 * width, widest);
    }
  }

  /** The part of the arc from its start that has a hyperbolic length, out of the whole. */
  part(length: f64, whole: f64): HalfPlaneArc {
    const early = sinh(whole - length) / (sinh(whole) * this.height1);
    const late = sinh(length) / (sinh(whole) * this.height2);
    const part = make<HalfPlaneArc>();
    const height = 1 / (early + late);
    let share = 1 + height;
    if (this.sign > 0) {
      const sag = (2 * sinh(length / 2) * sinh((whole - length) / 2)) / norm(1, sinh(whole / 2));
      share = (early * this.share1 + late * this.share2 - sag) * height;
    }
    part.sign = this.sign;
    part.height1 = this.height1;
    part.share1 = this.share1;
    part.height2 = height;
    part.share2 = share;
    part.rise = share < height ? this.share1 - share : height - this.height1;
    part.width = this.width * late * height;
    part.sine = (2 * this.width * height) / this.size;
    // The derivative of 1 / H is interpolated as 1 / H itself is.
    part.cosine = (early * this.cosineAt(1) + late * this.cosineAt(-1)) * height;
    return part;
  }

  /** cos ψ at the start (1) or the end (−1). */
  cosineAt(end: f64): f64 {
    return (this.rise * (this.height1 + this.height2) + end * this.width * this.width) / this.size;
  }

  /** Twice the derivative of arcRatio(z, b, w) by the squared width. */
  private ratioRate(ratio: f64): f64 {
    const z = this.z;
    const b = this.b;
    const square = this.width * this.width;
    const sum = this.height1 + this.height2;
    const shares = this.share1 + this.share2;
    const open = shares * (2 + this.sign * sum) - this.rise * this.rise;
    const ofZ = open - 2 * square;
    if (b > 0 && abs(z) < 1e-5 * b * b)
      return (ofZ * (0.8 * (z / (b * b)) - 2.0 / 3)) / (b * b * b) + (2 * this.sign) / this.w;
    // This is b ofZ + 2 sign z, less the fourth powers of the width, which cancel.
    const top = sum * shares * ofZ + this.sign * (square * open - 2 * this.rise * this.rise * sum * sum);
    return (top / this.w - ratio * ofZ) / z;
  }

  /** Where the closed form cancels. The integrand's poles are about π from the real axis. */
  private lengthNearCenter(whole: f64): f64 {
    const panels = ceil(whole / 1.5);
    const half = whole / (2 * panels);
    const first = 1 / (sinh(whole) * this.height1);
    const last = 1 / (sinh(whole) * this.height2);
    let sum: f64 = 0;
    for (let panel: f64 = 0; panel < min(panels, 200); panel++) {
      for (let node = 0; node < 2 * GAUSS_PAIRS; node++) {
        const along = half * (2 * panel + 1 + (node & 1 ? 1 : -1) * gaussNode(node >> 1));
        const inverse = first * sinh(whole - along) + last * sinh(along);
        sum += (gaussWeight(node >> 1) * inverse) / (1 + inverse);
      }
    }
    return half * sum;
  }
}

/** From the centre to a pose. At the centre itself it is a short way towards the other pose. */
function radiusTo(site: Site, pose: Pose, other: Pose): v128 {
  const way = gap(site.center, pose);
  if (site.radius >= 0) return way;
  const least = f64x2.mul(gap(site.center, other), f64x2.splat(AT_CENTER));
  return norm(xOf(way), yOf(way)) < norm(xOf(least), yOf(least)) ? least : way;
}

/** All but the width. */
function arcBetween(link: Link, from: Pose, to: Pose, start: v128, end: v128): HalfPlaneArc {
  const radius = abs(link.site.radius + link.margin);
  const reach1 = norm(xOf(start), yOf(start));
  const reach2 = norm(xOf(end), yOf(end));
  const way = gap(from, to);
  const arc = make<HalfPlaneArc>();
  arc.sign = link.site.radius < 0 ? -1 : 1;
  arc.height1 = (from.h - link.margin) / reach1;
  arc.height2 = (to.h - link.margin) / reach2;
  arc.share1 = radius / reach1;
  arc.share2 = radius / reach2;
  const outwards = xOf(way) * (xOf(start) + xOf(end)) + yOf(way) * (yOf(start) + yOf(end));
  const isLong = from.h + to.h < abs(xOf(way)) + abs(yOf(way));
  arc.rise = (arc.share1 * (isLong ? to.h - from.h : (arc.sign * outwards) / (reach1 + reach2))) / reach2;
  return arc;
}

/** Sets the link's tangents, its `reach` and its arc. */
export function aimClairaut(link: Link): void {
  const scope = mark();
  const start = radiusTo(link.site, link.from, link.to);
  const end = radiusTo(link.site, link.to, link.from);
  const turn = sweptAngle(link, start, end);
  const arc = arcBetween(link, link.from, link.to, start, end);
  arc.solve(abs(turn));
  const size = arc.size;
  link.arcWidth = copysign(arc.width, turn);
  link.spread = (size * arc.rate) / (2 * arc.height1 * arc.height2);
  link.reach = link.spread / sqrt(1 + min<f64>(4, arc.share2) * link.spread * link.spread);
  const first = heading(start, arc.sign * arc.cosineAt(1), (2 * arc.height1 * link.arcWidth) / size);
  const last = heading(end, arc.sign * arc.cosineAt(-1), (2 * arc.height2 * link.arcWidth) / size);
  link.startX = xOf(first);
  link.startY = yOf(first);
  link.endX = xOf(last);
  link.endY = yOf(last);
  release(scope);
}

/** The direction with these parts along a radius and anticlockwise from it. */
function heading(radius: v128, outwards: f64, around: f64): v128 {
  const x = xOf(radius);
  const y = yOf(radius);
  return f64x2.div(f64x2(x * outwards - y * around, y * outwards + x * around), f64x2.splat(norm(x, y)));
}

function arcOfLink(link: Link, from: Pose, to: Pose): HalfPlaneArc {
  const arc = arcBetween(link, from, to, radiusTo(link.site, from, to), radiusTo(link.site, to, from));
  arc.width = abs(link.arcWidth);
  return arc;
}

export function clairautLength(link: Link): f64 {
  const scope = mark();
  const length = arcOfLink(link, link.from, link.to).length();
  release(scope);
  return length;
}

/** ρ sin ψ / d. */
export function clairautConstant(link: Link): f64 {
  const arc = arcOfLink(link, link.from, link.to);
  return (2 * arc.width) / arc.size;
}

/** The greatest d on the link. */
export function clairautSummit(link: Link): f64 {
  const scope = mark();
  const arc = arcOfLink(link, link.from, link.to);
  const height = arc.size / (2 * arc.width);
  const turns = arc.cosineAt(1) > 0 && arc.cosineAt(-1) < 0;
  release(scope);
  if (!turns) return max(link.from.h, link.to.h) - link.margin;
  return (abs(link.site.radius + link.margin) * height) / max(0, 1 - arc.sign * height - 8 * EPSILON);
}

/**
 * The curvature at the link's start (1) or end (−1) of a wavefront from the other, less 1 / spread. It follows from
 * the Jacobi field ρ cos ψ / d of the rotations about the centre.
 */
export function clairautStiffness(link: Link, end: f64): f64 {
  const scope = mark();
  const arc = arcOfLink(link, link.from, link.to);
  release(scope);
  const cosine = arc.cosineAt(end);
  const share = end > 0 ? arc.share1 : arc.share2;
  const otherShare = end > 0 ? arc.share2 : arc.share1;
  if (abs(cosine) * link.length * min(1, link.length) < 1e-3) {
    const curvature = min<f64>(4, (2 * share + otherShare) / 3);
    return (curvature * link.length) / norm(2, sqrt(curvature) * link.length);
  }
  const ratio = (arc.cosineAt(-end) * (end > 0 ? arc.height1 / arc.height2 : arc.height2 / arc.height1)) / cosine;
  return max(0, (ratio - 1) / link.spread + (end * share) / cosine);
}

/** The point at a length along the link, by Newton's method from the nearer end. */
export function poseOnClairaut(link: Link, length: f64): Pose {
  const sense: f64 = length <= link.length / 2 ? 1 : -1;
  const base = sense > 0 ? link.from : link.to;
  const other = sense > 0 ? link.to : link.from;
  const wanted = sense > 0 ? length : link.length - length;
  if (!(wanted > 0)) return sense > 0 ? base.facing(link.startX, link.startY) : base.facing(link.endX, link.endY);
  const arc = arcOfLink(link, base, other);
  if (arc.sign < 0 && 2 * arc.width < EPSILON * arc.size) return poseOnDiameter(link, base, sense, wanted);
  const whole = arc.hyperbolicLength;
  let low: f64 = 0;
  let high = whole;
  let along = arc.share1 * grown(clamp(-arc.sign * arc.height1 * arc.cosineAt(1), -1, 1), wanted);
  if (!(along < whole)) along = whole / 2;
  let part = arc.part(along, whole);
  for (let count = 0; count < MOST_STEPS; count++) {
    const miss = wanted - part.length();
    if (miss > 0) low = along;
    else high = along;
    const growth = -arc.sign * part.height2 * part.cosine;
    const next = along + part.share2 * grown(growth, miss);
    const isSettled = abs(miss) * part.height2 < 1e-5 && abs(miss) < 1e-5;
    along = isSettled ? clamp(next, 0, whole) : next > low && next < high ? next : (low + high) / 2;
    part = arc.part(along, whole);
    if (isSettled || high - low < EPSILON * high) break;
  }
  return endOfPart(link, part, base, radiusTo(link.site, base, other), sense);
}

/** Along a diameter d grows as e^s up to the centre, and then falls as fast. Newton's method is slow to pass there. */
function poseOnDiameter(link: Link, base: Pose, sense: f64, length: f64): Pose {
  const way = gap(link.from, link.to);
  const x = xOf(way) / norm(xOf(way), yOf(way));
  const y = yOf(way) / norm(xOf(way), yOf(way));
  const d = base.h - link.margin;
  const toCenter = max(0, sense * gapAlong(base, link.site.center, x, y));
  const rising = min(length, Math.log1p(toCenter / d));
  const top = d * exp(rising);
  const travel = sense * (d * expm1(rising) - top * expm1(rising - length));
  const h = top * exp(rising - length) + link.margin;
  return base.withOffset(base.offsetX + travel * x, base.offsetY + travel * y, h, x, y);
}

/** `radius` leads to `base`, where the part starts. It runs with the link (sense 1) or against it. */
function endOfPart(link: Link, part: HalfPlaneArc, base: Pose, radius: v128, sense: f64): Pose {
  const reach = abs(link.site.radius + link.margin) / part.share2;
  const d = reach * part.height2;
  const half = (sense * (part.width > 0 ? copysign(part.angle(), link.arcWidth) : 0)) / 2;
  const sine = sin(half);
  const cosine = cos(half);
  const growth = reach < d ? reach - norm(xOf(radius), yOf(radius)) : part.sign * (d - (base.h - link.margin));
  const step = heading(radius, growth - 2 * reach * sine * sine, 2 * reach * sine * cosine);
  const turned = heading(radius, 1 - 2 * sine * sine, 2 * sine * cosine);
  const tangent = heading(turned, sense * part.sign * part.cosine, copysign(part.sine, link.arcWidth));
  return base.withOffset(
    base.offsetX + xOf(step),
    base.offsetY + yOf(step),
    d + link.margin,
    xOf(tangent),
    yOf(tangent),
  );
}
