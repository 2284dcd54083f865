import type { Point } from "@hypath/geometry";
import { createPairLineReader, naming, readPairLine, type TableLine } from "@hypath/geometry/internal";
import type { Input } from "../input/read-input.js";
import type { LinesTask, Span } from "./messages.js";
import type { Row } from "./row.js";

/** A list of pairs that is read as it is needed. */
export interface PairList {
  /** Points of its first rows, by which to choose among a file's polygons. */
  readonly firstPoints: readonly Point[];
  readonly spans: AsyncIterable<Span>;
  /** The number of rows, guessed from the part that has been read. NaN for a pipe. */
  expectedCount(): number;
}

const SAMPLE_ROWS = 50;
/** Lines that are read long before their turn outlive a garbage collection, and make the heap grow. */
const PIECE_BYTES = 32_768;

/** Reads as far as the first rows, so that a file of the wrong kind is refused before any work. */
export async function openPairList(input: Input): Promise<PairList> {
  let [bytes, count] = [0, 0];
  const toSpan = (read: () => TableLine[]): Span<LinesTask> => {
    const lines = naming(input.name, read);
    count += lines.length;
    return { length: lines.length, task: (start, end) => taskOf(lines.slice(start, end)) };
  };
  async function* spans(): AsyncGenerator<Span<LinesTask>> {
    const reader = createPairLineReader();
    for await (const chunk of input.chunks) {
      for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
        const piece = chunk.subarray(start, start + PIECE_BYTES);
        bytes += piece.length;
        const span = toSpan(() => reader.push(piece));
        if (span.length) yield span;
      }
    }
    yield toSpan(() => reader.end());
  }

  const rest = spans();
  const first: Span<LinesTask> = (await rest.next()).value;
  async function* all(): AsyncGenerator<Span> {
    yield first;
    yield* rest;
  }
  return {
    firstPoints: first.length ? rowsOfLines(first.task(0, SAMPLE_ROWS)).flatMap(({ pair = [] }) => pair) : [],
    spans: all(),
    expectedCount: () => (input.size ? (count * input.size) / bytes : Number.NaN),
  };
}

/** All lines of a list have one layout. */
function taskOf(lines: readonly TableLine[]): LinesTask {
  const text = lines.map((line) => line.text).join("\n");
  return { layout: lines[0].layout, numbers: lines.map(({ number }) => number), text };
}

export function rowsOfLines({ layout, numbers, text }: LinesTask): Row[] {
  return text.split("\n").map((text, index) => {
    const { line, value, error } = readPairLine({ number: numbers[index], text }, layout);
    return { line, pair: value, distance: undefined, extras: undefined, error: error?.message };
  });
}
