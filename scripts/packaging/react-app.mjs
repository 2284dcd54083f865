// Builds trials/react with Vite, against the installed viewer, and uses it in Chromium.
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, run } from "./tools.mjs";

export const REACT_TOOLS = {
  react: "19.3.1",
  "react-dom": "19.3.1",
  "@types/react": "19.3.4",
  "@types/react-dom": "19.3.0",
  vite: "8.4.4",
};

const COMPILER_OPTIONS = { strict: true, noEmit: true, jsx: "react-jsx", module: "preserve", target: "es2022" };

async function useApp(page) {
  const stateAtRest = () =>
    page.$eval("hypath-viewer", async (viewer) => {
      await viewer.settled();
      // Time for React to render, and so to start the next round of a loop.
      await new Promise((resolve) => setTimeout(resolve, 500));
      const { results, clearance } = document.querySelector("main").dataset;
      return { from: viewer.from, results, clearance, distance: Number(document.querySelector("output").value) };
    });
  // Along the middle of a corridor of width 2, the distance is the length.
  const assertDistance = ({ from, distance }, end) => assert.ok(Math.abs(distance - (end - from[0])) < 1e-3);
  await page.locator("main[data-results]:not([data-results='0'])").waitFor();
  const first = await stateAtRest();
  assert.deepEqual([first.results, first.clearance], ["1", "1"]);
  assertDistance(first, 7);

  const { x, y, width, height } = await page.locator(".pin", { hasText: "A" }).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 200, y + height / 2, { steps: 8 });
  await page.mouse.up();
  const dragged = await stateAtRest();
  assert.ok(dragged.from[0] > 3, `A sprang back to ${dragged.from}`);
  assertDistance(dragged, 7);
  assert.deepEqual(await stateAtRest(), dragged);

  await page.getByRole("button", { name: "Further" }).click();
  const further = await stateAtRest();
  assert.deepEqual(further.from, dragged.from);
  assertDistance(further, 8);
}

/** The manual's React examples become further pages of the app. Returns their names. */
async function addExamples(project) {
  const { examplesOf, PAGES } = await import("../docs/manual.mjs");
  const examples = PAGES.flatMap(examplesOf).filter(({ language }) => language === "tsx");
  assert.ok(examples.length > 0);
  const html = readFileSync(join(project, "index.html"), "utf8");
  return examples.map(({ code }, index) => {
    writeFileSync(join(project, `example${index}.tsx`), code);
    writeFileSync(join(project, `example${index}.html`), html.replace("main.tsx", `example${index}.tsx`));
    return `example${index}.html`;
  });
}

/** Under Vite's development server, and as it is built for production. */
export async function tryReactApp(project) {
  cpSync(join(ROOT, "scripts/packaging/trials/react"), project, { recursive: true });
  const examples = await addExamples(project);
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
  run(project, [join(ROOT, "node_modules/.bin/tsc")]);
  const vite = await import(pathToFileURL(createRequire(join(project, "/")).resolve("vite")));
  const address = { host: "127.0.0.1", port: 0 };
  const build = { rollupOptions: { input: ["index.html", ...examples].map((page) => join(project, page)) } };
  const config = () => ({ root: project, logLevel: "error", build, server: { ...address }, preview: { ...address } });
  await vite.build(config());
  const { launchChromium } = await import("../../packages/viewer/scripts/chromium.mjs");
  const browser = await launchChromium();
  const servers = [await vite.preview(config()), await (await vite.createServer(config())).listen()];
  try {
    for (const server of servers) {
      const page = await browser.newPage();
      const errors = [];
      page.setDefaultTimeout(120_000);
      page.on("pageerror", (error) => errors.push(error));
      await page.goto(server.resolvedUrls.local[0]);
      await useApp(page);
      for (const example of examples) {
        await page.goto(server.resolvedUrls.local[0] + example);
        await page.locator("hypath-viewer .pin").first().waitFor();
        await page.$eval("hypath-viewer", (viewer) => viewer.settled());
      }
      assert.deepEqual(errors, []);
    }
  } finally {
    await browser.close();
    for (const server of servers) await server.close();
  }
}
