import type { Solved, Span, Task } from "./messages.js";
import type { WorkerPool } from "./worker-pool.js";

/** A chunk takes about this long: enough to hide the cost of its messages, and little enough for rows to flow. */
const CHUNK_MS = 5;
const GREATEST_CHUNK = 500;
/** Chunks that may be under way for each worker. This bounds the memory, however slowly the output is read. */
const CHUNKS_AHEAD = 6;

export interface Pipeline {
  readonly pool: WorkerPool;
  /** Gets the rows with their results, in their own order and as soon as they are known. */
  write(solved: Solved): Promise<void>;
  /** Ends the work as soon as the write that is under way, if any, is complete. */
  readonly stop: AbortSignal;
}

export async function solveInOrder(source: AsyncIterable<Span>, { pool, write, stop }: Pipeline): Promise<void> {
  let chunkSize = 1;
  let writing = Promise.resolve();
  let hasEnded = false;

  const solve = async (task: Task): Promise<Solved> => {
    const solved = await pool.solve(task);
    const fitting = Math.ceil((solved.distances.length * CHUNK_MS) / solved.milliseconds);
    chunkSize = Math.min(fitting, 2 * chunkSize, GREATEST_CHUNK);
    return solved;
  };

  const feed = async (fail: (error: unknown) => void): Promise<void> => {
    const underWay: Promise<void>[] = [];
    for await (const span of source) {
      for (let start = 0; start < span.length; ) {
        if (underWay.length >= CHUNKS_AHEAD * pool.size) await underWay.shift();
        if (hasEnded) return;
        const end = Math.min(start + chunkSize, span.length);
        const task = span.task(start, end);
        start = end;
        const written = Promise.all([solve(task), underWay.at(-1)]).then(([solved]) => {
          if (!hasEnded) writing = write(solved);
          return writing;
        });
        // The input may be waiting for more, and so cannot be the one to notice a failure.
        written.catch(fail);
        underWay.push(written);
      }
    }
    await underWay.at(-1);
  };

  try {
    await new Promise((resolve, reject) => {
      stop.addEventListener("abort", resolve);
      feed(reject).then(resolve, reject);
    });
  } finally {
    hasEnded = true;
    await writing;
  }
}
