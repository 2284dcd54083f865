import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";
import { findChromium, launchChromium, NO_CHROMIUM } from "../scripts/chromium.mjs";
import { generate } from "../scripts/generate.mjs";

let browser: Browser;
let folder: string;
let files = 0;
const complaints = [];

/** Without a browser the tests are skipped, except in CI, where they fail. */
export function describeInChromium(name, body) {
  const isSkipped = !findChromium() && !process.env.CI;
  if (isSkipped) process.stderr.write(`Skipping the browser tests. ${NO_CHROMIUM}\n`);
  describe.skipIf(isSkipped)(name, () => {
    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "hypath-viewer-"));
      writeFileSync(join(folder, "hypath-viewer.js"), await generate());
      browser = await launchChromium();
    });
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(complaints.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      await browser?.close();
      rmSync(folder, { recursive: true });
    });
    body();
  });
}

/** Opens an address with the network off. An uncaught error or a request to the network fails the test. */
export async function visit(address, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 640 }, offline: true, ...options });
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => complaints.push(String(error)));
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || complaints.push(request.url()));
  await page.goto(address);
  await settled(page);
  return page;
}

export function visitHtml(html, options = {}) {
  const path = join(folder, `${files++}.html`);
  writeFileSync(path, html);
  return visit(pathToFileURL(path).href, options);
}

/** The standalone page. */
export async function openPage(settings, options = {}) {
  const { viewerPage } = await import("../src/page.js");
  return visitHtml(viewerPage(settings), options);
}

/** A page of someone else's, with one script tag. */
export function embed(markup) {
  return visitHtml(`<!doctype html>${markup}<script src="hypath-viewer.js"></script>`);
}

export function settled(page) {
  return page.evaluate(async () => {
    await Promise.all([...document.querySelectorAll("hypath-viewer")].map((viewer) => viewer.settled()));
    await new Promise(requestAnimationFrame);
  });
}

/** The settled viewer's properties, and what it shows as text. */
export async function read(page, index = 0) {
  await settled(page);
  return page.evaluate((index) => {
    const viewer = document.querySelectorAll("hypath-viewer")[index];
    const { domain, from, to, layers, window, gridH, gridM, shadowRoot } = viewer;
    const rows = [...shadowRoot.querySelectorAll("[data-layer]")];
    const shown = Object.fromEntries(rows.map((row) => [row.dataset.layer, row.querySelector("output").textContent]));
    const message = shadowRoot.querySelector("[role=alert]").textContent;
    return { domain, from, to, layers, window, gridH, gridM, shown, message };
  }, index);
}

/** Where points of the plane are on the screen, judged by where the pins of A and B are. */
export async function screenOf(page) {
  const { from, to } = await read(page);
  const [a, b] = await Promise.all(
    ["A", "B"].map(async (letter) => {
      const { x, y, width, height } = await page.locator(".pin", { hasText: letter }).first().boundingBox();
      return [x + width / 2, y + height / 2];
    }),
  );
  const scale = Math.hypot(a[0] - b[0], a[1] - b[1]) / Math.hypot(from[0] - to[0], from[1] - to[1]);
  return ([x, y]) => [a[0] + scale * (x - from[0]), a[1] - scale * (y - from[1])];
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

export async function choose(page, menu, item) {
  await page.locator("summary").getByText(menu, { exact: true }).click();
  await press(page, item);
}

/** The bytes of an export. */
export async function save(page, item) {
  const [download] = await Promise.all([page.waitForEvent("download"), choose(page, "Export", item)]);
  return readFileSync(await download.path());
}

export async function type(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}
