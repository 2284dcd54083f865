import type { Comparison } from "../comparison.js";
import type { Table } from "../experiment.js";
import { signed } from "../notation.js";

const SOURCES = ["printed", "grid", "exact"] as const;

export type Source = (typeof SOURCES)[number];

export interface Cell {
  readonly text: string;
  readonly source?: Source;
  /** The letter of the note, on a printed value that is not reproduced. */
  readonly mark?: string;
}

/** A table as both the terminal and the report show it. */
export interface Layout {
  readonly inputs: readonly string[];
  /** Each quantity has a column for each source that gives it in any row. */
  readonly quantities: readonly { readonly name: string; readonly sources: readonly Source[] }[];
  readonly rows: readonly (readonly Cell[])[];
  readonly notes: readonly { readonly mark: string; readonly text: string }[];
}

const PLACES = { grid: 6, exact: 10 };
/** A column of smaller numbers is written with exponents, as in the paper. */
const SMALL = 0.01;
const ROUNDING = 1e-12;

export function layoutOf({ rows }: Table): Layout {
  const quantities = Object.keys(rows[0].values).map((name) => ({
    name,
    sources: SOURCES.filter((source) => rows.some(({ values }) => values[name][source] !== undefined)),
  }));
  const notes = [...new Set(rows.flatMap(({ values }) => Object.values(values).flatMap(({ note }) => note ?? [])))];
  const markOf = (note: string): string => String.fromCharCode(97 + notes.indexOf(note));
  const columns = quantities.flatMap(({ name, sources }) =>
    sources.map((source): Cell[] => {
      const column = rows.map(({ values }) => values[name]);
      if (source !== "printed") return numbersOf(column, source).map((text) => ({ text, source }));
      return column.map(({ printed = "", note }) => ({ text: signed(printed), source, mark: note && markOf(note) }));
    }),
  );
  return {
    inputs: Object.keys(rows[0].inputs),
    quantities,
    rows: rows.map(({ inputs }, row) => [
      ...Object.values(inputs).map((input) => ({ text: String(input) })),
      ...columns.map((column) => column[row]),
    ]),
    notes: notes.map((text) => ({ mark: markOf(text), text })),
  };
}

/** One notation for the whole column, with no more decimals than some number of it needs. */
function numbersOf(column: readonly Comparison[], source: keyof typeof PLACES): string[] {
  const values = column.flatMap((comparison) => comparison[source] ?? []);
  const endsWithin = (places: number): boolean =>
    values.every((value) => Math.abs(value - Number(value.toFixed(places))) < ROUNDING);
  let places = 0;
  while (places < PLACES[source] && !endsWithin(places)) places++;
  const isSmall = source === "grid" && values.every((value) => Math.abs(value) < SMALL);
  return column.map(({ [source]: value }) => {
    if (value === undefined) return "";
    return signed(isSmall ? value.toExponential(PLACES.grid - 1) : value.toFixed(places));
  });
}
