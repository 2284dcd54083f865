import type { Row } from "./row.js";
import type { WorkerPool } from "./worker-pool.js";

/** A chunk takes about this long: enough to hide the cost of its messages, and little enough for rows to flow. */
const CHUNK_MS = 10;
const GREATEST_CHUNK = 500;
/** Chunks that may be under way for each worker. This bounds the memory, however slowly the output is read. */
const CHUNKS_AHEAD = 6;

export interface Pipeline {
  readonly pool: WorkerPool;
  /** Gets the rows with their results, in their own order and as soon as they are known. */
  write(rows: readonly Row[]): Promise<void>;
  /** Ends the work as soon as the write that is under way, if any, is complete. */
  readonly stop: AbortSignal;
}

export async function solveInOrder(source: AsyncIterable<Row[]>, { pool, write, stop }: Pipeline): Promise<void> {
  let chunkSize = 1;
  let writing = Promise.resolve();
  let hasEnded = false;

  const solve = async (rows: readonly Row[]): Promise<void> => {
    const milliseconds = await fillIn(rows, pool);
    chunkSize = Math.min(Math.ceil((rows.length * CHUNK_MS) / milliseconds), 2 * chunkSize, GREATEST_CHUNK);
  };

  const feed = async (fail: (error: unknown) => void): Promise<void> => {
    const underWay: Promise<void>[] = [];
    for await (const batch of source) {
      for (let start = 0; start < batch.length; ) {
        if (underWay.length >= CHUNKS_AHEAD * pool.size) await underWay.shift();
        if (hasEnded) return;
        const rows = batch.slice(start, start + chunkSize);
        start += rows.length;
        const written = Promise.all([solve(rows), underWay.at(-1)]).then(() => {
          if (!hasEnded) writing = write(rows);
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

/** Gives each row its distance or its error. Resolves to the time that the worker took. */
async function fillIn(rows: readonly Row[], pool: WorkerPool): Promise<number> {
  const sound = rows.filter(({ error }) => error === undefined);
  const coordinates = new Float64Array(4 * sound.length);
  for (const [i, { pair }] of sound.entries()) {
    if (pair) coordinates.set([pair[0][0], pair[0][1], pair[1][0], pair[1][1]], 4 * i);
  }
  const { values, errors, milliseconds } = await pool.solve(coordinates);
  for (const [i, row] of sound.entries()) {
    if (errors.has(i)) row.error = `${row.line === undefined ? "" : `line ${row.line}: `}${errors.get(i)}`;
    else [row.distance, row.j] = [values[2 * i], values[2 * i + 1]];
  }
  return milliseconds;
}
