import type { Point } from "../point.js";

/** Where a taut path bends round a circle. A corner without a margin is a circle of radius 0. */
export interface Contact {
  readonly center: Point;
  readonly radius: number;
  /** 1 if the path has the centre on its left, and otherwise −1. */
  readonly sense: number;
  /** The angle through which the path turns, where it is laid out with the slack. */
  readonly turn: number;
  /** The length by which the search thickened the obstacle. */
  readonly slack: number;
  /** True if the centre was computed, and is known only to a share of the slack. */
  readonly isRounded: boolean;
}

/** A label of the search, with the contact that a path makes at its bend. */
export interface Predecessor extends Contact {
  /** 0 at the start. */
  readonly label: number;
  /** The length that a path loses by coming this way. */
  readonly excess: number;
  /** The length of the shorter of the two tangents. */
  readonly tangent: number;
}

/** The layout is that of `describe` in assembly/tangents/index.ts. */
const NUMBERS = 9;

export function readPredecessors(numbers: Float64Array): Predecessor[] {
  const found: Predecessor[] = [];
  for (let at = 0; at < numbers.length; at += NUMBERS) {
    found.push({
      label: numbers[at],
      excess: numbers[at + 1],
      center: [numbers[at + 2], numbers[at + 3]],
      radius: numbers[at + 4],
      sense: numbers[at + 5],
      turn: numbers[at + 6],
      slack: Math.abs(numbers[at + 7]),
      isRounded: numbers[at + 7] < 0,
      tangent: numbers[at + 8],
    });
  }
  return found;
}
