import type { Lattice } from "./lattice-query.js";

/** How assembly/lattice/lattice.ts stores a lattice. All three are counted in points. */
export interface LatticeStorage {
  readonly border: number;
  readonly stride: number;
  readonly height: number;
}

const BLOCK = 16;

/** The kernel's allocator gives an array at most 2³⁰ bytes, at 8 for each point. */
export const MAX_STORED_POINTS = 130_000_000;

export function latticeStorage({ m, columns, rows }: Pick<Lattice, "m" | "columns" | "rows">): LatticeStorage {
  const blocksFor = (points: number): number => Math.ceil(points / BLOCK);
  const border = BLOCK * blocksFor(Math.floor(Math.SQRT2 * m));
  const across = blocksFor(columns + 2 * border);
  // An odd number of blocks spreads the rows that a tile reads over all the sets of the cache.
  return { border, stride: BLOCK * (across + 1 - (across % 2)), height: BLOCK * blocksFor(rows + 2 * border) };
}
