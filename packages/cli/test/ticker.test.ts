import { closeSync, openSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { fakeTerminal, scratch } from "./support/in-process.js";

test("a terminal shows the time while a solver holds the thread, and nothing after it has failed", async () => {
  vi.stubEnv("TERM", "xterm");
  const screen = scratch()("screen");
  const fd = openSync(screen, "w");
  onTestFinished(() => {
    closeSync(fd);
    vi.unstubAllEnvs();
  });
  const { terminal, seen } = fakeTerminal({ isTTY: true });
  Object.assign(terminal.streams.stderr, { fd });
  const work = () => {
    const never = new Int32Array(new SharedArrayBuffer(4));
    for (let i = 0; i < 1000 && readFileSync(screen).length === 0; i++) Atomics.wait(never, 0, 0, 20);
    throw new Error("no path");
  };
  expect(() => terminal.during("tracing", work)).toThrow("no path");
  const shown = readFileSync(screen, "utf8");
  expect(shown).toMatch(/tracing \d+\.\d s$/);
  await setTimeout(400);
  expect([readFileSync(screen, "utf8"), seen.stderr]).toEqual([shown, "\r\x1b[K"]);
});
