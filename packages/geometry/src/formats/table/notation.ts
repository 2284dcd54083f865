import { parseReal } from "../numbers.js";

/** How a table writes its numbers. */
export interface Notation {
  /** Undefined if the table has nothing but numbers such as 1,234, which do not tell. */
  readonly decimalMark?: "." | ",";
  /** True if it has been seen to group thousands with the other mark. */
  readonly groups: boolean;
}

/** 1,234 or 1.234: three decimals, or a thousand and more. */
const EITHER = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED_BY_COMMAS = /^[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;
const GROUPED_BY_POINTS = /^[-+]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/;
const GROUPED_BY_BLANKS = /^[-+]?[1-9]\d{0,2}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;

export function notationOf(cells: readonly string[], delimiter: string): Notation {
  const telling = cells.filter((cell) => !EITHER.test(cell));
  if (telling.some((cell) => GROUPED_BY_COMMAS.test(cell))) return { decimalMark: ".", groups: true };
  if (telling.some((cell) => GROUPED_BY_POINTS.test(cell))) return { decimalMark: ",", groups: true };
  const count = (list: readonly string[], mark: string): number => list.filter((cell) => cell.includes(mark)).length;
  const [points, commas] = [count(telling, "."), count(telling, ",")];
  if (points + commas > 0) return { decimalMark: commas > points ? "," : ".", groups: false };
  if (count(cells, ",") === 0)
    return { decimalMark: count(cells, ".") || delimiter === "," ? "." : undefined, groups: false };
  // Semicolons are what spreadsheets write when the comma is the decimal mark.
  return { decimalMark: delimiter === ";" ? "," : undefined, groups: false };
}

/** A cell with a decimal point and no grouping, or undefined if its marks go against those of the table. */
export function inPlainNotation(
  cell: string,
  { decimalMark, groups }: Notation,
  delimiter: string,
): string | undefined {
  const text = GROUPED_BY_BLANKS.test(cell) ? cell.replace(/[\s'’]/g, "") : cell;
  if (decimalMark === undefined) {
    return EITHER.test(text) && text.includes(delimiter === ";" ? "." : ",") ? undefined : text.replaceAll(",", ".");
  }
  const [other, grouped] = decimalMark === "." ? [",", GROUPED_BY_COMMAS] : [".", GROUPED_BY_POINTS];
  if (!text.includes(other)) return text.replaceAll(",", ".");
  if (grouped.test(text) && (groups || !EITHER.test(text))) return text.replaceAll(other, "").replace(",", ".");
  return Number.isNaN(parseReal(text.replaceAll(",", "."))) || EITHER.test(text) ? undefined : text.replace(",", ".");
}
