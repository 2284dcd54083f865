import { parseReal } from "../numbers.js";
import { pointOf } from "../parse-point.js";

/** A space stands for any run of blanks. */
export type Delimiter = "\t" | ";" | "|" | "," | " ";

const QUOTED = /"[^"]*"/g;

export function isComment(text: string): boolean {
  return /^\s*(?:#(?![A-Z/]+\d?[!?]|N\/A)|%|\/\/|```)/.test(text);
}

function splitAroundQuotes(text: string, delimiter: Delimiter): string[] {
  const cells = [""];
  let isQuoted = false;
  let depth = 0;
  for (const character of text) {
    const isDelimiter = delimiter === " " ? /\s/.test(character) : character === delimiter;
    if (character === '"') isQuoted = !isQuoted;
    else if (isDelimiter && !isQuoted && depth === 0) cells.push("");
    else cells[cells.length - 1] += character;
    if (!isQuoted && "()".includes(character)) depth = Math.max(0, depth + (character === "(" ? 1 : -1));
  }
  return delimiter === " " ? cells.filter(Boolean) : cells;
}

/** The trimmed cells of a line, less empty ones at its end. Quotes and round brackets keep a cell together. */
export function cellsOf(line: string, delimiter: Delimiter): string[] {
  // Blanks around the sign of 1 + 2i, or before a unit as in x (m), do not separate cells.
  const text =
    delimiter === " "
      ? line
          .trim()
          .replace(/\s+/g, " ")
          .replace(/ ?([-+]) | (\([a-z°]+\))/gi, "$1$2")
      : line;
  const cells = (/["(]/.test(text) ? splitAroundQuotes(text, delimiter) : text.split(delimiter)).map((c) => c.trim());
  while (cells.at(-1) === "") cells.pop();
  return cells;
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
