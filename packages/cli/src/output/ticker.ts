import { Worker } from "node:worker_threads";

const [WAITING, WRITING, STOPPED] = [0, 1, 2];
/** Quick work shows nothing. */
const FIRST_MS = 500;
const REDRAW_MS = 250;

const SOURCE = `
const { writeSync } = require("node:fs");
const { state, descriptor, lead, began } = require("node:worker_threads").workerData;
for (let pause = ${FIRST_MS}; ; pause = ${REDRAW_MS}) {
  Atomics.wait(state, 0, ${WAITING}, pause);
  if (Atomics.compareExchange(state, 0, ${WAITING}, ${WRITING}) !== ${WAITING}) break;
  try {
    writeSync(descriptor, lead + ((Date.now() - began) / 1000).toFixed(1) + " s");
  } finally {
    Atomics.store(state, 0, ${WAITING});
    Atomics.notify(state, 0);
  }
}`;

/**
 * Keeps writing `lead` and the time so far to a file descriptor. It does so from a thread of its own, since a solver
 * holds this one. Nothing is written once the returned function has been called.
 */
export function startTicker(descriptor: number, lead: string): () => void {
  const state = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { state, descriptor, lead, began: Date.now() };
  // The work goes on without a ticker that fails.
  new Worker(SOURCE, { eval: true, resourceLimits: { codeRangeSizeMb: 16 }, execArgv: [], workerData })
    .on("error", () => {})
    .unref();
  return () => {
    while (Atomics.compareExchange(state, 0, WAITING, STOPPED) === WRITING) Atomics.wait(state, 0, WRITING);
    Atomics.notify(state, 0);
  };
}
