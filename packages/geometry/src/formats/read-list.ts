// Lists in square brackets, as MATLAB, Python, NumPy and JSON write them.
import { limits } from "../domain/limits.js";
import { describeValue } from "../domain/validate-spec.js";
import type { Point } from "../point.js";
import { fileError, limitError } from "./file-error.js";
import { parseComplex, parseReal, plainMinus } from "./numbers.js";

export interface ListedPoint {
  readonly line: number;
  readonly point: Point;
}

/** The text between two separators, which blanks may split further. */
interface Cell {
  readonly line: number;
  readonly text: string;
}

/** The inside of a pair of brackets. Semicolons and line ends part its rows. */
interface Group {
  readonly line: number;
  readonly rows: (Cell | Group)[][];
}

/** Assignments and the calls that only wrap a list. */
const WRAPPING =
  /\b[a-z_][\w.]{0,63}[ \t]*=(?=\s*[[(a-z])|\b(?:(?:np|numpy)\.)?(?:(?:as)?array|complex\d*|float64|polygon|list)(?=\()/gi;

/** True if a line opens a list, perhaps after an assignment or a call. A unit, as in `[m]`, does not. */
export function opensList(line: string): boolean {
  return /^\s*(?:[\w.]+\s*=\s*)?(?:[\w.]+\(\s*)*\[\s*(?:[-+−–\d.[(%#\]]|[ij]\b|complex|np\.|$)/i.test(line);
}

function parseGroups(text: string, firstLine: number): Group {
  const open: Group[] = [{ line: firstLine, rows: [[]] }];
  let line = firstLine;
  for (const [token] of text.matchAll(/[[\](),;\n\v]|[^[\](),;\n\v]+/g)) {
    const { rows } = open[open.length - 1];
    const row = rows[rows.length - 1];
    if (token === "[" || token === "(") {
      open.push({ line, rows: [[]] });
      row.push(open[open.length - 1]);
      if (open.length > limits.nesting) throw limitError(`line ${line}: brackets nest over ${limits.nesting} deep.`);
    } else if (token === "]" || token === ")") {
      if (open.length === 1) throw fileError(line, `this ${token} closes no bracket.`);
      open.pop();
    } else if (token === ";" || token === "\n") {
      if (row.length) rows.push([]);
    } else if (token !== "," && token.trim()) row.push({ line, text: token.trim() });
    if (token === "\n" || token === "\v") line++;
  }
  if (open.length > 1) throw fileError(open[open.length - 1].line, "a bracket that opens here is never closed.");
  return open[0];
}

/** MATLAB reads `1 -2i` as two numbers. It is one if other items are parted otherwise, or if it is padded as NumPy pads it. */
function splitCell({ line, text }: Cell, isAlone: boolean): Cell[] {
  if (!/\s/.test(text)) return [{ line, text }];
  const tight = text.replace(/\s+/g, " ").replace(/ ?([-+*]) /g, "$1");
  const padded = tight.replace(/(\.\d*) ([-+][\d.]+(?:e[-+]\d+)?j)/g, "$1$2").split(" ");
  const isNumpy = padded.every((word) => /^-?\d+\.\d*(?:e[-+]\d+)?[-+].*j$/.test(word));
  const words = !isAlone && parseComplex(tight) ? [tight] : isNumpy ? padded : tight.split(" ");
  return words.map((word) => ({ line, text: word }));
}

function complexIn({ line, text }: Cell): ListedPoint {
  const point = parseComplex(text);
  if (point) return { line, point };
  const advice = text === "'" ? "In MATLAB it also conjugates: remove it." : "Formulas are not worked out.";
  throw fileError(line, `${describeValue(text)} is not a finite number. ${advice}`);
}

/** A row of real numbers, if a group holds nothing else. */
function realsIn(item: Cell | Group): Cell[] | undefined {
  const items = "rows" in item ? item.rows.flat() : [];
  if (items.length === 1 && "rows" in items[0]) return realsIn(items[0]);
  const cells = items.flatMap((each) => ("text" in each ? splitCell(each, true) : [{ line: 0, text: "" }]));
  return cells.length && cells.every(({ text }) => !Number.isNaN(parseReal(text))) ? cells : undefined;
}

/** Real numbers are coordinates: a row for each point or pair, or one row of x and one of y. */
function matrixPoints(rows: readonly Cell[][], pointCount: number): ListedPoint[] {
  const pointAt = (x: Cell, y: Cell): ListedPoint => ({ line: x.line, point: [parseReal(x.text), parseReal(y.text)] });
  const [xs, ys] = rows;
  if (pointCount === 1 && rows.length === 2 && xs.length > 2 && xs.length === ys.length) {
    return xs.map((x, i) => pointAt(x, ys[i]));
  }
  return rows.flatMap((row) => {
    if (row.length === 2) return [pointAt(row[0], row[1])];
    if (row.length === 2 * pointCount) return [pointAt(row[0], row[1]), pointAt(row[2], row[3])];
    const advice = "Write points as [x, y] or as x+yi.";
    throw fileError(
      row[0].line,
      `expected ${2 * pointCount} real numbers in a row, but found ${row.length}. ${advice}`,
    );
  });
}

function pointsIn(group: Group, pointCount: number, isTop = false): ListedPoint[] {
  const rows = group.rows.filter((row) => row.length);
  const items = rows.flat();
  if (items.every((item) => "text" in item)) {
    const cells = (rows as Cell[][]).map((row) => row.flatMap((cell) => splitCell(cell, items.length === 1)));
    const points = cells.flat().map(complexIn);
    return cells.flat().some(({ text }) => /[ij]/i.test(text)) ? points : matrixPoints(cells, pointCount);
  }
  const reals = items.map(realsIn);
  if (items.length > 1 && reals.every((row) => row !== undefined)) return matrixPoints(reals, pointCount);
  const lists = items.map((item) =>
    "rows" in item ? pointsIn(item, pointCount) : splitCell(item, false).map(complexIn),
  );
  // Several rings, or something after the list, must not run together into one list.
  const extra = items.length > 1 ? lists.findIndex((list, i) => list.length > pointCount && "rows" in items[i]) : -1;
  if (extra >= 0) {
    const advice = isTop ? "Keep one list in the file." : 'For holes, write {"outer": […], "holes": […]}.';
    throw fileError(items[Math.max(1, extra)].line, `there is more than one list of points. ${advice}`);
  }
  return lists.flat();
}

/** The points of a list whose rows hold `pointCount` each. The text starts with the list, on line `firstLine`. */
export function readList(source: string, firstLine: number, pointCount: number): ListedPoint[] {
  const isSwapped = /^\s*y\w*\s*=/i.test(source) && /\bx\w*\s*=/i.test(source);
  // A continued line ends in \v, which counts as a line but does not end the row.
  const text = plainMinus(source)
    .replace(/[%#].*|\/\/.*/g, "")
    .replace(/\.\.\.[ \t]*\n/g, "\v")
    .replace(/dtype=[\w.]+|\.'/g, "")
    .replace(WRAPPING, "");
  const points = pointsIn(parseGroups(text, firstLine), pointCount, true);
  return isSwapped ? points.map(({ line, point: [y, x] }) => ({ line, point: [x, y] })) : points;
}
