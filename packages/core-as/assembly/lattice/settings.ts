export const MIN_RULE: f64 = 0;
export const INTEGRAL_RULE: f64 = 1;
export const DISTANCE_RULE: f64 = 2;

/** One query. The loader writes these in order, all as f64; src/lattice/lattice-query.ts says what they mean. */
@unmanaged
export class Settings {
  x0: f64;
  y0: f64;
  h: f64;
  m: f64;
  columns: f64;
  rows: f64;
  guard: f64;
  slack: f64;
  rounding: f64;
  fromX: f64;
  fromY: f64;
  toX: f64;
  toY: f64;
  margin: f64;
  border: f64;
  stride: f64;
  height: f64;
  rule: f64;
  inserts: f64;
  hasWeight: f64;
  hasMetric: f64;
}

export const settings = changetype<Settings>(memory.data(offsetof<Settings>(), 8));

/** The length of the longest edge that there can be. */
export function reach(): f64 {
  return Math.SQRT2 * settings.m * settings.h + settings.slack;
}

/** Lengths closer than this share of an edge are ties. */
export function tieTolerance(): f64 {
  return 1e-11 + settings.rounding / settings.h;
}
