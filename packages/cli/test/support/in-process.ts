import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { expect, onTestFinished } from "vitest";
import { run } from "../../src/run.js";
import { Terminal } from "../../src/terminal.js";

export const argumentsOf = (line) => (Array.isArray(line) ? line : line.split(" ").filter(Boolean));

/** A terminal whose output is collected in `seen`. */
export function fakeTerminal({ stdin = "", isTTY = false, interrupts = new AbortController() } = {}) {
  const seen = { stdout: "", stderr: "" };
  const collector = (name) =>
    new Writable({
      write(chunk, _encoding, done) {
        seen[name] += chunk;
        done();
      },
    });
  const terminal = new Terminal({
    stdin: Readable.from([Buffer.from(stdin)]),
    stdout: collector("stdout"),
    stderr: Object.assign(collector("stderr"), { isTTY }),
    catchInterrupts: () => ({ signal: interrupts.signal, release() {} }),
  });
  return { terminal, seen };
}

export async function hypath(line, options?) {
  const { terminal, seen } = fakeTerminal(options);
  const code = await run(argumentsOf(line), terminal);
  return { code, ...seen };
}

export async function json(line, options?) {
  const { code, stdout, stderr } = await hypath([...argumentsOf(line), "--json"], options);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** A folder that lasts for one test. Returns the function that gives a path in it, and can write that file. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "hypath-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name = "", content?) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
