// The image of a boundary holds no pointers, so any kernel may copy it to a 16-byte aligned address of its own.
//
//   header (16 bytes) | sites (64 bytes each) | nodes (128 bytes each, the root first)
//
// The rays and lines come first among the sites, and are not in the tree. Coordinates are the caller's own: every
// formula works on differences, so no shift is needed and none can round a clearance away.

export const SIDE: i32 = 0;
export const POINT: i32 = 1;
export const CIRCLE: i32 = 2;
/** From a, through b. */
export const RAY: i32 = 3;
/** Through a and b. */
export const LINE: i32 = 4;
/** From a to b, in a chain of sides. See arc.ts. */
export const ARC: i32 = 5;

export const HEADER_BYTES: usize = 16;
export const SITE_BYTES: usize = 64;
export const NODE_BYTES: usize = 128;
export const LEAF: i32 = -1;

@unmanaged
export class Header {
  siteCount: i32;
  unboundedCount: i32;
  nodeCount: i32;
  /** A point within the unbounded outer boundary is on the inner side of at least this many rays and lines. */
  innerSidesNeeded: i32;
}

/** A point has b = a. A circle has its centre in a and in b. */
@unmanaged
export class Site {
  ax: f64;
  ay: f64;
  bx: f64;
  by: f64;
  /** |b − a|, or a circle's radius. */
  length: f64;
  /** Of an arc, and otherwise 0. */
  bulge: f64;
  kind: i16;
  /** What the winding number gains on the site's left, or inside a circle: 1 or −1, and 0 for a slit. */
  gain: i16;
  /** The ring, slit, puncture or circle that the site is part of. */
  chain: i32;
  /** Numbers for a and b. Consecutive sides of a chain share the number of their corner. */
  cornerA: i32;
  cornerB: i32;
}

/**
 * One of a node's two children, with an oriented box around its sites. The children's fields are interleaved, so that
 * the first child's `centerX` and the second's load as one vector; the second child starts 8 bytes after the first.
 */
@unmanaged
export class Child {
  centerX: f64;
  otherCenterX: f64;
  centerY: f64;
  otherCenterY: f64;
  axisX: f64;
  otherAxisX: f64;
  axisY: f64;
  otherAxisY: f64;
  halfLength: f64;
  otherHalfLength: f64;
  halfWidth: f64;
  otherHalfWidth: f64;
  firstSite: i32;
  endSite: i32;
  otherSites: i64;
  /** The node that holds this child's children, or LEAF. */
  node: i32;
  /** True if the sites are consecutive sides of one chain, false if they make up whole chains. */
  isRun: bool;
}

export function headerOf(image: usize): Header {
  return changetype<Header>(image);
}

export function siteOf(image: usize, index: i32): Site {
  return changetype<Site>(image + HEADER_BYTES + <usize>index * SITE_BYTES);
}

export function nodeOf(image: usize, index: i32): usize {
  return image + HEADER_BYTES + <usize>headerOf(image).siteCount * SITE_BYTES + <usize>index * NODE_BYTES;
}

export function childOf(node: usize, which: i32): Child {
  return changetype<Child>(node + ((<usize>which) << 3));
}
