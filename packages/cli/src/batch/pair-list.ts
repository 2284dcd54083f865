import type { Point } from "@hypath/geometry";
import { createPairReader, type Row as ListedRow, type Pair } from "@hypath/geometry/formats";
import { naming } from "@hypath/geometry/internal";
import type { Input } from "../input/read-input.js";
import type { Row } from "./row.js";

/** A list of pairs that is read as it is needed. */
export interface PairList {
  /** Points of its first rows, by which to choose among a file's polygons. */
  readonly firstPoints: readonly Point[];
  readonly rows: AsyncIterable<Row[]>;
  /** The number of rows, guessed from the part that has been read. NaN for a pipe. */
  expectedCount(): number;
}

const SAMPLE_ROWS = 50;
/** Rows that are read long before their turn outlive a garbage collection, and make the heap grow. */
const PIECE_BYTES = 8192;

/** Reads as far as the first rows, so that a file of the wrong kind is refused before any work. */
export async function openPairList(input: Input): Promise<PairList> {
  let [bytes, count] = [0, 0];
  const toRows = (read: () => ListedRow<Pair>[]): Row[] => {
    const rows = naming(input.name, read).map(({ line, value, error }) => ({
      line,
      pair: value,
      error: error?.message,
    }));
    count += rows.length;
    return rows;
  };
  async function* batches(): AsyncGenerator<Row[]> {
    const reader = createPairReader();
    for await (const chunk of input.chunks) {
      for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
        const piece = chunk.subarray(start, start + PIECE_BYTES);
        bytes += piece.length;
        const rows = toRows(() => reader.push(piece));
        if (rows.length) yield rows;
      }
    }
    yield toRows(() => reader.end());
  }

  const rest = batches();
  const first: Row[] = (await rest.next()).value;
  async function* all(): AsyncGenerator<Row[]> {
    yield first;
    yield* rest;
  }
  return {
    firstPoints: first.slice(0, SAMPLE_ROWS).flatMap(({ pair = [] }) => pair),
    rows: all(),
    expectedCount: () => (input.size ? (count * input.size) / bytes : Number.NaN),
  };
}
