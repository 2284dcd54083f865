import type { Point } from "../../point.js";

/** A curve on which part of a ball's boundary may lie, with the ball on its left. Its places are shares from 0 to 1. */
export interface Rim {
  /** A front is at the ball's radius. Any other rim runs along a wall. */
  readonly isFront: boolean;
  /** True for a wall that juts into the domain. */
  readonly isReflex: boolean;
  /** The number of equal steps in which it is drawn. */
  readonly steps: number;
  /** No point moves faster with its share. */
  readonly speed: number;
  pointAt(share: number): Point;
  /** The share of a point that lies on it, or nearly so. */
  shareOf(point: Point): number;
  /** For a front: just outside the place where the path to a point of it leaves its last bend. */
  rootOf?(share: number): Point;
}

/** A chord spans at most this angle, and so strays by about 1e-4 of the radius of curvature. */
export const CHORD_ANGLE = 0.03;

/** The share of a turn from `start` at which an angle is reached, give or take whole turns. */
export function shareOfTurn(angle: number, start: number, turn: number): number {
  const pastMiddle = angle - start - turn / 2;
  return 0.5 + (pastMiddle - 2 * Math.PI * Math.round(pastMiddle / (2 * Math.PI))) / turn;
}
