// The lattice is stored by rows, inside a border so wide that no edge needs a bounds check. A node is its place in
// that storage, and a column or row counts the border too.
//
//   distances f64[points]   from the start; infinite until reached
//   densities f64[points]   the caller's weight under the min rule, else 1 / clearance; infinite where there is no node
//   tiles     Tile[points / 16]
//   blocks    u8[points / 256]
//
// Only `blocks` is cleared for a query. The rest is written as the search draws near, so the pages that hold the
// parts of the box which it never visits are never touched.
import { settings } from "./settings";

export const TILE = 4;
export const BLOCK = 16;
export const NONE = -1;

@unmanaged
export class Tile {
  /** Where the tile stands in the queue; infinite if it is not there. */
  key: f64;
  /** No node whose distance is above this can improve one of the tile's. */
  ceiling: f64;
  /** The least density of its nodes, or 0 until it has pulled. */
  density: f64;
  /** A bit for each sector that may hold a better offer. The edge search has one for each settled node instead. */
  marks: u32;
  /** True if the boundary may block an edge that ends here. */
  isWalled: bool;
  holdsTarget: bool;
}

const TILE_BYTES: usize = 32;

export let boundary: usize = 0;
export let stride = 0;
export let height = 0;
export let distances: usize = 0;
export let densities: usize = 0;
export let blocks: usize = 0;
let tiles: usize = 0;

export function allocateLattice(boundaryBytes: usize): void {
  stride = i32(settings.stride);
  height = i32(settings.height);
  const points = usize(stride * height);
  boundary = heap.alloc(boundaryBytes);
  distances = onCacheLine(8 * points);
  densities = onCacheLine(8 * points);
  tiles = heap.alloc((points / (TILE * TILE)) * TILE_BYTES);
  blocks = heap.alloc(points / (BLOCK * BLOCK));
  memory.fill(blocks, 0, points / (BLOCK * BLOCK));
}

function onCacheLine(bytes: usize): usize {
  return (heap.alloc(bytes + 63) + 63) & ~63;
}

export function xOf(column: i32): f64 {
  return settings.x0 + (f64(column) - settings.border) * settings.h;
}

export function yOf(row: i32): f64 {
  return settings.y0 + (f64(row) - settings.border) * settings.h;
}

export function halfSide(points: i32): f64 {
  return 0.5 * f64(points - 1) * settings.h;
}

/** Of a disk around a square of points, with room for their rounding and their guard. */
export function radiusOf(points: i32): f64 {
  return 1.5 * halfSide(points);
}

export function isInBox(column: i32, row: i32): bool {
  const border = i32(settings.border);
  return u32(column - border) < u32(settings.columns) && u32(row - border) < u32(settings.rows);
}

export function distanceOf(node: i32): f64 {
  return load<f64>(distances + (usize(node) << 3));
}

export function setDistance(node: i32, distance: f64): void {
  store<f64>(distances + (usize(node) << 3), distance);
}

export function densityOf(node: i32): f64 {
  return load<f64>(densities + (usize(node) << 3));
}

export function setDensity(node: i32, density: f64): void {
  store<f64>(densities + (usize(node) << 3), density);
}

export function tileIndex(column: i32, row: i32): i32 {
  return (row >> 2) * (stride >> 2) + (column >> 2);
}

export function tileAt(index: i32): Tile {
  return changetype<Tile>(tiles + usize(index) * TILE_BYTES);
}
