import { mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { toSvg } from "@hypath/viewer/figure";
import { counted } from "../../output/digits.js";
import { OutputFile } from "../../output/output-file.js";
import { isSystemError, reasonOf } from "../../system-error.js";
import { UsageError } from "../../usage-error.js";
import type { Result } from "../result.js";
import { tableCsv } from "./csv.js";
import { type Drawing, reportHtml } from "./html.js";
import { FIGURE_WIDTHS } from "./styles.js";

/** The folder that gets the report, its tables and its figures. */
export class ReportFolder {
  readonly #path: string;
  readonly #report: OutputFile;

  /** Creates the folder and checks that it can be written, before any long work. */
  constructor(path: string) {
    this.#path = path;
    createFolder(path);
    this.#report = new OutputFile(join(path, "report.html"));
  }

  /** Returns the words for what has been written. */
  write(results: readonly Result[]): string {
    const chapters = results.map((result) => ({ result, drawings: drawingsOf(result) }));
    const drawings = chapters.flatMap((chapter) => chapter.drawings);
    const tables = results.flatMap((result) => result.tables);
    for (const table of tables) new OutputFile(join(this.#path, `${table.name}.csv`)).write(tableCsv(table));
    for (const { name, svg } of drawings) new OutputFile(join(this.#path, `${name}.svg`)).write(svg);
    this.#report.write(reportHtml(chapters));
    const files = `${counted(tables.length, "CSV file")} and ${counted(drawings.length, "SVG file")}`;
    return `${this.#report.path}, with ${files} beside it`;
  }
}

function drawingsOf(result: Result): Drawing[] {
  return result.pictures().map(({ figure, ...picture }) => ({
    ...picture,
    svg: toSvg(figure, { width: FIGURE_WIDTHS[picture.size] }),
  }));
}

function createFolder(path: string): void {
  if (path === "") throw new UsageError("--output is empty. Name a folder, such as --output paper.");
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return;
    if (stats || /\.(html?|csv|svg|json|png|pdf)$/i.test(path)) {
      throw new UsageError(`--output ${path} names a file, but the report is many. Name a folder for them.`);
    }
    mkdirSync(path, { recursive: true });
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new UsageError(`cannot create the folder ${path}: ${reasonOf(error)}.`);
  }
}
