import { fileError } from "../file-error.js";
import { allCellsOf, cellsOf, type Delimiter, delimiterOf, isComment, isNumeric } from "./cells.js";
import { coordinateColumns, pointColumns } from "./header.js";
import { type Notation, notationOf } from "./notation.js";
import type { Line } from "./row.js";

/** What the first lines of a table tell about all of it. */
export interface Layout {
  readonly delimiter: Delimiter;
  /** A column for each coordinate, or one for each point. */
  readonly columns: readonly number[];
  /** No row may have more cells, since a stray comma would shift them. */
  readonly width: number;
  readonly notation: Notation;
  /** The lines before this one are titles and the header. */
  readonly firstLine: number;
  readonly header?: string;
}

/** A cell of a row of units below the header. */
const UNIT = /^(?:[([][^\d]*[)\]]|[kcm]?m|ft|in|px|deg(?:rees)?(?:_\w+)?|°|units?|-|)$/i;

interface Split {
  readonly line: Line;
  readonly cells: string[];
}

function mostCommon<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** A title may hold a number, as in "Table 1". A row with a slip in it must not be skipped as one. */
function looksLikeData({ cells }: Split, delimiter: Delimiter, pointCount: number): boolean {
  const filled = cells.filter(Boolean);
  const numbers = filled.filter((cell) => isNumeric(cell) || /^[-+]?(?:nan|inf|[ij]$)/i.test(cell)).length;
  // A lone i is a number, but i and j side by side are the names of columns.
  if (filled.length > 1 && filled.every((cell) => /^[ij]$/i.test(cell))) return false;
  if (numbers >= 2 * pointCount || (numbers > 0 && numbers === filled.length)) return true;
  if (filled.length === 1) return /^[-+(.]*\d\S*$/.test(filled[0]);
  return 2 * numbers >= filled.length && (delimiter !== " " || /^[-+(.]*\d/.test(filled[0]) || numbers > 1);
}

/** With no names to go by, the columns must be just enough, apart from any that hold text. */
function unnamedColumns(rows: readonly Split[], width: number, pointCount: number): number[] {
  const all = Array.from({ length: width }, (_, column) => column);
  const hasWholePoints = rows.some(({ cells }) => cells.some((cell) => /^[-+(\d.].*[ij)]$|^[ij]$/i.test(cell)));
  const hasTwoPointsEach =
    pointCount === 2 && rows.every(({ cells }) => cells.length !== 2 || cells.every((cell) => /[,;]/.test(cell)));
  if (width === pointCount && (hasWholePoints || hasTwoPointsEach)) return all;
  if (width <= 2 * pointCount && !hasWholePoints) return Array.from({ length: 2 * pointCount }, (_, column) => column);
  const numeric = all.filter(
    (column) => 2 * rows.filter(({ cells }) => isNumeric(cells[column] ?? "")).length >= rows.length,
  );
  if (numeric.length === 2 * pointCount || (hasWholePoints && numeric.length === pointCount)) return numeric;
  if (width === 2 * pointCount) return all;
  const names = pointCount === 1 ? "x and y" : "x1, y1, x2 and y2";
  const advice = `Name the columns ${names} in a header. With decimal commas, put semicolons between the numbers.`;
  throw fileError(
    rows[0].line.number,
    `rows of ${numeric.length} numbers do not tell which are the coordinates. ${advice}`,
  );
}

/** The line above the numbers that names the columns. It may be a comment, as NumPy writes it. */
function findHeader(splits: readonly Split[], pointCount: number): { split: Split; columns: number[] } | undefined {
  let found: { split: Split; columns: number[] } | undefined;
  for (const split of splits) {
    const { cells, line } = split;
    const numbers = cells.filter(isNumeric).length;
    if (numbers >= 2 * pointCount && !isComment(line.text) && (found || numbers === cells.length)) break;
    if (numbers > 0) continue;
    const columns = coordinateColumns(cells);
    if (columns.length > 2 * pointCount) {
      throw fileError(line.number, `the header names ${columns.length / 2} points in a row, not ${pointCount}.`);
    }
    if (columns.length === 2 * pointCount) return { split, columns };
    const whole = pointColumns(cells);
    if (whole.length === pointCount && cells.length === pointCount) found = { split, columns: whole };
  }
  return found;
}

function splitsOf(lines: readonly Line[], delimiter: Delimiter): Split[] {
  return lines.map((line) => ({ line, cells: cellsOf(line.text.replace(/^\s*[#%](?=\s|[a-z])/, ""), delimiter) }));
}

/** The separator of a header that names the coordinates, if the rows have numbers in those columns. */
function headerDelimiter(lines: readonly Line[], pointCount: number): Delimiter | undefined {
  return (["\t", ";", "|", ","] as const).find((delimiter) => {
    const splits = splitsOf(lines, delimiter);
    const place = splits.findIndex(({ cells }) => coordinateColumns(cells).length === 2 * pointCount);
    if (place < 0) return false;
    const columns = coordinateColumns(splits[place].cells);
    const isCoordinate = (cell = ""): boolean => isNumeric(cell) && !/[;|\t]/.test(cell);
    return splits.slice(place + 1).some(({ cells }) => columns.every((column) => isCoordinate(cells[column])));
  });
}

/** Under a header, a first cell such as #1 or #00ff00 is a label, unless it is where a coordinate belongs. */
export function isRemark(text: string, layout: Pick<Layout, "delimiter" | "columns" | "width" | "header">): boolean {
  const { delimiter, columns, width, header } = layout;
  if (!isComment(text)) return false;
  if (header === undefined || columns.includes(0) || !/^\s*#/.test(text)) return true;
  const cells = allCellsOf(text, delimiter);
  const hasColumns = cells.length >= width && cells.slice(width).every((cell) => cell === "");
  return !hasColumns || !columns.some((column) => isNumeric(cells[column]));
}

/** Works out the layout of a table with `pointCount` points in a row, from its first lines. */
export function layoutOf(lines: readonly Line[], pointCount: number): Layout {
  const delimiter =
    headerDelimiter(lines, pointCount) ?? delimiterOf(lines.map(({ text }) => text).filter((text) => !isComment(text)));
  const splits = splitsOf(lines, delimiter);
  // With blanks between cells, the words of a title such as "North East lake" could pass for names of columns.
  const rowWidths = new Set(splits.filter(({ cells }) => cells.some(isNumeric)).map(({ cells }) => cells.length));
  const candidates = delimiter === " " ? splits.filter(({ cells }) => rowWidths.has(cells.length)) : splits;
  const header = findHeader(candidates, pointCount);
  const named = header && { delimiter, columns: header.columns, width: header.split.cells.length, header: "" };
  const isData = (text: string): boolean => !(named ? isRemark(text, named) : isComment(text));
  const body = splits.filter(({ line }) => isData(line.text) && line.number > (header?.split.line.number ?? 0));
  const start = header
    ? Number(body.length > 0 && body[0].cells.every((cell) => UNIT.test(cell)))
    : body.findIndex((split) => looksLikeData(split, delimiter, pointCount));
  const rows = start < 0 ? [] : body.slice(start);
  const widths = rows.map(({ cells }) => cells.length);
  const isUsuallyBare = 2 * widths.filter((count) => count === 2 * pointCount).length >= widths.length;
  const width = header?.split.cells.length ?? (isUsuallyBare ? 2 * pointCount : Number(mostCommon(widths)));
  const columns = header?.columns ?? unnamedColumns(rows, width, pointCount);
  const numbers = rows.flatMap(({ cells }) => columns.map((column) => cells[column] ?? "")).filter(isNumeric);
  // A header with names of its own, such as id,u,v.
  const above = body[start - 1]?.cells.length === width && columns.length < width ? body[start - 1].line : undefined;
  return {
    delimiter,
    columns,
    width: Math.max(width, columns.length),
    notation: notationOf(numbers, delimiter),
    firstLine: (above && !header ? above.number + 1 : rows[0]?.line.number) ?? (lines.at(-1)?.number ?? 0) + 1,
    header: (header?.split.line ?? above)?.text,
  };
}
