import { defineCommand } from "../arguments/command.js";
import { refuse, single, toggle } from "../arguments/option.js";
import { oneOf, text } from "../arguments/parsers.js";
import { didYouMean } from "../arguments/suggest.js";
import { FIGURE_OPTIONS } from "../output/figure-options.js";
import { PICTURES } from "../output/formats.js";
import { progressBar } from "../output/progress-bar.js";
import { UsageError } from "../usage-error.js";
import type { Experiment } from "./experiment.js";
import { EXPERIMENTS } from "./experiments.js";
import { ReportFolder } from "./report/report-folder.js";
import { summaryText, tablesText } from "./report/text.js";
import { type Result, tallyOf } from "./result.js";

const NAMES = EXPERIMENTS.map(({ name }) => name);

export const command = defineCommand({
  summary: "recompute the tables and figures of the paper",
  details:
    "The paper is that of Gao, Hakanen, Rasila and Vuorinen, arXiv:2512.17211. Each row has the printed value, the " +
    "value in the paper's graph and the exact value. Where the first is not reproduced, a note says why.",
  operand: { name: "experiment", help: `one of ${NAMES.join(", ")} (default: all)`, optional: true },
  options: {
    output: {
      ...single("folder", "write report.html there, with its tables and figures beside it", text),
      short: "o",
    },
    format: single("extension", `of the figures' files: ${PICTURES.join(", ")} (default svg)`, oneOf(...PICTURES)),
    theme: { ...FIGURE_OPTIONS.theme, group: undefined, help: "of those files: light (the default), dark or print" },
    json: toggle("print the tables as JSON, with every digit"),
  },
  examples: [
    "reproduce --output paper",
    "reproduce hole --output paper --theme print --format pdf",
    "reproduce sector --json",
  ],
  async run(operand, values, terminal) {
    const { output, format = "svg", theme, json } = values;
    if (output === undefined) refuse(values, ["format", "theme"], "applies only to the figures. Add --output paper.");
    const chosen = operand ? [experimentNamed(operand)] : EXPERIMENTS;
    const folder = output === undefined ? undefined : new ReportFolder(output, { format, theme });
    const progress = progressBar(terminal, "Reproducing");
    const results = chosen.map(({ run, ...about }, index): Result => {
      progress(index / chosen.length, about.name);
      return { ...about, ...run() };
    });
    const written = await folder?.write(results);
    if (json) await terminal.print(`${JSON.stringify({ ...tallyOf(results), experiments: results })}\n`);
    else await terminal.print(folder ? summaryText(results) : tablesText(results));
    if (written) terminal.note(`Wrote ${written}`);
    return 0;
  },
});

function experimentNamed(name: string): Experiment {
  const found = EXPERIMENTS.find((experiment) => experiment.name === name.toLowerCase());
  if (found) return found;
  throw new UsageError(`there is no experiment "${name}".${didYouMean(name, NAMES)} Use one of ${NAMES.join(", ")}.`);
}
