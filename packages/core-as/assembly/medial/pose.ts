import { make } from "../arena/arena";
import { sumError } from "../boundary/accurate";
import { angleBetween, EPSILON, norm } from "./scalars";

/**
 * A point with its clearance h and a unit direction: a tangent on a curve, the inward normal on the boundary. It is
 * held as an anchor, usually an input point, plus an offset, so that it keeps its digits in a gap of any size.
 */
@unmanaged
export class Pose {
  anchorX: f64;
  anchorY: f64;
  offsetX: f64;
  offsetY: f64;
  h: f64;
  dirX: f64;
  dirY: f64;

  get x(): f64 {
    return this.anchorX + this.offsetX;
  }

  get y(): f64 {
    return this.anchorY + this.offsetY;
  }

  get anchor(): v128 {
    return v128.load(changetype<usize>(this), offsetof<Pose>("anchorX"));
  }

  get offset(): v128 {
    return v128.load(changetype<usize>(this), offsetof<Pose>("offsetX"));
  }

  /** A new pose with the same anchor. */
  withOffset(offsetX: f64, offsetY: f64, h: f64, dirX: f64, dirY: f64): Pose {
    const pose = make<Pose>();
    v128.store(changetype<usize>(pose), this.anchor, offsetof<Pose>("anchorX"));
    // A vector that is loaded right after its halves were stored apart would stall.
    v128.store(changetype<usize>(pose), f64x2(offsetX, offsetY), offsetof<Pose>("offsetX"));
    pose.h = h;
    pose.dirX = dirX;
    pose.dirY = dirY;
    return pose;
  }

  /** The pose reached by going along the direction, taken as away from the nearest site. */
  raised(rise: f64): Pose {
    const dirX = this.dirX;
    const dirY = this.dirY;
    return this.withOffset(this.offsetX + rise * dirX, this.offsetY + rise * dirY, this.h + rise, dirX, dirY);
  }

  /** The same pose, anchored at the nearest number. */
  reanchored(): Pose {
    const x = this.x;
    const y = this.y;
    const restX = sumError(this.anchorX, this.offsetX, x);
    const pose = this.withOffset(restX, sumError(this.anchorY, this.offsetY, y), this.h, this.dirX, this.dirY);
    pose.anchorX = x;
    pose.anchorY = y;
    return pose;
  }

  facing(dirX: f64, dirY: f64): Pose {
    return this.withOffset(this.offsetX, this.offsetY, this.h, dirX, dirY);
  }

  copyFrom(other: Pose): void {
    v128.store(changetype<usize>(this), other.anchor, offsetof<Pose>("anchorX"));
    v128.store(changetype<usize>(this), other.offset, offsetof<Pose>("offsetX"));
    this.h = other.h;
    this.dirX = other.dirX;
    this.dirY = other.dirY;
  }
}

export function poseAt(x: f64, y: f64): Pose {
  const pose = make<Pose>();
  pose.anchorX = x;
  pose.anchorY = y;
  pose.offsetX = pose.offsetY = pose.h = pose.dirX = pose.dirY = 0;
  return pose;
}

/** The vector from one pose to another, with the rounding errors of both its subtractions added back. */
export function gap(from: Pose, to: Pose): v128 {
  const anchors = f64x2.sub(to.anchor, from.anchor);
  const offsets = f64x2.sub(to.offset, from.offset);
  const lost = f64x2.add(lostIn(anchors, to.anchor, from.anchor), lostIn(offsets, to.offset, from.offset));
  return f64x2.add(f64x2.add(anchors, offsets), lost);
}

/** a − b − difference, where that is a − b rounded. */
function lostIn(difference: v128, a: v128, b: v128): v128 {
  const kept = f64x2.sub(a, difference);
  return f64x2.add(f64x2.sub(a, f64x2.add(difference, kept)), f64x2.sub(kept, b));
}

export function xOf(vector: v128): f64 {
  return f64x2.extract_lane(vector, 0);
}

export function yOf(vector: v128): f64 {
  return f64x2.extract_lane(vector, 1);
}

/** The part of the way from one pose to another that lies in a direction. */
export function gapAlong(from: Pose, to: Pose, dirX: f64, dirY: f64): f64 {
  const way = gap(from, to);
  return xOf(way) * dirX + yOf(way) * dirY;
}

export function separation(a: Pose, b: Pose): f64 {
  const way = gap(a, b);
  return norm(xOf(way), yOf(way));
}

/** The Euclidean distance over the clearance: for near poses, their distance in the metric. */
export function relativeGap(a: Pose, b: Pose): f64 {
  return a === b ? 0 : separation(a, b) / max(a.h, b.h);
}

/** The same for the clearance less a margin. */
export function metricGap(a: Pose, b: Pose, margin: f64): f64 {
  return a === b ? 0 : separation(a, b) / (max(a.h, b.h) - margin);
}

/** The rounding error of a Euclidean distance measured from the pose. */
export function roundingAt(pose: Pose): f64 {
  return 16 * EPSILON * (pose.h + abs(pose.offsetX) + abs(pose.offsetY));
}

/** How far a pose is past the line that stands on a foot, in walking order. */
export function pastSpoke(foot: Pose, pose: Pose): f64 {
  return gapAlong(foot, pose, foot.dirY, -foot.dirX);
}

/** The anticlockwise angle from one pose's direction to another's. */
export function turnBetween(a: Pose, b: Pose): f64 {
  return angleBetween(a.dirX, a.dirY, b.dirX, b.dirY);
}

/** The sine of that angle. */
export function sineBetween(a: Pose, b: Pose): f64 {
  return a.dirX * b.dirY - a.dirY * b.dirX;
}

/** The length of the difference of two poses' directions. */
export function chordBetween(a: Pose, b: Pose): f64 {
  return norm(a.dirX - b.dirX, a.dirY - b.dirY);
}
