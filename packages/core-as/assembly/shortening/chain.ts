// Memory, from `imageAddress()` up:  the boundary's image | the vertices | the input route, or the output samples

export const SITES_KEPT: i32 = 4;
export const NO_SITE: i32 = -1;
export const MOST_CUTS: i32 = 6;

/**
 * A vertex and the edge that leaves it. Its position is (x + xLow, y + yLow): one double would place it only to four
 * digits of its clearance when that is 1e-12. The record is followed by its sites, its knots and its forces.
 */
@unmanaged
export class Vertex {
  x: f64;
  y: f64;
  xLow: f64;
  yLow: f64;
  clearance: f64;
  /** Along the curve. */
  weight: f64;
  /** ∂w/∂d */
  weightPerClearance: f64;
  /** ∂²w/∂d², for a caller's weight. */
  weightBow: f64;
  /** The length over which the weight changes little. */
  scale: f64;
  /** Edges up to about this long can neither leave the domain nor miss a change of the weight. */
  room: f64;
  /** A weight that stays bounded would let the curve touch the boundary. A penalty keeps it this far away. */
  barrier: f64;
  /** The unit normal, on the left. */
  normalX: f64;
  normalY: f64;
  /** A move by t goes to t way + t² wayBend / 2. The way is the normal, except near an interface. */
  wayX: f64;
  wayY: f64;
  wayBendX: f64;
  wayBendY: f64;
  /** The longest move that steps over no feature of the weight. */
  reach: f64;
  /** The distance along the curve to the nearest interface, plus twice its width. Infinite if there is none. */
  grain: f64;
  /** The weight's first two derivatives along the way. */
  slope: f64;
  convexity: f64;
  /** The force across the curve, per length, that the barrier or a kink of the weight holds. */
  load: f64;
  // The metric tensor, if the weight depends on the direction, and its derivative along the way.
  tensorE: f64;
  tensorF: f64;
  tensorG: f64;
  tensorSlopeE: f64;
  tensorSlopeF: f64;
  tensorSlopeG: f64;
  /** The polyline's curvature, positive to the left. */
  bend: f64;

  length: f64;
  edgeX: f64;
  edgeY: f64;
  /** The edge's weighted length by the trapezoid rule. */
  energy: f64;
  /** An estimate of what the edge adds to the error. */
  defect: f64;
  /** By how much the trapezoid rule may misjudge the edge's pull along an interface. */
  misjudgedForce: f64;

  // This vertex's row of the Newton system, and its solution: the move along the way.
  gradient: f64;
  diagonal: f64;
  coupling: f64;
  /** What eliminating the vertices on one side takes from the diagonal, and adds to the gradient. */
  softening: f64;
  push: f64;
  move: f64;
  /** The move as a vector, kept in case it is taken back. */
  shiftX: f64;
  shiftY: f64;
  /** 2k while the move is held at knot k, and 2k + 1 while it is free between knots k and k + 1. */
  state: i32;
  cutCount: i32;
  nearestInterface: i32;
  /** Held at a kink of the weight, such as the medial axis. */
  pinned: bool;
  splits: bool;
  /** Moves along its nearest interface. */
  slides: bool;

  /** The sites that were nearest here lately, the present one first. */
  site(slot: i32): i32 {
    return load<i32>(changetype<usize>(this) + (slot << 2), SITES);
  }

  setSite(slot: i32, site: i32): void {
    store<i32>(changetype<usize>(this) + (slot << 2), site, SITES);
  }

  knot(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (index << 3), KNOTS);
  }

  setKnot(index: i32, move: f64): void {
    store<f64>(changetype<usize>(this) + (index << 3), move, KNOTS);
  }

  /** The derivative of the weight's share of the energy between knots `index` and `index + 1`. */
  force(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (index << 3), FORCES);
  }

  setForce(index: i32, force: f64): void {
    store<f64>(changetype<usize>(this) + (index << 3), force, FORCES);
  }

  /** True in a valley of the weight that is narrower than this. */
  isInValley(length: f64): bool {
    return !this.slides && this.convexity * length * length > this.weight;
  }

  get next(): Vertex {
    return changetype<Vertex>(changetype<usize>(this) + VERTEX_BYTES);
  }

  get previous(): Vertex {
    return changetype<Vertex>(changetype<usize>(this) - VERTEX_BYTES);
  }

  shift(dx: f64, dy: f64): void {
    const lowX = this.xLow + dx;
    const lowY = this.yLow + dy;
    const x = this.x + lowX;
    const y = this.y + lowY;
    this.xLow = lostInSum(this.x, lowX, x);
    this.yLow = lostInSum(this.y, lowY, y);
    this.x = x;
    this.y = y;
  }

  copyFrom(other: Vertex): void {
    if (other !== this) memory.copy(changetype<usize>(this), changetype<usize>(other), KNOTS);
  }
}

const SITES: usize = (offsetof<Vertex>() + 7) & ~7;
const KNOTS: usize = SITES + 4 * SITES_KEPT;
const FORCES: usize = KNOTS + 8 * (MOST_CUTS + 1);
export const VERTEX_BYTES: usize = FORCES + 8 * MOST_CUTS;

/** A vertex outside the chain, for points on its edges. */
export const spare: Vertex = changetype<Vertex>(memory.data(<i32>VERTEX_BYTES, 8));

let vertices: usize = 0;
export let vertexCount: i32 = 0;

export function imageAddress(): usize {
  return (__heap_base + 15) & ~15;
}

export function reserveUpTo(end: usize): void {
  const missing = <i32>(end >> 16) + 1 - memory.size();
  // Growing is slow in the host, so it is done in large steps.
  if (missing > 0) memory.grow(max(missing, memory.size() >> 1));
}

export function placeChainAfterImage(imageBytes: usize): void {
  vertices = imageAddress() + ((imageBytes + 15) & ~15);
}

export function vertexAt(index: i32): Vertex {
  return changetype<Vertex>(vertices + <usize>index * VERTEX_BYTES);
}

export function lastVertex(): Vertex {
  return vertexAt(vertexCount - 1);
}

export function chainEnd(): usize {
  return changetype<usize>(vertexAt(vertexCount));
}

export function resizeChain(count: i32): void {
  vertexCount = count;
  reserveUpTo(chainEnd());
}

export function deltaX(from: Vertex, to: Vertex): f64 {
  return to.x - from.x + (to.xLow - from.xLow);
}

export function deltaY(from: Vertex, to: Vertex): f64 {
  return to.y - from.y + (to.yLow - from.yLow);
}

/** a + b − sum, where sum is a + b rounded. */
export function lostInSum(a: f64, b: f64, sum: f64): f64 {
  return abs(a) >= abs(b) ? b - (sum - a) : a - (sum - b);
}
