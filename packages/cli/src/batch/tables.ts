import { formatPoint } from "@hypath/geometry/internal";
import { columns } from "../output/columns.js";
import { rounded } from "../output/digits.js";
import type { Matrix } from "./matrix.js";
import type { Row } from "./row.js";

/** A text that grows row by row. It is well formed if its end follows any number of rows. */
export interface Table {
  readonly start: string;
  rows(rows: readonly Row[]): string;
  end(): string;
}

export interface TableShape {
  readonly withJ: boolean;
  /** True for a list of points. */
  readonly numbered: boolean;
  readonly matrix?: Matrix;
}

function ratioOf({ distance = 0, j }: Row): number | undefined {
  return j ? distance / j : undefined;
}

export function csvTable({ withJ, numbered }: TableShape): Table {
  const line = (row: Row): string => {
    const { indices, pair, distance = "", j = "", error } = row;
    const places = indices ? `${indices[0] + 1},${indices[1] + 1},` : "";
    const ends = pair ? `${formatPoint(pair[0])},${formatPoint(pair[1])}` : ",,,";
    const ratio = withJ ? `,${j},${ratioOf(row) ?? ""}` : "";
    // A message starts with words of ours, so a spreadsheet cannot take it for a formula.
    const message = error ? `"${error.replaceAll('"', '""').replace(/\p{Cc}/gu, " ")}"` : "";
    return `${places}${ends},${distance}${ratio},${message}\n`;
  };
  return {
    start: `${numbered ? "point1,point2," : ""}x1,y1,x2,y2,distance${withJ ? ",j,ratio" : ""},error\n`,
    rows: (rows) => rows.map(line).join(""),
    end: () => "",
  };
}

export function jsonTable({ withJ, matrix }: TableShape): Table {
  let count = 0;
  const entry = (row: Row): string => {
    const { line, indices, pair, distance = null, j = null, error } = row;
    const ratio = withJ && { j, ratio: ratioOf(row) ?? null };
    const fields = { line, indices, from: pair?.[0], to: pair?.[1], distance, ...ratio, error };
    return `${count++ ? "," : ""}\n${JSON.stringify(fields)}`;
  };
  const whole = ({ points, values, gromov }: Matrix): string =>
    JSON.stringify({ points: points.map(({ at }) => at), matrix: values, gromov }).slice(1, -1);
  return {
    start: '{"pairs":[',
    rows: (rows) => rows.map(entry).join(""),
    end: () => `\n]${matrix ? `,${whole(matrix)}` : ""}}\n`,
  };
}

/** The square table, with no header. */
export function matrixTable(matrix: Matrix): Table {
  let done = 0;
  const rows = (): string => {
    const fresh = matrix.values.slice(done, matrix.completeRows);
    done = matrix.completeRows;
    return fresh.map((row) => `${row.map((value) => (Number.isNaN(value) ? "" : value)).join(",")}\n`).join("");
  };
  return { start: "", rows, end: () => "" };
}

export function gromovTable(matrix: Matrix): Table {
  const end = (): string => {
    if (!matrix.gromov) return "";
    const { delta, quadruple } = matrix.gromov;
    const corners = quadruple.map((i) => [`point ${i + 1}`, String(matrix.points[i].at)]);
    return columns([["delta", rounded(delta, 7)], ...corners]);
  };
  return { start: "", rows: () => "", end };
}
