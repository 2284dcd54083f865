import { columns } from "../output/columns.js";
import { rounded } from "../output/digits.js";
import type { Matrix } from "./matrix.js";
import type { Solved } from "./messages.js";
import type { RowFormat } from "./row.js";

/** A text that grows row by row. It is well formed if its end follows any number of rows. */
export interface Table {
  readonly start: string;
  /** In which the workers must write the rows, if it shows them. */
  readonly format?: RowFormat;
  rows(solved: Solved): string;
  end(): string;
}

export interface TableShape {
  readonly extraColumns: readonly string[];
  /** True for a list of points. */
  readonly numbered: boolean;
  readonly matrix?: Matrix;
}

export function csvTable({ extraColumns, numbered }: TableShape): Table {
  return {
    start: `${numbered ? "point1,point2," : ""}x1,y1,x2,y2,${["distance", ...extraColumns]},error\n`,
    format: "csv",
    rows: ({ texts }) => texts.csv ?? "",
    end: () => "",
  };
}

export function jsonTable({ matrix }: TableShape): Table {
  let isEmpty = true;
  const rows = ({ texts: { json = "" } }: Solved): string => {
    const text = isEmpty ? json.slice(",".length) : json;
    isEmpty = false;
    return text;
  };
  const whole = ({ points, values, gromov }: Matrix): string =>
    JSON.stringify({ points: points.map(({ at }) => at), matrix: values, gromov }).slice(1, -1);
  return {
    start: '{"pairs":[',
    format: "json",
    rows,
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
