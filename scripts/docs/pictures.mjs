// `npm run docs:pictures -- [names]`: redraws docs/images, each picture by the command that the manual gives for it.
import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bootstrap } from "../bootstrap.mjs";

await bootstrap();
const { exampleFolder, pictures, ROOT } = await import("./manual.mjs");
const { launchChromium } = await import("../../packages/viewer/scripts/chromium.mjs");

const wanted = process.argv.slice(2);
const isWanted = (name) => wanted.length === 0 || wanted.some((part) => name.includes(part));
const folder = exampleFolder();
process.on("exit", () => rmSync(folder, { recursive: true }));

for (const { path, name, source, commands } of pictures()) {
  if (commands.length === 0 || !isWanted(name)) continue;
  execFileSync(process.execPath, [join(ROOT, "packages/cli/dist/hypath.js"), ...commands[0]], {
    cwd: folder,
    stdio: "pipe",
  });
  if (source === name) copyFileSync(join(folder, name), join(ROOT, path));
  else await photograph(join(folder, source), join(ROOT, path));
  console.log(path);
}

if (pictures().some(({ name }) => name.startsWith("method-") && isWanted(name))) {
  await import("./method-pictures.mjs");
  console.log("docs/images/method-*.svg");
}

async function photograph(viewerPage, path) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1080, height: 660 }, deviceScaleFactor: 1.5 });
    await page.goto(pathToFileURL(viewerPage).href);
    await page.evaluate(() => document.querySelector("hypath-viewer").settled());
    await page.screenshot({ path });
  } finally {
    await browser.close();
  }
}
