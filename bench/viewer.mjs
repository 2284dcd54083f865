// The viewer in headless Chromium: how soon a drag shows, how long the page is ever blocked, and the bundles' sizes.
// ONLY=text keeps the rows with that text in their name.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { launchChromium } from "../packages/viewer/scripts/chromium.mjs";
import { generate } from "../packages/viewer/scripts/generate.mjs";
import { median, printTable } from "./timing.mjs";

const FRAME_MS = 1000 / 60;
const MOVES = 60;
const PAPER_DOMAINS = "disk quadrilateral kythe punctured-chain sector octagon rectangle asterisk:9 hole".split(" ");
const AMERICAS = "../shared/domains/americas.geojson";
const IRON_HARVEST = "../shared/maps/iron-harvest";
const GEODESICS = "quasihyperbolic hyperbolic ties";
const ALL_LAYERS = `${GEODESICS} pieces medial-axis balls field grid`;

/** Runs in the page, and records the time of each move, result and redraw. */
function installProbes() {
  const viewer = document.querySelector("hypath-viewer");
  const log = { moves: new Map(), draws: [], gaps: [] };
  const nextFrame = requestAnimationFrame.bind(window);
  window.log = log;
  window.requestAnimationFrame = (draw) =>
    nextFrame(() => {
      const began = performance.now();
      draw();
      // The task after a frame runs once the canvases have been rasterised.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => log.draws.push(performance.now() - began);
      port2.postMessage(0);
    });
  let [movedAt, lastFrame] = [0, 0];
  const tick = () => {
    const now = performance.now();
    log.gaps.push(now - (lastFrame || now));
    lastFrame = now;
    nextFrame(tick);
  };
  tick();
  addEventListener("pointermove", () => (movedAt = performance.now()), true);
  viewer.addEventListener("hypath-change", () =>
    log.moves.set(String([viewer.from, viewer.to]), { movedAt, frame: log.gaps.length }),
  );
  viewer.addEventListener("hypath-result", ({ detail: { layer, from, to } }) => {
    const move = log.moves.get(String([from, to]));
    if (!move) return;
    move[layer] = performance.now() - move.movedAt;
    // A move is delivered at the start of a frame, and a result is drawn in the first frame that starts after it.
    move.behind = log.gaps.length - move.frame;
  });
}

async function open(browser, address, settings) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
  await page.goto(address);
  const startMs = await page.$eval("hypath-viewer", (viewer) => viewer.settled().then(() => performance.now()));
  await page.evaluate(installProbes);
  const loadMs = await page.$eval(
    "hypath-viewer",
    async (viewer, settings) => {
      const began = performance.now();
      await Object.assign(viewer, settings).settled();
      const elapsed = performance.now() - began;
      await new Promise(requestAnimationFrame);
      return elapsed;
    },
    settings,
  );
  return { page, loadMs, startMs };
}

