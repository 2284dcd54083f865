import type { Box } from "@hypath/geometry";
import type { Complex } from "../numeric/complex.js";
import type { PreciseVector } from "../numeric/double-double.js";
import type { Wall } from "./wall.js";

/** A point in the conformal coordinate ζ = x + iθ of a chart. */
export interface Place {
  readonly x: number;
  readonly angle: number;
  /** e^(iθ). In a band, its imaginary part keeps its digits near either wall. */
  readonly phase: Complex;
  /** dζ/dz */
  readonly slope: Complex;
}

/**
 * A part of the domain that a coordinate ζ maps onto low < Re ζ < high. There, a function that is analytic in the domain
 * is a series in e^ζ and, if `low` is finite, another in e^−ζ. Each finite end is a side of the chart.
 *
 * - A band has 0 < Im ζ < π and a wall on each bank. It is a corner, a half disk on a wall, or a channel.
 * - A disk has ζ = log(z − centre).
 * - A ring is the same around a puncture or a cluster of small obstacles, or the reverse around infinity.
 */
export interface Chart {
  readonly kind: "band" | "disk" | "ring";
  readonly low: number;
  readonly high: number;
  readonly box: Box;
  /** Of a band: the walls at θ = 0 and at θ = π. */
  readonly banks?: readonly [Wall, Wall];
  /** Of a corner: its interior angle over π. */
  readonly opening?: number;
  /** Undefined if the position is not between the banks, or is far beyond a side. */
  place(position: PreciseVector): Place | undefined;
  /** A lower bound for e^(−2 depth) that is quicker than `place`. */
  remoteness?(position: PreciseVector): number;
  position(zeta: Complex): PreciseVector;
}

/** How far inside each side the series are fitted to their neighbours: the rim. Their terms fall as 2^(−n/2) there. */
export const RIM = Math.LN2 / 2;
/** How far inside each side they are used: the core. Their terms fall as 2^−n there. */
export const CORE = Math.LN2;

/** How far a place is from the nearer side. */
export const depthOf = ({ low, high }: Chart, x: number): number => Math.min(high - x, x - low);

export const sidesOf = (chart: Chart): number => (chart.low > -Infinity ? 2 : 1);

/** The value of x at a depth within side 0, which is the high one, or side 1. */
export const levelOf = (chart: Chart, side: number, depth: number): number =>
  side ? chart.low + depth : chart.high - depth;

/** The place in a band at an angle from bank 0 or 1. */
export function placeFromBank(x: number, bank: number, angle: number, slope: Complex): Place {
  const phase: Complex = [bank ? -Math.cos(angle) : Math.cos(angle), Math.sin(angle)];
  return { x, angle: bank ? Math.PI - angle : angle, phase, slope };
}
