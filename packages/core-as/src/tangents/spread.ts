import type { Point } from "../point.js";

/** The shortest paths from one point, up to a length. */
export interface Spread {
  readonly source: Point;
  readonly reach: number;
}

/** The rays on which a shortest path to a circle can leave it again. */
export interface Fan {
  readonly center: Point;
  readonly radius: number;
  /** 1 if the path has the centre on its left, and otherwise −1. */
  readonly sense: number;
  /** The heading with which the path arrives, and its length up to there. */
  readonly heading: number;
  readonly cost: number;
  /** The most that it can turn. */
  readonly turn: number;
  /** The length by which the search thickened the obstacle. */
  readonly slack: number;
}

/** The layout is that of `describeFans` in assembly/tangents/spread.ts. */
const NUMBERS = 8;

export function readFans(numbers: Float64Array): Fan[] {
  return Array.from({ length: numbers.length / NUMBERS }, (_, index) => {
    const [x, y, radius, sense, heading, cost, turn, slack] = numbers.subarray(NUMBERS * index, NUMBERS * (index + 1));
    return { center: [x, y], radius, sense, heading, cost, turn, slack };
  });
}
