import { limits } from "../domain/limits.js";
import type { Point } from "../point.js";
import { decodeText, type TextInput } from "./decode.js";
import { limitError } from "./file-error.js";
import type { Layout } from "./table/layout.js";
import { readRow } from "./table/read-row.js";
import type { Line, Row } from "./table/row.js";
import { PointRowReader, type RowReader } from "./table/row-reader.js";

export type Pair = readonly [from: Point, to: Point];

const CHUNK_LENGTH = 1 << 20;

/** `readPoints` for a stream, in constant memory. */
export function createPointReader(): RowReader<Point> {
  return new PointRowReader<Row<Point>>(1, {
    fromLine(line, layout) {
      const row = readRow(line, layout, 1);
      return row.error ? row : { line: row.line, value: row.value[0] };
    },
    fromPoints: (line, [value]) => ({ line, value }),
  });
}

/** `readPairs` for a stream, in constant memory. */
export function createPairReader(): RowReader<Pair> {
  return new PointRowReader<Row<Pair>>(2, {
    fromLine: readPairLine,
    fromPoints: (line, [from, to]) => ({ line, value: [from, to] }),
  });
}

/** A row that is still text, with all that it takes to read it. */
export interface TableLine extends Line {
  readonly layout: Layout;
}

const PLAIN_PAIRS: Layout = {
  delimiter: ",",
  columns: [0, 1, 2, 3],
  width: 4,
  notation: { decimalMark: ".", groups: false },
  firstLine: 1,
};

/** Only finds the rows of a list of pairs, so that other threads can read them with `readPairLine`. */
export function createPairLineReader(): PointRowReader<TableLine> {
  return new PointRowReader<TableLine>(2, {
    fromLine: ({ number, text }, layout) => ({ number, text, layout }),
    fromPoints: (number, points) => ({ number, text: points.join(), layout: PLAIN_PAIRS }),
  });
}

export function readPairLine(line: Line, layout: Layout): Row<Pair> {
  const row = readRow(line, layout, 2);
  return row.error ? row : { line: row.line, value: [row.value[0], row.value[1]] };
}

/** The rows of a decoded text, read as they are asked for. */
export function* rowsOf<Value>(text: string, reader: RowReader<Value>): Generator<Row<Value>> {
  for (let start = 0; start < text.length; start += CHUNK_LENGTH) {
    yield* reader.push(text.slice(start, start + CHUNK_LENGTH));
  }
  yield* reader.end();
}

function readAll<Value>(input: TextInput, reader: RowReader<Value>): Row<Value>[] {
  const rows: Row<Value>[] = [];
  for (const row of rowsOf(decodeText(input), reader)) {
    if (rows.push(row) > limits.rows) throw limitError(`the list has more than ${limits.rows} rows. Split it.`);
  }
  return rows;
}

/** Reads a list of points: a table with the columns x, y or one of complex numbers, or a list in brackets. */
export function readPoints(input: TextInput): Row<Point>[] {
  return readAll(input, createPointReader());
}

/** Reads a list of pairs of points: the columns x1, y1, x2, y2, or two of complex numbers. */
export function readPairs(input: TextInput): Row<Pair>[] {
  return readAll(input, createPairReader());
}
