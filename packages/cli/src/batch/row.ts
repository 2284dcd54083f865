import type { Pair } from "@hypath/geometry/formats";

/** One row of a batch, on its way from the input to the output. */
export interface Row {
  /** Absent if the row could not be read. */
  readonly pair?: Pair;
  /** In a list of pairs, its line. */
  readonly line?: number;
  /** In a list of points, the places of its two ends, from 0. */
  readonly indices?: readonly [number, number];
  distance?: number;
  j?: number;
  error?: string;
}
