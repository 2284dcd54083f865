import type { Table } from "../experiment.js";

const FIELDS = ["printed", "grid", "exact", "comparedWith", "agrees", "note"] as const;

/** One line for each quantity of each row, with every digit. */
export function tableCsv({ rows }: Table): string {
  const lines = rows.flatMap(({ inputs, values }) => {
    const start = Object.values(inputs).map((input) => String(input).replaceAll("−", "-"));
    return Object.entries(values).map(([name, comparison]) => [
      ...start,
      name,
      ...FIELDS.map((key) => comparison[key]),
    ]);
  });
  const header = [...Object.keys(rows[0].inputs), "quantity", ...FIELDS];
  return [header, ...lines].map((line) => `${line.map((value = "") => cell(String(value))).join(",")}\n`).join("");
}

function cell(text: string): string {
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
