import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { brokenLinks } from "../../scripts/docs/links.mjs";
import { pictures } from "../../scripts/docs/manual.mjs";
import { writeSite } from "../../scripts/docs/site.mjs";
import { closeBrowser, hasBrowser, settle, visit } from "./browser.js";
import { missingLines } from "./promises.js";

const folder = mkdtempSync(join(tmpdir(), "hypath-site-"));
let faults: string[];
beforeAll(() => {
  ({ faults } = writeSite(folder));
});
afterAll(async () => {
  await closeBrowser();
  rmSync(folder, { recursive: true });
});

test("every link of the manual leads somewhere", () => {
  expect(faults).toEqual([]);
});

test("a missing file, a missing heading and a remote picture are all found", () => {
  const good = '<a href="cli.html">a</a><a href="https://example.org">b</a><h2 id="here"></h2><a href="#here">c</a>';
  const bad = '<a href="gone.html">d</a><a href="#gone">e</a><img src="https://example.org/a.png">';
  writeFileSync(join(folder, "trial.html"), good + bad);
  expect(brokenLinks(folder, ["trial.html"])).toEqual([
    "trial.html: gone.html does not exist",
    "trial.html: #gone names no heading",
    "trial.html: https://example.org/a.png needs the network",
  ]);
});

test("an example is held to its digits, and to their order", () => {
  expect(missingLines(["distance 2.57…", "…", "method exact"], "distance  2.5707\nerror 0\nmethod  exact")).toEqual([]);
  expect(missingLines(["2.57", "2x5707"], "2.5707")).toEqual(["2.57", "2x5707"]);
  expect(missingLines(["b", "a"], "a\nb")).toEqual(["a"]);
});

test("every picture is shown, and has one command that redraws it", () => {
  const shown = pictures();
  expect(shown.map(({ name }) => name).sort()).toEqual(readdirSync("docs/images").sort());
  const unclear = shown.filter(({ commands }) => new Set(commands.map(String)).size !== 1);
  // The benchmark draws its own chart, and method-pictures.mjs the diagrams.
  expect(unclear.map(({ name }) => name).filter((name) => !name.startsWith("method-"))).toEqual(["accuracy.svg"]);
});

test("the API reference has every export, with links to the types that it names", async () => {
  const html = readFileSync(join(folder, "api-conformal.html"), "utf8");
  const names = Object.keys(await import("@hypath/conformal"));
  expect(names.filter((name) => !html.includes(`<h3 id="${name}">`))).toEqual([]);
  expect(html).toContain('<a href="api-geometry.html#Domain">Domain</a>');
});

test.runIf(hasBrowser)(
  "with no network, the first page has a live viewer, and a search leads to its answer",
  async () => {
    await visit(join(folder, "index.html"), async (page) => {
      await settle(page);
      expect(await page.evaluate(() => document.querySelector("hypath-viewer").domain.name)).toMatch(/pond/);
      await page.keyboard.press("/");
      await page.keyboard.type("mobius kulkarni");
      await page.waitForSelector("dialog li a");
      await page.keyboard.press("Enter");
      await page.waitForURL(/\.html#.*kulkarni/i);
    });
  },
);
