import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { builtinDomain, hyperbolic } from "@hypath/conformal";
import { createDomain, distance } from "@hypath/geometry";
import { toSvg } from "@hypath/viewer/figure";
import type { Browser, Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { findFirefox, launchFirefox, NO_FIREFOX } from "../scripts/firefox.mjs";
import { generate } from "../scripts/generate.mjs";
import { drag, read } from "./browser.js";
import { floorPng } from "./maps.js";

const isSkipped = !findFirefox() && !process.env.CI;
if (isSkipped) process.stderr.write(`Skipping the tests in Firefox. ${NO_FIREFOX}\n`);

// The tests share one page, since Firefox is slow to open another.
describe.skipIf(isSkipped)("<hypath-viewer> in Firefox", () => {
  const errors = [];
  let folder: string;
  let browser: Browser;
  let page: Page;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "hypath-firefox-"));
    await generate();
    const { viewerPage } = await import("../src/page.js");
    writeFileSync(join(folder, "viewer.html"), viewerPage());
    browser = await launchFirefox(folder);
    [page] = await browser.pages();
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.setViewport({ width: 1000, height: 640 });
    await page.goto(`${pathToFileURL(join(folder, "viewer.html"))}#v=1&from=-2,0&to=0,1&domain=octagon`, {
      timeout: 0,
    });
  }, 240_000);
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  /** The middle of the element that matches a selector and has this text. */
  const middleOf = (selector, text) =>
    page.evaluate(
      (selector, text) => {
        const all = [...document.querySelector("hypath-viewer").shadowRoot.querySelectorAll(selector)];
        const { x, y, width, height } = all.find(({ textContent }) => textContent === text).getBoundingClientRect();
        return [Math.round(x + width / 2), Math.round(y + height / 2)];
      },
      selector,
      text,
    );

  async function save(item, filename) {
    await page.mouse.click(...(await middleOf("summary", "Export")));
    await page.mouse.click(...(await middleOf("button", item)));
    const path = join(folder, filename);
    await expect.poll(() => existsSync(path) && readFileSync(path).length, { timeout: 60_000 }).toBeTruthy();
    return readFileSync(path);
  }

  test("a link loads from a file, and the distances follow a dragged point", async () => {
    expect(Number((await read(page)).shown.quasihyperbolic)).toBeCloseTo(1 + Math.PI / 2, 8);
    const [a, b] = [await middleOf(".pin", "A"), await middleOf(".pin", "B")];
    await drag(page, b, [2 * b[0] - a[0], 2 * b[1] - a[1]]);
    const { domain, from, to, shown } = await read(page);
    expect(to).toEqual([expect.closeTo(2, 1), expect.closeTo(2, 1)]);
    expect(Number(shown.quasihyperbolic)).toBeCloseTo(distance(createDomain(domain), from, to), 7);
    expect(Number(shown.hyperbolic)).toBeCloseTo(distance(createDomain(domain), from, to, { metric: hyperbolic }), 7);
    await expect.poll(() => page.evaluate("location.hash"), { timeout: 30_000 }).toContain(`to=${to}`);
  });

  test("figures and data are exported", async () => {
    await read(page);
    const figure = await page.$eval("hypath-viewer", (viewer) => JSON.stringify(viewer.toFigure()));
    expect(String(await save("SVG figure", "hypath.svg"))).toBe(toSvg(JSON.parse(figure)));
    expect((await save("PNG image", "hypath.png")).toString("latin1", 1, 4)).toBe("PNG");
    expect(JSON.parse(await save("Domain as JSON", "hypath.json"))).toEqual(builtinDomain("octagon").spec);
    expect(JSON.parse(await save("Layers as GeoJSON", "hypath.geojson")).type).toBe("FeatureCollection");
  });

  test("an image is opened as a domain", async () => {
    writeFileSync(join(folder, "floor.png"), floorPng());
    const input = await page.evaluateHandle(
      `document.querySelector("hypath-viewer").shadowRoot.querySelector("[type=file]")`,
    );
    await input.uploadFile(join(folder, "floor.png"));
    await expect.poll(async () => (await read(page)).domain.holes?.length, { timeout: 60_000 }).toBe(1);
  });
});
