import { powerOfTwo, type Wide } from "../numeric/wide.js";

/** The factor (z − x)^power of a Schwarz–Christoffel integrand, with x = mantissa · 2^level. */
export interface Source {
  readonly mantissa: number;
  readonly level: number;
  readonly power: number;
  /** The index of its prevertex, or −1 if it stands in for far ones on both sides. */
  readonly node: number;
}

export interface Angles {
  /** For each prevertex, its interior angle over π, less 1. */
  readonly powers: readonly number[];
  /** 1 + the sum of the powers from `first` to `last`, with all its digits even when it is nearly 0. */
  opening(first: number, last: number): number;
}

/** The integrand f′ as it is seen from one prevertex, the anchor, which is put at the origin. */
export interface Integrand {
  readonly angles: Angles;
  readonly anchor: number;
  /** All factors but the anchor's. */
  readonly sources: readonly Source[];
  /** Series are cut off at terms of this size. */
  readonly precision: number;
}

export const FULL_PRECISION = 1e-16;

/** Beyond this many doublings a factor is constant to any precision, and its square is still finite. */
const FARTHEST = 400;

/** The place of a source in units of 2^level. */
export function placeOf(source: Source, level: number): number {
  const rise = source.level - level;
  return source.mantissa * powerOfTwo(Math.min(rise, FARTHEST));
}

/** The distance from (x + iy) 2^level to the nearest source or the anchor, in units of 2^level. */
export function distanceToSources({ sources }: Integrand, { x, y, level }: Wide): number {
  let nearest = Math.abs(x);
  for (let i = 0; i < sources.length; i++) {
    const across = Math.abs(placeOf(sources[i], level) - x);
    if (across < nearest) nearest = across;
  }
  return Math.sqrt(nearest * nearest + y * y);
}
