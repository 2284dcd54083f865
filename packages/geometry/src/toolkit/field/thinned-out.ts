import type { Raster } from "./raster.js";

/** In cells. Every cell of a lattice with this step is worked out in full. */
const WIDEST_STEP = 16;

/**
 * The distance at a cell, interpolated from six others in its row or column wherever their fourth differences are below
 * `slack`, which shrinks with the distance below 1. Walls and creases fail that test. Two values of `shift` give lattices that share no cell.
 */
export function thinnedOut(
  raster: Raster,
  distanceAt: (x: number, y: number) => number,
  slack: number,
  shift: number,
): (cell: number) => number {
  const { columns, isInside } = raster;
  const known = new Float64Array(isInside.length);
  const valueAt = (cell: number): number => {
    if (!isInside[cell]) return NaN;
    known[cell] ||= interpolated(cell) || distanceAt(...raster.centerOf(cell));
    return known[cell];
  };
  const interpolated = (cell: number): number => {
    const column = cell % columns;
    const row = (cell - column) / columns + shift;
    const bits = (column + shift) | row | WIDEST_STEP;
    const step = bits & -bits;
    if (step === WIDEST_STEP || column < 5 * step || column + 5 * step >= columns) return 0;
    const stride = row & step ? step * columns : step;
    const a = valueAt(cell - 5 * stride);
    const b = valueAt(cell - 3 * stride);
    const c = valueAt(cell - stride);
    const d = valueAt(cell + stride);
    const e = valueAt(cell + 3 * stride);
    const f = valueAt(cell + 5 * stride);
    const isSmooth =
      Math.abs(a + e - 4 * (b + d) + 6 * c) + Math.abs(b + f - 4 * (c + e) + 6 * d) < slack * Math.min(c, d, 1);
    return isSmooth ? (150 * (c + d) - 25 * (b + e) + 3 * (a + f)) / 256 : 0;
  };
  return valueAt;
}
