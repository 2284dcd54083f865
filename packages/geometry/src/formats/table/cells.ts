import { parseReal } from "../numbers.js";
import { pointOf } from "../parse-point.js";

/** A space stands for any run of blanks. */
export type Delimiter = "\t" | ";" | "|" | "," | " ";

const QUOTED = /"[^"]*"/g;

export function isComment(text: string): boolean {
  return /^\s*(?:#(?![A-Z/]+\d?[!?]|N\/A)|%|\/\/|```)/.test(text);
}

const OPENING_QUOTE = /[ \xa0]*"((?:[^"]|"")*)"/y;
const BRACKETS = /\([^()"]*\)/y;

/** A quote counts at the start of a cell, and a bracket if it is closed. */
function splitAroundQuotes(text: string, delimiter: Delimiter, keepsBrackets: boolean): string[] {
  const cells = [""];
  const match = (pattern: RegExp, at: number): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };
  for (let at = 0, start = 0; at < text.length; ) {
    const kept = (at === start && match(OPENING_QUOTE, at)) || (keepsBrackets && match(BRACKETS, at));
    if (kept) cells[cells.length - 1] += kept[1]?.replaceAll('""', '"') ?? kept[0];
    else if (text[at] === delimiter) {
      cells.push("");
      start = at + 1;
    } else cells[cells.length - 1] += text[at];
    at += kept ? kept[0].length : 1;
  }
  return delimiter === " " ? cells.filter(Boolean) : cells;
}

/** The trimmed cells of a line, less empty ones at its end. Quotes and round brackets keep a cell together. */
export function cellsOf(line: string, delimiter: Delimiter, keepsBrackets = true): string[] {
  const cells = allCellsOf(line, delimiter, keepsBrackets);
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

export function allCellsOf(line: string, delimiter: Delimiter, keepsBrackets = true): string[] {
  // Blanks around the sign of 1 + 2i, or before a unit as in x (m), do not separate cells.
  const text =
    delimiter === " "
      ? line
          .trim()
          .replace(/\s+/g, " ")
          .replace(/ ?([-+]) | (\([a-z°]+\))/gi, "$1$2")
      : line;
  const cells = /["(]/.test(text) ? splitAroundQuotes(text, delimiter, keepsBrackets) : text.split(delimiter);
  return cells.map((cell) => cell.trim());
}

/** True for a number in any notation, a complex number or a point. A lone i or j may as well be a name. */
export function isNumeric(cell: string): boolean {
  if (!/\d/.test(cell)) return false;
  return !Number.isNaN(parseReal(cell.replace(/[.,'’\s]/g, ""))) || pointOf(cell.replaceAll(",", ".")) !== undefined;
}

/** The delimiter that most of the lines with numbers have. A comma comes late, since it may be a decimal mark. */
export function delimiterOf(lines: readonly string[]): Delimiter {
  const isWordy = (text: string): boolean => !/\d/.test(text) || /^[^\d]*[a-z]{2}/i.test(text);
  const plain = lines.filter((text) => !isWordy(text));
  const data = plain.length > lines.length / 2 ? plain : lines.filter((text) => /\d/.test(text));
  const bare = data.map((text) =>
    text
      .replace(QUOTED, "0")
      .replace(/\([^()]*\)/g, "0")
      .replace(/([,;])\s+/g, "$1"),
  );
  const isUsual = (test: (text: string) => boolean): boolean => 2 * bare.filter(test).length >= bare.length;
  for (const delimiter of ["\t", ";", "|"] as const) {
    if (isUsual((text) => text.trim().includes(delimiter))) return delimiter;
  }
  const isSpaced = (text: string): boolean => {
    const cells = cellsOf(text, " ");
    return cells.length > 1 && cells.every((cell) => isNumeric(cell) && !/^,|,$|,.*,/.test(cell));
  };
  return !isUsual(isSpaced) && isUsual((text) => text.includes(",")) ? "," : " ";
}
