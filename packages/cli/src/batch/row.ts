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
  j?: number;
  error?: string;
}

export type RowFormat = "csv" | "json";

function ratioOf({ distance = 0, j }: Row): number | undefined {
  return j ? distance / j : undefined;
}

function csvLine(row: Row, withJ: boolean): string {
  const { indices, pair, distance = "", j = "", error } = row;
  const places = indices ? `${indices[0] + 1},${indices[1] + 1},` : "";
  const ends = pair ? `${formatPoint(pair[0])},${formatPoint(pair[1])}` : ",,,";
  const ratio = withJ ? `,${j},${ratioOf(row) ?? ""}` : "";
  // A message starts with words of ours, so a spreadsheet cannot take it for a formula.
  const message = error ? `"${error.replaceAll('"', '""').replace(/\p{Cc}/gu, " ")}"` : "";
  return `${places}${ends},${distance}${ratio},${message}\n`;
}

function jsonEntry(row: Row, withJ: boolean): string {
  const { line, indices, pair, distance = null, j = null, error } = row;
  const ratio = withJ && { j, ratio: ratioOf(row) ?? null };
  return `,\n${JSON.stringify({ line, indices, from: pair?.[0], to: pair?.[1], distance, ...ratio, error })}`;
}

/** In JSON each entry has a comma before it. */
export function formatRows(rows: readonly Row[], format: RowFormat, withJ: boolean): string {
  const write = format === "csv" ? csvLine : jsonEntry;
  return rows.map((row) => write(row, withJ)).join("");
}
