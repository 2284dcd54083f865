// Brings the lattice into being a block at a time.

import { findNodesOfBlock, reserveSites } from "./block-nodes";
import { BLOCK, blocks, distances, height, stride, TILE, tileAt, tileIndex } from "./lattice";
import { settings } from "./settings";

const UNTOUCHED: u8 = 0;
/** Its points are unreached and its tiles idle, so that edges may look into it. */
const BLANK: u8 = 1;
/** Its densities are known, and every block within an edge's reach is at least blank. */
const READY: u8 = 2;

let readyCount = 0;

export function beginBlocks(): void {
  readyCount = 0;
  reserveSites();
}

/** Call this before asking whether a point is a node. */
export function prepareAround(column: i32, row: i32): void {
  if (load<u8>(stateAt(column, row)) !== READY) prepare(column & -BLOCK, row & -BLOCK);
}

export function readyShare(): f64 {
  return f64(readyCount * BLOCK * BLOCK) / f64(stride * height);
}

function stateAt(column: i32, row: i32): usize {
  return blocks + usize((row >> 4) * (stride >> 4) + (column >> 4));
}

function prepare(column: i32, row: i32): void {
  const border = i32(settings.border);
  for (let j = max(row - border, 0); j <= min(row + border, height - 1); j += BLOCK) {
    for (let i = max(column - border, 0); i <= min(column + border, stride - 1); i += BLOCK) {
      if (load<u8>(stateAt(i, j)) === UNTOUCHED) blank(i, j);
    }
  }
  findNodesOfBlock(column, row);
  store<u8>(stateAt(column, row), READY);
  readyCount++;
}

function blank(column: i32, row: i32): void {
  for (let j = 0; j < BLOCK; j++) {
    const first = distances + (usize((row + j) * stride + column) << 3);
    for (let at = first; at < first + 8 * BLOCK; at += 32) {
      v128.store(at, f64x2.splat(Infinity));
      v128.store(at, f64x2.splat(Infinity), 16);
    }
  }
  for (let j = 0; j < BLOCK; j += TILE) {
    for (let i = 0; i < BLOCK; i += TILE) {
      const tile = tileAt(tileIndex(column + i, row + j));
      tile.key = Infinity;
      tile.ceiling = Infinity;
      tile.density = 0;
      tile.marks = 0;
      tile.holdsTarget = false;
    }
  }
  store<u8>(stateAt(column, row), BLANK);
}
