import { chmodSync, existsSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "../src/run.js";
import { fakeTerminal, hypath, scratch } from "./support/in-process.js";

test("writes one page with the domain in it, as text", async () => {
  const page = scratch()("pond.html");
  const stdin = '{"name": "<img src=x>", "punctures": [[0, 17.25]]}';
  expect((await hypath(`view - --from -2,0 --output ${page}`, { stdin })).code).toBe(0);
  const html = readFileSync(page, "utf8");
  expect(html).toMatch(/<hypath-viewer [^>]*from="-2,0"[^>]*17\.25/);
  expect(html).not.toContain("<img src=x>");
});

test("passes stops, a margin and a weight on, once they are checked", async () => {
  const page = scratch()("hole.html");
  await hypath(`view hole --via 4,7 --margin 0.25 --weight 1/d^2 -o ${page}`);
  const [element] = readFileSync(page, "utf8").match(/<hypath-viewer link.*?>/);
  for (const part of ['via="4,7"', 'margin="0.25"', 'weight="1/d^2"', "weighted"]) expect(element).toContain(part);
  for (const option of ["--via 4,2", "--margin -1", "--weight 1/"]) {
    const { code, stderr } = await hypath(`view hole ${option} -o ${page}`);
    expect([code, stderr]).toEqual([2, expect.stringContaining(`error: ${option.split(" ")[0]}`)]);
  }
});

test("serves that page alone, on loopback, and opens it", async () => {
  const path = scratch();
  chmodSync(
    path("browser", `#!/bin/sh\necho "$1" > ${path("draft")} && mv ${path("draft")} ${path("opened")}\n`),
    0o755,
  );
  vi.stubEnv("BROWSER", path("browser"));
  const interrupts = new AbortController();
  onTestFinished(() => {
    interrupts.abort();
    vi.unstubAllEnvs();
  });
  const { terminal, seen } = fakeTerminal({ interrupts });
  const ended = run(["view", "asterisk:5"], terminal);
  await vi.waitUntil(() => existsSync(path("opened")), 60_000);
  expect(seen.stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  expect(readFileSync(path("opened"), "utf8")).toBe(seen.stdout);

  const address = seen.stdout.trim();
  const status = (url, headers = {}) =>
    new Promise((resolve) => get(url, { headers }, (response) => resolve(response.resume().statusCode)));
  expect(await (await fetch(address)).text()).toContain('domain="asterisk:5"');
  expect(await status(`${address}package.json`)).toBe(404);
  expect(await status(address, { host: "other.test" })).toBe(403);
  expect((await hypath(`view --no-open --port ${new URL(address).port}`)).stderr).toMatch(/--port \d+: .*in use/);
  interrupts.abort();
  expect(await ended).toBe(0);
});
