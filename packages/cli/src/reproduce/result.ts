import type { Comparison } from "./comparison.js";
import type { Experiment, Outcome } from "./experiment.js";

/** An experiment that has been run. */
export type Result = Omit<Experiment, "run"> & Outcome;

export interface Tally {
  /** How many numbers the paper prints, and how many of them come out to the last digit. */
  readonly printed: number;
  readonly reproduced: number;
}

export function tallyOf(results: readonly Result[]): Tally {
  const rows = results.flatMap(({ tables }) => tables.flatMap((table) => table.rows));
  const printed: Comparison[] = rows.flatMap(({ values }) => Object.values(values)).filter((each) => each.printed);
  return { printed: printed.length, reproduced: printed.filter(({ agrees }) => agrees).length };
}

export function verdictOf(results: readonly Result[]): string {
  const { printed, reproduced } = tallyOf(results);
  return printed === 0 ? "none printed" : `${reproduced} of ${printed}`;
}
