import { make } from "../arena/arena";
import { sumError } from "../boundary/accurate";
import { angleBetween, EPSILON, norm } from "./scalars";

/**
 * A point held as an anchor, usually an input point, plus an offset, so that it keeps its digits in a gap of any size.
 * It carries its clearance h, and a unit direction: a tangent on a curve, the inward normal on the boundary.
 */
@unmanaged
export class Spot {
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
    return v128.load(changetype<usize>(this), offsetof<Spot>("anchorX"));
  }

  get offset(): v128 {
    return v128.load(changetype<usize>(this), offsetof<Spot>("offsetX"));
  }

  /** A new spot with the same anchor. */
  withOffset(offsetX: f64, offsetY: f64, h: f64, dirX: f64, dirY: f64): Spot {
    const spot = make<Spot>();
    v128.store(changetype<usize>(spot), this.anchor, offsetof<Spot>("anchorX"));
    // A vector that is loaded right after its halves were stored apart would stall.
    v128.store(changetype<usize>(spot), f64x2(offsetX, offsetY), offsetof<Spot>("offsetX"));
    spot.h = h;
    spot.dirX = dirX;
    spot.dirY = dirY;
    return spot;
  }

  /** The spot reached by going along the direction, taken as away from the nearest site. */
  raised(rise: f64): Spot {
    const dirX = this.dirX;
    const dirY = this.dirY;
    return this.withOffset(this.offsetX + rise * dirX, this.offsetY + rise * dirY, this.h + rise, dirX, dirY);
  }

  /** The same spot, anchored at the nearest number. */
  reanchored(): Spot {
    const x = this.x;
    const y = this.y;
    const restX = sumError(this.anchorX, this.offsetX, x);
    const spot = this.withOffset(restX, sumError(this.anchorY, this.offsetY, y), this.h, this.dirX, this.dirY);
    spot.anchorX = x;
    spot.anchorY = y;
    return spot;
  }

  facing(dirX: f64, dirY: f64): Spot {
    return this.withOffset(this.offsetX, this.offsetY, this.h, dirX, dirY);
  }

  copyFrom(other: Spot): void {
    v128.store(changetype<usize>(this), other.anchor, offsetof<Spot>("anchorX"));
    v128.store(changetype<usize>(this), other.offset, offsetof<Spot>("offsetX"));
    this.h = other.h;
    this.dirX = other.dirX;
    this.dirY = other.dirY;
  }
}

export function spotAt(x: f64, y: f64): Spot {
  const spot = make<Spot>();
  spot.anchorX = x;
  spot.anchorY = y;
  spot.offsetX = spot.offsetY = spot.h = spot.dirX = spot.dirY = 0;
  return spot;
}

/** The vector from one spot to another, with the rounding errors of both its subtractions added back. */
export function gap(from: Spot, to: Spot): v128 {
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

/** The part of the way from one spot to another that lies in a direction. */
export function gapAlong(from: Spot, to: Spot, dirX: f64, dirY: f64): f64 {
  const way = gap(from, to);
  return xOf(way) * dirX + yOf(way) * dirY;
}

export function separation(a: Spot, b: Spot): f64 {
  const way = gap(a, b);
  return norm(xOf(way), yOf(way));
}

/** The Euclidean distance over the clearance: for near spots, their distance in the metric. */
export function relativeGap(a: Spot, b: Spot): f64 {
  return a === b ? 0 : separation(a, b) / max(a.h, b.h);
}

/** The same for the clearance less a margin. */
export function metricGap(a: Spot, b: Spot, margin: f64): f64 {
  return a === b ? 0 : separation(a, b) / (max(a.h, b.h) - margin);
}

/** The rounding error of a Euclidean distance measured from the spot. */
export function roundingAt(spot: Spot): f64 {
  return 16 * EPSILON * (spot.h + abs(spot.offsetX) + abs(spot.offsetY));
}

/** How far a spot is past the line that stands on a foot, in walking order. */
export function pastSpoke(foot: Spot, spot: Spot): f64 {
  return gapAlong(foot, spot, foot.dirY, -foot.dirX);
}

/** The anticlockwise angle from one spot's direction to another's. */
export function turnBetween(a: Spot, b: Spot): f64 {
  return angleBetween(a.dirX, a.dirY, b.dirX, b.dirY);
}

/** The sine of that angle. */
export function sineBetween(a: Spot, b: Spot): f64 {
  return a.dirX * b.dirY - a.dirY * b.dirX;
}

/** The length of the difference of two spots' directions. */
export function chordBetween(a: Spot, b: Spot): f64 {
  return norm(a.dirX - b.dirX, a.dirY - b.dirY);
}
