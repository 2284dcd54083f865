import { spawn } from "node:child_process";
import { existsSync, mkdirSync, rmSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fingerprint } from "../../../scripts/fingerprint.mjs";
import { watch } from "./support/child-process.js";
import { scratch } from "./support/in-process.js";

// Only `npm test` is sure to have built the clone. Under vitest alone, these would start a build of their own.
describe.runIf(process.env.npm_lifecycle_event === "test")("npm start", () => {
  // As in a user's shell, which has none of the settings that the npm around this test hands down.
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !/^npm_config_loglevel$/i.test(key)));
  const start = (line, cwd?) =>
    watch(spawn("npm", ["--prefix", process.cwd(), "start", "--", ...line.split(" ")], { cwd, env }));

  test("prints the result alone, reads standard input, and takes paths from where the user stands", async () => {
    const path = scratch();
    const line = "geodesic - --from 1 --to -1 --json --output out.png";
    const { code, stdout, stderr } = await start(line, path()).feed('{"punctures": [[0, 0]]}');
    expect([code, stderr, existsSync(path("out.png"))]).toEqual([0, "Wrote out.png\n", true]);
    expect(JSON.parse(stdout).distance).toBeCloseTo(Math.PI, 8);
  });

  test("passes on the exit code, and adds nothing to the message", async () => {
    const result = await start("geodesic disk --from 2").ended;
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(/^error: .*\n$/) });
  });

  test("passes on a signal", async () => {
    const { child, until, ended } = start("distances disk --pairs -");
    child.stdin.write("0,0,0.5,0\n");
    await until(/0\.693/);
    child.kill("SIGTERM");
    expect(await ended).toMatchObject({ code: 143, stderr: "Interrupted after 1 row.\n" });
  });
});

test("a rebuild is due when a source is added, written or removed, and only then", () => {
  const path = scratch();
  const current = () => fingerprint([path()], ["dist"]);
  const empty = current();
  mkdirSync(path("dist"));
  path("dist/a.js", "built");
  expect(current()).toBe(empty);
  path("a.ts", "1");
  const added = current();
  utimesSync(path("a.ts", "2"), 1, 1);
  expect(new Set([empty, added, current()]).size).toBe(3);
  rmSync(path("a.ts"));
  expect(current()).toBe(empty);
});
