import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { bundle } from "../../scripts/bundle.mjs";
import { argumentsOf } from "./in-process.js";

/** Bundles the sources for the tests of one file, and returns the function that starts the executable. */
export function useExecutable() {
  const folder = fileURLToPath(new URL(`../../.turbo/test-${process.pid}`, import.meta.url));
  beforeAll(() => bundle(folder, { standalone: true }));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (line, options?) => watch(spawn(process.execPath, [`${folder}/hypath.js`, ...argumentsOf(line)], options));
}

export function watch(child) {
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (seen[name] += text));
  child.stdin.on("error", () => {});
  onTestFinished(() => void child.kill("SIGKILL"));
  const ended = once(child, "close").then(([code, signal]) => ({ code, signal, ...seen }));
  return {
    child,
    ended,
    feed(input) {
      child.stdin.end(input);
      return ended;
    },
    async until(pattern) {
      while (!pattern.test(seen.stdout)) {
        const event = await Promise.race([once(child.stdout, "data"), ended]);
        if (!Array.isArray(event)) throw new Error(`it ended first: ${event.stderr}`);
      }
      return seen.stdout;
    },
  };
}
