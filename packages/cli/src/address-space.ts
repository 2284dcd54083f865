import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

/** With it V8 checks bounds in code, and reserves only the memory that is used. Node has it from 20.15. */
const FLAG = "--disable-wasm-trap-handler";

const PAGE = 65_536;
const LARGEST_MEMORY = 2 ** 32;
/** What Node takes before it has done anything, and how many kernels a thread may start. */
const NODE_ITSELF = 2 ** 29;
const MEMORIES_PER_THREAD = 5;
/** Fewer workers are better than memories smaller than this. */
const ROOMY = 2 ** 28;

/** In bytes, as `ulimit -v` sets it. */
function addressLimit(): number {
  try {
    return Number(/^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** Even with the flag, a memory reserves all that it may grow to. So each gets a share, and a third is left to JavaScript. */
function shareOf(threads: number): number {
  return ((2 / 3) * (addressLimit() - NODE_ITSELF)) / (MEMORIES_PER_THREAD * threads);
}

function memoryFlag(threads: number): string {
  return `--wasm-max-mem-pages=${Math.max(256, Math.floor(Math.min(shareOf(threads), LARGEST_MEMORY) / PAGE))}`;
}

/** V8 reserves 10 GB of addresses for each WASM memory, which a limit soon refuses. */
export function needsRestart(): boolean {
  if (addressLimit() === Infinity || !process.allowedNodeEnvironmentFlags.has(FLAG)) return false;
  return !process.execArgv.includes(FLAG);
}

/** How many of the workers asked for have room, once the address space is shared out among them. */
export function makeRoomFor(workers: number): number {
  if (addressLimit() === Infinity) return workers;
  const count = Math.max(1, Math.min(workers, Math.floor(shareOf(1) / ROOMY) - 1));
  setFlagsFromString(memoryFlag(count + 1));
  return count;
}

/** Runs the same command in a Node that has the flag. Resolves to its exit code. */
export function restart(script: string): Promise<number> {
  // Each thread's own heap of malloc would take 64 MB of addresses.
  const env = { MALLOC_ARENA_MAX: "1", ...process.env };
  const child = spawn(process.execPath, [...process.execArgv, FLAG, memoryFlag(1), script, ...process.argv.slice(2)], {
    stdio: "inherit",
    env,
  });
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const name of signals) process.on(name, () => child.kill(name));
  return new Promise((resolve) => {
    child.on("error", (error) => {
      process.stderr.write(`error: cannot start Node under this \`ulimit -v\`: ${error.message}. Raise the limit.\n`);
      resolve(1);
    });
    child.on("exit", (code, signal) => {
      for (const name of signals) process.removeAllListeners(name);
      if (signal) process.kill(process.pid, signal);
      resolve(code ?? 1);
    });
  });
}
