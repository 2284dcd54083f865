import { columns, sections } from "../../output/columns.js";
import type { Table } from "../experiment.js";
import { type Result, tallyOf, verdictOf } from "../result.js";
import { layoutOf } from "./layout.js";

const LINE = /\S.{0,95}(?= |$)/gu;

export function tablesText(results: readonly Result[]): string {
  return sections(...results.map(resultText), summaryText(results));
}

export function summaryText(results: readonly Result[]): string {
  const { printed, reproduced } = tallyOf(results);
  const table = columns([
    ["experiment", "printed values reproduced"],
    ...results.map((result) => [result.name, verdictOf([result])]),
    results.length > 1 && ["all", verdictOf(results)],
  ]);
  return sections(
    table,
    reproduced < printed && "Each value that differs has a note under its table, with the cause if it is known.\n",
  );
}

function resultText({ title, source, setting, tables, remarks }: Result): string {
  const heading = `${title} (${source})`;
  return sections(
    `${heading}\n${"=".repeat(heading.length)}\n${wrapped(setting)}`,
    ...tables.map(tableText),
    remarks.map((remark) => wrapped(remark, "- ")).join(""),
  );
}

function tableText(table: Table): string {
  const { inputs, quantities, rows, notes } = layoutOf(table);
  const names = quantities.flatMap(({ name, sources }) => sources.map((_, index) => (index === 0 ? name : "")));
  const body = columns([
    [...inputs.map(() => ""), ...names],
    [...inputs, ...quantities.flatMap(({ sources }) => sources)],
    ...rows.map((row) => row.map(({ text, mark }) => (mark ? `${text} (${mark})` : text))),
  ]);
  return `${table.caption}\n${body}${notes.map(({ mark, text }) => wrapped(text, `(${mark}) `)).join("")}`;
}

/** Later lines are indented as far as the lead reaches. */
function wrapped(text: string, lead = ""): string {
  return `${lead}${text.match(LINE)?.join(`\n${" ".repeat(lead.length)}`)}\n`;
}
