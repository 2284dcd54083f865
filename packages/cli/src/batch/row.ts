import type { Pair } from "@hypath/geometry/formats";
import { formatPoint } from "@hypath/geometry/internal";

/** One row of a batch, on its way from the input to the output. */
export interface Row {
  /** Absent if the row could not be read. */
  readonly pair?: Pair;
  /** In a list of pairs, its line. */
  readonly line?: number;
  /** In a list of points, the places of its two ends, from 0. */
  readonly indices?: readonly [number, number];
  distance?: number;
  /** By the name of their column. */
  extras?: Readonly<Partial<Record<string, number>>>;
  error?: string;
}

export type RowFormat = "csv" | "json";

function csvLine(row: Row, columns: readonly string[]): string {
  const { indices, pair, distance = "", extras, error } = row;
  const places = indices ? `${indices[0] + 1},${indices[1] + 1},` : "";
  const ends = pair ? `${formatPoint(pair[0])},${formatPoint(pair[1])}` : ",,,";
  let cells = "";
  for (const column of columns) cells += `,${extras?.[column] ?? ""}`;
  // A message starts with words of ours, so a spreadsheet cannot take it for a formula.
  const message = error ? `"${error.replaceAll('"', '""').replace(/\p{Cc}/gu, " ")}"` : "";
  return `${places}${ends},${distance}${cells},${message}\n`;
}

function jsonEntry(row: Row, columns: readonly string[]): string {
  const { line, indices, pair, distance = null, extras, error } = row;
  const cells = Object.fromEntries(columns.map((column) => [column, extras?.[column] ?? null]));
  return `,\n${JSON.stringify({ line, indices, from: pair?.[0], to: pair?.[1], distance, ...cells, error })}`;
}

/** In JSON each entry has a comma before it. */
export function formatRows(rows: readonly Row[], format: RowFormat, columns: readonly string[]): string {
  const write = format === "csv" ? csvLine : jsonEntry;
  return rows.map((row) => write(row, columns)).join("");
}
