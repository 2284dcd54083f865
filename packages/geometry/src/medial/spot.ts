import { norm } from "../numerics/scalars.js";
import type { Point } from "../point.js";

/**
 * A point held as an exact input point plus an offset, so that it keeps its digits in a gap of any size.
 * It carries its clearance h, and a unit direction: a tangent on a curve, the inward normal on the boundary.
 */
export class Spot {
  constructor(
    readonly anchor: Point,
    readonly offsetX: number,
    readonly offsetY: number,
    readonly h: number,
    readonly dirX: number,
    readonly dirY: number,
  ) {}

  get point(): Point {
    return [this.anchor[0] + this.offsetX, this.anchor[1] + this.offsetY];
  }

  /** The spot reached by going along the direction, taken as away from the nearest site. */
  raised(rise: number): Spot {
    const { dirX, dirY } = this;
    return new Spot(this.anchor, this.offsetX + rise * dirX, this.offsetY + rise * dirY, this.h + rise, dirX, dirY);
  }

  facing(dirX: number, dirY: number): Spot {
    return new Spot(this.anchor, this.offsetX, this.offsetY, this.h, dirX, dirY);
  }
}

export function spotAt(point: Point, h = 0, dirX = 0, dirY = 0): Spot {
  return new Spot(point, 0, 0, h, dirX, dirY);
}

/** (anchorB + offsetB) − (anchorA + offsetA), with both subtractions' rounding errors added back. */
function compensatedGap(anchorA: number, offsetA: number, anchorB: number, offsetB: number): number {
  const anchors = anchorB - anchorA;
  const offsets = offsetB - offsetA;
  const keptAnchor = anchorB - anchors;
  const keptOffset = offsetB - offsets;
  const lostAnchor = anchorB - (anchors + keptAnchor) + (keptAnchor - anchorA);
  const lostOffset = offsetB - (offsets + keptOffset) + (keptOffset - offsetA);
  return anchors + offsets + (lostAnchor + lostOffset);
}

export function gapX(from: Spot, to: Spot): number {
  return compensatedGap(from.anchor[0], from.offsetX, to.anchor[0], to.offsetX);
}

export function gapY(from: Spot, to: Spot): number {
  return compensatedGap(from.anchor[1], from.offsetY, to.anchor[1], to.offsetY);
}

/** The Euclidean distance over the clearance: for near spots, their distance in the metric. */
export function relativeGap(a: Spot, b: Spot): number {
  return a === b ? 0 : norm(gapX(a, b), gapY(a, b)) / Math.max(a.h, b.h);
}

/** The rounding error of a Euclidean distance measured from the spot. */
export function roundingAt(spot: Spot): number {
  return 16 * Number.EPSILON * (spot.h + Math.abs(spot.offsetX) + Math.abs(spot.offsetY));
}

/** How far a spot is past the line that stands on a foot, in walking order. */
export function pastSpoke(foot: Spot, spot: Spot): number {
  return gapX(foot, spot) * foot.dirY - gapY(foot, spot) * foot.dirX;
}
