import { counted } from "../output/digits.js";
import type { Terminal } from "../terminal.js";
import type { Setup, Solved, Span } from "./messages.js";
import { solveInOrder } from "./solve-in-order.js";
import { type Sink, TableWriter } from "./table-writer.js";
import { WorkerPool } from "./worker-pool.js";

export interface Batch {
  readonly setup: Omit<Setup, "formats">;
  readonly jobs: number;
  readonly spans: AsyncIterable<Span>;
  expectedCount(): number;
  readonly sinks: readonly Sink[];
  /** Sees the solved rows before the sinks do. */
  onRows(solved: Solved): void;
  /** Runs after the last row, and before the tables are closed. */
  onSolved(): Promise<void>;
}

/** Solves the rows in worker threads, and streams them to the sinks. Resolves to the exit code. */
export async function runBatch(batch: Batch, terminal: Terminal): Promise<number> {
  const writer = new TableWriter(batch.sinks, terminal);
  try {
    const interruption = await solveAll(batch, writer, terminal);
    if (interruption) {
      const files = await writer.interrupt();
      const kept = files.length ? ` They are kept in ${files.join(" and ")}.` : "";
      terminal.note(`Interrupted after ${counted(writer.count, "row")}.${kept}`);
      return interruption;
    }
    // The distances are worth keeping even if what follows from them fails.
    await batch.onSolved().finally(() => writer.finish());
  } finally {
    for (const { file } of batch.sinks) file?.discard();
  }
  if (writer.failures) terminal.note(`${writer.failures} of ${counted(writer.count, "row")} failed.`);
  return writer.failures ? 1 : 0;
}

/** Resolves to the exit code of an interruption, if there was one. */
async function solveAll(batch: Batch, writer: TableWriter, terminal: Terminal): Promise<number | undefined> {
  const formats = [...new Set(batch.sinks.flatMap(({ table }) => table.format ?? []))];
  const pool = new WorkerPool({ ...batch.setup, formats }, batch.jobs);
  const { signal: stop, release } = terminal.streams.catchInterrupts();
  const write = (solved: Solved): Promise<void> => {
    batch.onRows(solved);
    return writer.write(solved, batch.expectedCount());
  };
  try {
    await solveInOrder(batch.spans, { pool, write, stop });
    return stop.reason;
  } finally {
    await pool.close();
    if (!stop.aborted) release();
  }
}