/** Drags A along the first half of the geodesic and back, so that it stays in the domain. */
async function dragAlong(page) {
  const centre = async (letter) => {
    const { x, y, width, height } = await page.locator(".pin", { hasText: letter }).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const [a, b] = [await centre("A"), await centre("B")];
  const path = await page.$eval("hypath-viewer", (viewer) => {
    const { layers } = viewer.toFigure();
    return layers.find(({ label }) => label?.startsWith("quasihyperbolic:")).geodesics[0].path;
  });
  const [from, to] = [path[0], path.at(-1)];
  const scale = Math.hypot(a[0] - b[0], a[1] - b[1]) / Math.hypot(from[0] - to[0], from[1] - to[1]);
  await page.mouse.move(...a);
  await page.mouse.down();
  await page.evaluate("log.draws.length = 0");
  for (let move = 1; move <= MOVES; move++) {
    const [x, y] = path[Math.floor((path.length * Math.min(move, MOVES - move + 0.5)) / MOVES)];
    await page.mouse.move(a[0] + scale * (x - from[0]) + (move % 3) / 2, a[1] - scale * (y - from[1]));
  }
  await page.mouse.up();
  await page.$eval("hypath-viewer", (viewer) => viewer.settled());
  const { moves, draws } = await page.evaluate("({ ...log, moves: [...log.moves.values()] })");
  const answered = moves.filter((move) => move.quasihyperbolic);
  const draw = median(draws);
  const updates = answered.map(
    (move) => Math.max(move.quasihyperbolic, move.hyperbolic ?? 0, move.euclidean ?? 0) + draw,
  );
  return {
    answered: `${answered.length} of ${moves.length}`,
    behind: median(answered.map((move) => move.behind)),
    update: median(updates),
    draw,
  };
}

async function zoomRedraw(page) {
  await page.locator(".stage").focus();
  await page.evaluate("log.draws.length = 0");
  for (const key of "+-+-+-+-+") {
    await page.keyboard.press(key === "+" ? "Equal" : "Minus");
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  }
  return median(await page.evaluate("log.draws"));
}

/** The median and the longest of the published queries. */
function ironHarvestCases() {
  const domain = readFileSync(`${IRON_HARVEST}.json`, "utf8");
  const lines = readFileSync(`${IRON_HARVEST}-queries.csv`, "utf8").trim().split("\n").slice(1);
  const queries = lines.map((line) => line.split(",").map(Number)).sort((a, b) => a[4] - b[4]);
  const trip = ([x1, y1, x2, y2], layers) => ({ domain, from: [x1, y1], to: [x2, y2], layers });
  return [
    ["Iron Harvest, median query", trip(queries[queries.length >> 1], "quasihyperbolic ties")],
    ["Iron Harvest, longest query", trip(queries.at(-1), "quasihyperbolic ties")],
    ["Iron Harvest, longest, with Euclidean", trip(queries.at(-1), "quasihyperbolic euclidean ties")],
  ];
}

async function libraryBundle() {
  const stdin = { contents: 'export { createDomain, distance } from "@hypath/geometry";', resolveDir: "." };
  const options = { tsconfig: "tsconfig.json", bundle: true, minify: true, format: "esm", write: false };
  return (await build({ stdin, ...options })).outputFiles[0].text;
}

const script = await generate();
const folder = mkdtempSync(join(tmpdir(), "hypath-bench-"));
const file = join(folder, "viewer.html");
writeFileSync(file, `<!doctype html><hypath-viewer style="height: 700px"></hypath-viewer><script>${script}</script>`);
const browser = await launchChromium();
try {
  const cases = PAPER_DOMAINS.map((domain) => [domain, { domain, layers: GEODESICS }]);
  cases.push(["octagon, all layers", { domain: "octagon", layers: ALL_LAYERS }]);
  if (existsSync(AMERICAS)) {
    const americas = { domain: readFileSync(AMERICAS, "utf8"), from: [-100, 45], to: [-60, -15] };
    cases.push(["americas", { ...americas, layers: "quasihyperbolic ties" }]);
    cases.push(["americas, medial axis", { ...americas, layers: "quasihyperbolic ties pieces medial-axis" }]);
  } else console.error(`${AMERICAS} is absent, so its rows are skipped.`);
  if (existsSync(`${IRON_HARVEST}.json`)) cases.push(...ironHarvestCases());
  else console.error(`${IRON_HARVEST}.json is absent, so its rows are skipped.`);
  const [rows, starts] = [[], []];
  for (const [name, settings] of cases.filter(([name]) => name.includes(process.env.ONLY ?? ""))) {
    const { page, loadMs, startMs } = await open(browser, pathToFileURL(file).href, settings);
    starts.push(startMs);
    const { answered, behind, update, draw } = await dragAlong(page);
    const zoom = await zoomRedraw(page);
    const gaps = await page.evaluate("log.gaps");
    const frames = [update, draw, zoom, median(gaps), Math.max(...gaps), loadMs].map((ms) => ms / FRAME_MS);
    rows.push([name, answered, behind, ...frames]);
    await page.close();
  }
  console.log("Frames behind: the median number of frames drawn between a point's move and its geodesics.");
  console.log("Times are in 60 Hz frames. An update is the median from a move to all its geodesics, plus a redraw.\n");
  printTable(
    ["domain", "moves answered", "frames behind", "update", "redraw", "zoom", "median frame", "longest frame", "load"],
    rows,
  );
  console.log(`From opening a page to its first result: ${(median(starts) / FRAME_MS).toFixed(0)} frames.\n`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
const bundles = [
  ["hypath-viewer.js", script],
  ["createDomain and distance", await libraryBundle()],
];
printTable(
  ["bundle", "kB", "kB gzipped"],
  bundles.map(([name, text]) => [name, text.length / 1000, gzipSync(text, { level: 9 }).length / 1000]),
);
