export type TextRow = readonly string[];

/** Rows as lines of aligned columns. A row that is false or undefined is left out. */
export function columns(rows: readonly (TextRow | false | undefined)[]): string {
  const shown = rows.filter((row) => !!row);
  const widths: number[] = [];
  for (const row of shown) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, cell.length);
  const line = (row: TextRow): string => row.map((cell, i) => cell.padEnd(widths[i])).join("  ");
  return shown.map((row) => `${line(row).trimEnd()}\n`).join("");
}

/** Blocks of lines with a blank line between them. Empty ones are left out. */
export function sections(...blocks: readonly (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join("\n");
}
