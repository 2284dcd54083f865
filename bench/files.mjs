// What it costs to read large files. Each measurement is a process of its own, so that its memory can be told.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createDomain, distance } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { printTable, timeUnit } from "./timing.mjs";

const SIDE = 4000;
const ENDS = [
  [60.5, 60.5],
  [SIDE - 140.5, SIDE - 140.5],
];
const list = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const noise = (i) => (Math.sin(12.9898 * i) * 43758.5453 + 1e5) % 1;

const JOBS = {
  parse: (path) => JSON.parse(readFileSync(path, "utf8")),
  read: (path) => readDomain(readFileSync(path)),
  load: (path) => createDomain(readDomain(readFileSync(path))),
  solve: (path) => distance(createDomain(readDomain(readFileSync(path), { containing: ENDS })), ...ENDS),
};

/** Twenty rooms by twenty, with a door in each wall and a desk in each room. `rough` frays the walls as a scan does. */
function building(rough) {
  const cells = Buffer.alloc(SIDE * SIDE, 254);
  const paint = (x0, y0, width, height, grey) => {
    for (let y = y0; y < Math.min(SIDE, y0 + height); y++)
      cells.fill(grey, y * SIDE + x0, y * SIDE + Math.min(SIDE, x0 + width));
  };
  for (let room = 0; room < 400; room++) {
    const [x, y] = [200 * (room % 20), 200 * Math.floor(room / 20)];
    const [across, down, left, top] = list(4, (k) => 20 + Math.floor(120 * noise(4 * room + k)));
    paint(x, y, 200, 6, 0);
    paint(x, y, 6, 200, 0);
    for (let step = 0; rough && step < 200; step += 4) {
      if (noise(room + step / 7) < 0.3) paint(x + step, y + 6, 2, 1, 0);
      if (noise(room - step / 9) < 0.3) paint(x + 6, y + step, 1, 2, 0);
    }
    if (y) paint(x + across, y, 30, 7, 254);
    if (x) paint(x, y + down, 7, 30, 254);
    paint(x + 80 + (left >> 1), y + 80 + (top >> 1), 30, 16, 0);
  }
  return Buffer.concat([Buffer.from(`P5 ${SIDE} ${SIDE} 255\n`), cells]);
}

/** About 100 MB, in polygons of the given number of vertices. */
function geoJson(vertices) {
  const feature = (k) => {
    const ring = list(vertices, (i) => {
      const [angle, radius] = [(2 * Math.PI * i) / vertices, 0.04 + 0.01 * noise(i + k)];
      return [
        20 + 0.1 * (k % 500) + radius * Math.cos(angle),
        10 + 0.1 * Math.floor(k / 500) + radius * Math.sin(angle),
      ];
    });
    const geometry = { type: "Polygon", coordinates: [[...ring, ring[0]]] };
    return JSON.stringify({ type: "Feature", properties: { name: `plot ${k}`, id: k }, geometry });
  };
  return `{"type":"FeatureCollection","features":[${list(Math.round(1e8 / (39 * vertices + 160)), feature).join(",\n")}]}`;
}

function stackedHoles() {
  const rectangle = (x, y, width, height) => list(4, (i) => [x + width * (((i + 1) >> 1) & 1), y + height * (i >> 1)]);
  const [outer, holes] = [rectangle(0, 0, 10, 60_001), list(30_000, (i) => rectangle(2, 2 * i + 1, 6, 1))];
  const path = [outer, ...holes].map((ring) => `M${ring.join(" ")}Z`).join("");
  return [`<svg><path fill-rule="evenodd" d="${path}"/></svg>`, JSON.stringify({ outer, holes })];
}

function report() {
  const folder = mkdtempSync(join(tmpdir(), "hypath-files-"));
  const path = join(folder, "input");
  const measure = (content, ...jobs) => {
    writeFileSync(path, content);
    return jobs.map((job) => {
      const runs = list(3, () =>
        JSON.parse(execFileSync(process.execPath, [process.argv[1], job, path], { encoding: "utf8" })),
      );
      return { ms: Math.min(...runs.map(({ ms }) => ms)), megabytes: runs[0].megabytes };
    });
  };
  try {
    printTable(
      ["100 MB of GeoJSON", "Time / JSON.parse", "Memory / JSON.parse"],
      // The polygon that becomes the domain is checked for crossings, which for a single ring is all of the file.
      [8, 200, 50_000, 1_999_999].map((vertices) => {
        const [parse, read] = measure(geoJson(vertices), "parse", "read");
        return [`polygons of ${vertices} vertices`, read.ms / parse.ms, read.megabytes / parse.megabytes];
      }),
    );
    const [svg, json] = stackedHoles().map((text) => measure(text, "load", "read"));
    printTable(
      ["30,000 stacked holes", "SVG / JSON"],
      ["read and set up", "read only: for SVG, with its fill rule"].map((job, i) => [job, svg[i].ms / json[i].ms]),
    );
    const unit = timeUnit();
    printTable(
      ["4,000 × 4,000 image", "Load / T", "Load and solve / T", "Peak MB"],
      [false, true].map((rough) => {
        const [load, solve] = measure(building(rough), "load", "solve");
        return [rough ? "frayed walls" : "straight walls", load.ms / unit, solve.ms / unit, solve.megabytes];
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [job, path] = process.argv.slice(2);
if (job) {
  const before = process.cpuUsage();
  JOBS[job](path);
  const { user, system } = process.cpuUsage(before);
  console.log(
    JSON.stringify({ ms: (user + system) / 1000, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) }),
  );
} else report();
