import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** Runs `work` while no other process holds the lock file. The lock of a process that has ended is taken over. */
export async function withLock(path, work) {
  mkdirSync(dirname(path), { recursive: true });
  for (let tries = 0; !acquire(path); tries++) {
    if (tries === 0) console.error(`Waiting for the process that holds ${path}…`);
    await sleep(100);
    if (hasEnded(path)) rmSync(path, { force: true });
  }
  try {
    return await work();
  } finally {
    rmSync(path, { force: true });
  }
}

function acquire(path) {
  try {
    writeFileSync(path, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

function hasEnded(path) {
  try {
    const holder = Number(readFileSync(path, "utf8"));
    // Signal 0 only asks whether the process exists. In a container, an earlier run may have had our own id.
    return !(holder > 0) || holder === process.pid || !process.kill(holder, 0);
  } catch (error) {
    return error.code === "ESRCH";
  }
}
