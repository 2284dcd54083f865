import { limits } from "../domain/limits.js";
import type { Point } from "../point.js";
import { decodeText, type TextInput } from "./decode.js";
import { limitError } from "./file-error.js";
import type { Row } from "./table/row.js";
import { PointRowReader, type RowReader } from "./table/row-reader.js";

export type Pair = readonly [from: Point, to: Point];

const CHUNK_LENGTH = 1 << 20;

export function createPointReader(): RowReader<Point> {
  return new PointRowReader(1, ([point]) => point);
}

export function createPairReader(): RowReader<Pair> {
  return new PointRowReader<Pair>(2, ([from, to]) => [from, to]);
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
