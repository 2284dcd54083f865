import { gromovDelta, SolveError } from "@hypath/geometry";
import { UsageError } from "../usage-error.js";
import type { ListedPoint } from "./messages.js";

const MOST_POINTS = 3000;

export interface Gromov {
  readonly delta: number;
  /** Places in the list, from 0. */
  readonly quadruple: readonly number[];
}

/** The distances among a list of points, as they come in. One that is not known is NaN. */
export class Matrix {
  readonly points: readonly ListedPoint[];
  readonly values: number[][];
  /** The rows before this one are complete. */
  completeRows = 0;
  gromov?: Gromov;
  #nextColumn = 1;

  constructor(points: readonly ListedPoint[]) {
    if (points.length > MOST_POINTS) {
      throw new UsageError(`a whole matrix is limited to ${MOST_POINTS} points, not ${points.length}. Use plain CSV.`);
    }
    this.points = points;
    this.values = points.map(({ error }, i) => points.map((_, k) => (i === k && !error ? 0 : Number.NaN)));
  }

  /** The distances come in order: each point with every later one. */
  add(distances: Float64Array): void {
    const last = this.points.length - 1;
    for (const distance of distances) {
      const [i, k] = [this.completeRows, this.#nextColumn];
      this.values[i][k] = distance;
      this.values[k][i] = distance;
      this.#nextColumn = k === last ? i + 2 : k + 1;
      // The last row has no pair of its own.
      if (k === last) this.completeRows = i + 1 === last ? last + 1 : i + 1;
    }
  }

  /** Leaves out the points that are bad in themselves. */
  findGromovDelta(): void {
    const kept = this.points.flatMap(({ error }, i) => (error ? [] : [i]));
    const sound = kept.map((i) => kept.map((k) => this.values[i][k]));
    if (kept.length < 4 || sound.some((row) => row.some(Number.isNaN))) {
      throw new SolveError("no-path", "δ needs all the distances among at least 4 points, and some are missing.");
    }
    const { delta, quadruple } = gromovDelta(sound);
    this.gromov = { delta, quadruple: quadruple.map((i) => kept[i]) };
  }
}
