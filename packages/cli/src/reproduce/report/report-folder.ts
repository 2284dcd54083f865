import { mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type FigureOptions, toSvg } from "@hypath/viewer/figure";
import { counted } from "../../output/digits.js";
import { type PICTURES, renderFigure } from "../../output/formats.js";
import { OutputFile } from "../../output/output-file.js";
import { isSystemError, reasonOf } from "../../system-error.js";
import { UsageError } from "../../usage-error.js";
import type { Result } from "../result.js";
import { tableCsv } from "./csv.js";
import { type Drawing, reportHtml } from "./html.js";
import { FIGURE_WIDTHS } from "./styles.js";

/** Of the figures' own files. In the report they are always SVG, in colour and with their legends. */
interface FileStyle {
  readonly format: (typeof PICTURES)[number];
  readonly theme: FigureOptions["theme"];
}

/** The folder that gets the report, its tables and its figures. */
export class ReportFolder {
  readonly #path: string;
  readonly #report: OutputFile;
  readonly #style: FileStyle;

  /** Creates the folder and checks that it can be written, before any long work. */
  constructor(path: string, style: FileStyle) {
    this.#path = path;
    this.#style = style;
    createFolder(path);
    this.#report = new OutputFile(join(path, "report.html"));
  }

  /** Returns the words for what has been written. */
  async write(results: readonly Result[]): Promise<string> {
    const { format, theme } = this.#style;
    const chapters = results.map((result) => ({ result, drawings: drawingsOf(result, format) }));
    const drawings = chapters.flatMap((chapter) => chapter.drawings);
    const tables = results.flatMap((result) => result.tables);
    for (const table of tables) new OutputFile(join(this.#path, `${table.name}.csv`)).write(tableCsv(table));
    for (const { name, figure, size } of drawings) {
      // On paper the widest figure keeps the default width, which fits the text of an article.
      const isOnScreen = format === "svg" || format === "png";
      const width = isOnScreen || size !== "full" ? FIGURE_WIDTHS[size] : undefined;
      new OutputFile(join(this.#path, `${name}.${format}`)).write(await renderFigure(figure, format, { width, theme }));
    }
    this.#report.write(reportHtml(chapters));
    const files = `${counted(tables.length, "CSV file")} and ${counted(drawings.length, `${format.toUpperCase()} file`)}`;
    return `${this.#report.path}, with ${files} beside it`;
  }
}

function drawingsOf(result: Result, format: string): Drawing[] {
  return result.pictures().map((picture) => ({
    ...picture,
    format,
    svg: toSvg(picture.figure, { width: FIGURE_WIDTHS[picture.size] }),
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
