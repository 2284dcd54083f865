import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect } from "vitest";
import { findChromium, launchChromium } from "../../packages/viewer/scripts/chromium.mjs";
import { ROOT } from "../../scripts/docs/manual.mjs";

export const hasBrowser = Boolean(findChromium() || process.env.CI);

let browser: ReturnType<typeof launchChromium> | undefined;
export const closeBrowser = async () => (await browser)?.close();

/** Opens a file with the network off, and hands it to `use`. An error on the page, or a failed request, fails the test. */
export async function visit(path, use) {
  browser ??= launchChromium();
  const page = await (await browser).newPage({ offline: true });
  const faults = [];
  const logged = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("requestfailed", (request) => faults.push(request.url()));
  page.on("console", (message) => (message.type() === "error" ? faults : logged).push(message.text()));
  await page.addInitScript(() => addEventListener("hypath-error", ({ detail }) => console.error(detail.message)));
  try {
    await page.goto(pathToFileURL(path).href);
    await use(page);
  } finally {
    await page.close();
    expect(faults).toEqual([]);
  }
  return logged.join("\n");
}

export async function settle(page) {
  await page.waitForSelector("hypath-viewer:defined");
  await page.evaluate(() =>
    Promise.all([...document.querySelectorAll("hypath-viewer")].map((viewer) => viewer.settled())),
  );
}

/** A page is opened beside the viewer's script. A program is bundled into an empty page. */
export function runInBrowser({ language, code }) {
  copyFileSync(join(ROOT, "packages/viewer/dist/hypath-viewer.js"), "hypath-viewer.js");
  if (language !== "html")
    buildSync({
      stdin: { contents: code, loader: language, resolveDir: ROOT },
      tsconfig: join(ROOT, "tsconfig.json"),
      outfile: join(process.cwd(), "example.js"),
      bundle: true,
    });
  const body = language === "html" ? code : '<script src="example.js"></script>';
  writeFileSync("example.html", `<!doctype html><meta charset="utf-8"><body>${body}`);
  return visit("example.html", /hypath[-/]viewer/.test(code) ? settle : () => {});
}
