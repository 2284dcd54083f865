import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

/** With it V8 checks bounds in code, and reserves only the memory that is used. Node has it from 20.15. */
const FLAG = "--disable-wasm-trap-handler";

/** V8 reserves 10 GB of addresses for each WASM memory, which a limit set by `ulimit -v` soon refuses. */
export function needsRestart(): boolean {
  if (process.platform !== "linux" || !process.allowedNodeEnvironmentFlags.has(FLAG)) return false;
  if (process.execArgv.includes(FLAG) || process.env.NODE_OPTIONS?.includes(FLAG)) return false;
  try {
    return /^Max address space +\d/m.test(readFileSync("/proc/self/limits", "utf8"));
  } catch {
    return false;
  }
}

/** Runs the same command in a Node that has the flag. Resolves to its exit code. */
export function restart(script: string): Promise<number> {
  // Each thread's own heap of malloc would take 64 MB of addresses.
  const env = { MALLOC_ARENA_MAX: "1", ...process.env };
  const child = spawn(process.execPath, [...process.execArgv, FLAG, script, ...process.argv.slice(2)], {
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
