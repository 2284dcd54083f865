import { describeValue } from "../../domain/validate-spec.js";
import type { Point } from "../../point.js";
import { fileError } from "../file-error.js";
import { parseReal } from "../numbers.js";
import { pointOf } from "../parse-point.js";
import { cellsOf, isNumeric } from "./cells.js";
import type { Layout } from "./layout.js";
import { inPlainNotation } from "./notation.js";
import type { Line, Row } from "./row.js";

const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|average|mean):?$/i;

/** A coordinate, or what is wrong with its cell. */
function coordinateIn(cell: string, { notation, delimiter }: Layout): number | string {
  const direct = notation.decimalMark === "." ? parseReal(cell) : NaN;
  if (!Number.isNaN(direct)) return direct;
  const plain = inPlainNotation(cell, notation, delimiter);
  if (plain === undefined && isNumeric(cell)) {
    return "is ambiguous: its mark may start the decimals or group the thousands. Use decimal points and no grouping";
  }
  const value = parseReal(plain ?? "");
  return Number.isNaN(value) ? "is not a finite number" : value;
}

/** In a complex number a comma is a decimal mark; in any other cell it parts x from y. */
function pointIn(cell: string): Point | string {
  const isComplex = /[ij]\)?$/i.test(cell);
  return pointOf(isComplex ? cell.replaceAll(",", ".") : cell) ?? "is not a point such as 1+2i";
}

/** The points of one line of a table. */
export function readRow({ number: line, text }: Line, layout: Layout, pointCount: number): Row<Point[]> {
  const { columns, width, delimiter } = layout;
  let cells = cellsOf(text, delimiter);
  // Brackets that open in one name and close in another hold nothing together.
  if (cells.length < width && cellsOf(text, delimiter, false).length === width && columns.length > pointCount) {
    cells = cellsOf(text, delimiter, false);
  }
  if (cells.length > width || columns.some((column) => column >= cells.length)) {
    const advice =
      cells.length > width && delimiter === "," ? " With decimal commas, put semicolons between them." : "";
    const message = `expected ${width} values, but ${describeValue(text.trim())} has ${cells.length}.${advice}`;
    return { line, error: fileError(line, message) };
  }
  if (cells.length > columns.length && cells.some((cell) => SUMMARY.test(cell))) {
    return { line, error: fileError(line, "this row sums up the others, and is not one of them. Remove it.") };
  }
  const hasWholePoints = columns.length === pointCount;
  const values = columns.map((column) =>
    hasWholePoints ? pointIn(cells[column]) : coordinateIn(cells[column], layout),
  );
  const bad = values.findIndex((value) => typeof value === "string");
  if (bad >= 0) {
    const column = columns[bad];
    return { line, error: fileError(line, `${describeValue(cells[column])} in column ${column + 1} ${values[bad]}.`) };
  }
  if (hasWholePoints) return { line, value: values as Point[] };
  const points: Point[] = [];
  for (let i = 0; i < values.length; i += 2) points.push([values[i] as number, values[i + 1] as number]);
  return { line, value: points };
}
