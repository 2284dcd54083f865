import type { OutputFile } from "../output/output-file.js";
import { progressBar } from "../output/progress-bar.js";
import type { Terminal } from "../terminal.js";
import type { Solved } from "./messages.js";
import type { Table } from "./tables.js";

/** A table for a file, or without one for standard output. */
export interface Sink {
  readonly table: Table;
  readonly file?: OutputFile;
}

const MOST_NOTED_ERRORS = 10;

/** Sends the rows to their sinks, and tells the user of progress and of bad rows. */
export class TableWriter {
  count = 0;
  failures = 0;
  readonly #sinks: readonly Sink[];
  readonly #terminal: Terminal;
  readonly #progress: ReturnType<typeof progressBar>;
  readonly #noted = new Set<string>();

  constructor(sinks: readonly Sink[], terminal: Terminal) {
    this.#sinks = sinks;
    this.#terminal = terminal;
    this.#progress = progressBar(terminal, "distances");
  }

  async write(solved: Solved, expectedCount: number): Promise<void> {
    await this.#emit((table) => table.rows(solved));
    this.count += solved.distances.length;
    for (const error of solved.errors) this.#noteFailure(error);
    this.#progress(this.count / expectedCount, `${this.count} rows`);
  }

  async finish(): Promise<void> {
    await this.#emit((table) => table.end());
    this.#terminal.clearStatus();
    for (const { file } of this.#sinks) {
      file?.finish();
      if (file) this.#terminal.note(`Wrote ${file.path}`);
    }
  }

  /** Closes the tables after the rows so far. Returns the names of the files that hold them. */
  async interrupt(): Promise<string[]> {
    await this.#emit((table) => table.end());
    return this.#sinks.flatMap(({ file }) => file?.keepPartial() ?? []);
  }

  /** A table's start waits for its first rows, so that a batch that is refused prints nothing. */
  async #emit(part: (table: Table) => string): Promise<void> {
    for (const { table, file } of this.#sinks) {
      const text = (this.count === 0 ? table.start : "") + part(table);
      if (file) file.append(text);
      else if (text) await this.#terminal.print(text);
    }
  }

  #noteFailure(error: string): void {
    this.failures++;
    if (this.#noted.size === MOST_NOTED_ERRORS || this.#noted.has(error)) return;
    this.#noted.add(error);
    this.#terminal.note(`error: ${error}`);
  }
}
