// The Euclidean metric, in units of T. Each timing comes from a new process, so that a first query pays for compiling
// too. `npm run bench -- euclidean 1000` takes that many seeds for the comparison with a brute force.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { balls, createDomain, distanceField, euclidean, geodesic } from "@hypath/geometry";
import { parseWeight, readDomain } from "@hypath/geometry/formats";
import {
  distanceOrInfinity,
  euclideanFamilies,
  euclideanQueries,
} from "../packages/geometry/test/support/euclidean-queries.ts";
import { obstacleFamilies } from "../packages/geometry/test/support/obstacles.ts";
import { bruteForceDistance, clearanceOf } from "../packages/geometry/test/support/visibility-graph.ts";
import { median, printTable, timeUnit } from "./timing.mjs";

/** The maps are not ours to ship, so they are read where they lie, if they are there. */
const MAPS = "../shared/maps";
const MAP_QUERIES = "../shared/reference/routes.json";
const ROUNDS = 3;
const SEEDS = 50;
const MARGIN = 0.05;

const metric = euclidean;
const specOf = (map) => readDomain(readFileSync(`${MAPS}/${map}`), { filename: map });
const queriesOn = (map) => JSON.parse(readFileSync(MAP_QUERIES, "utf8")).filter((query) => query.map === map);
const megabytes = () => Math.round(process.resourceUsage().maxRSS / 1024);

function timeOf(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

const measures = {
  /** Each query is asked once, and the tangents are found as they go. */
  published(margin) {
    const domain = createDomain(specOf("iron-harvest.json"));
    const rows = readFileSync(`${MAPS}/iron-harvest-queries.csv`, "utf8").trim().split("\n").slice(1);
    let worst = 0;
    const times = rows.map((row) => {
      const [x1, y1, x2, y2, optimum] = row.split(",").map(Number);
      return timeOf(() => {
        const { distance } = geodesic(domain, [x1, y1], [x2, y2], { metric, margin });
        worst = Math.max(worst, Math.abs(distance / optimum - 1));
      });
    });
    return [rows.length, worst, median(times), times.sort((a, b) => a - b)[Math.floor(0.99 * times.length)]];
  },
  map(map) {
    const [spec, [first, ...rest]] = [specOf(map), queriesOn(map)];
    let domain;
    const cold = timeOf(() => {
      domain = createDomain(spec);
      geodesic(domain, first.from, first.to, { metric });
    });
    const memory = megabytes();
    const times = rest.map(({ from, to }) => timeOf(() => geodesic(domain, from, to, { metric })));
    return [cold, memory, times.length, median(times), megabytes()];
  },
  family(name, size, work) {
    const { domain, from, to } = obstacleFamilies[name](size);
    return [timeOf(() => works[work](createDomain(domain), from, to, size))];
  },
};

const works = {
  "a path": (domain, from, to) => geodesic(domain, from, to, { metric }),
  "a path with a margin": (domain, from, to) => geodesic(domain, from, to, { metric, margin: MARGIN }),
  "a path under the weight 1": (domain, from, to) => geodesic(domain, from, to, { weight: parseWeight("1") }),
  "a field": (domain, from) => distanceField(domain, from, { metric }),
  "a ball": (domain, from, _, size) => balls(domain, from, [size], { metric }),
};

/** The median of each figure over a few processes. */
function measured(...job) {
  const run = () => JSON.parse(execFileSync(process.execPath, [process.argv[1], JSON.stringify(job)]));
  const rounds = Array.from({ length: ROUNDS }, run);
  return rounds[0].map((_, index) => median(rounds.map((figures) => figures[index])));
}

function printMaps(T) {
  printTable(
    ["Iron Harvest", "Queries", "Worst difference from the published optima", "Median, ms", "÷ T", "99%, ÷ T"],
    [0, MARGIN].map((margin) => {
      const [count, worst, middle, slow] = measured("published", margin);
      if (margin === 0 && !(worst <= 1e-11)) process.exitCode = 1;
      return [`margin ${margin}`, count, margin > 0 ? "" : worst, middle, middle / T, slow / T];
    }),
  );
  printTable(
    ["Map", "First query, with set-up, ÷ T", "Its memory, MB", "Later queries", "Median, ÷ T", "Memory then, MB"],
    ["iron-harvest.json", "aurora.json", "ocean.geojson", "water-huge3.json"].map((map) => {
      const [cold, memory, count, middle, finalMemory] = measured("map", map);
      return [map, cold / T, memory, count, middle / T, finalMemory];
    }),
  );
}

function printFamilies(T) {
  const jobs = [
    ...Object.keys(works).map((work) => ["blocks", 10, work]),
    ...["forest", "rocks", "maze"].flatMap((name) =>
      ["a path", "a path with a margin"].map((work) => [name, 100, work]),
    ),
  ];
  printTable(
    ["Work, with set-up", "In a new process, ÷ T"],
    jobs.map(([name, size, work]) => [`${name} ${size}, ${work}`, measured("family", name, size, work)[0] / T]),
  );
}

function printSweep(seeds) {
  const rows = Object.keys(euclideanFamilies).map((family) => {
    const queries = euclideanQueries(family, 0, seeds);
    let [closed, worst, intrusion] = [0, 0, 0];
    for (const { spec, from, to, margin } of queries) {
      const domain = createDomain(spec);
      const [found, truth] = [distanceOrInfinity(domain, from, to, margin), bruteForceDistance(spec, from, to, margin)];
      if (found !== truth) worst = Math.max(worst, Math.abs(found - truth));
      if (found === Infinity) closed++;
      else
        intrusion = Math.max(
          intrusion,
          margin - clearanceOf(spec, geodesic(domain, from, to, { metric, margin }).pieces),
        );
    }
    if (!(worst <= 1e-8 && intrusion <= 1e-12)) process.exitCode = 1;
    return [family, queries.length, closed, worst, intrusion];
  });
  printTable(
    ["Random domains with", "Queries", "With no path", "Worst difference from a brute force", "Deepest in the margin"],
    rows,
  );
}

if (process.argv[2]?.startsWith("[")) {
  const [measure, ...args] = JSON.parse(process.argv[2]);
  console.log(JSON.stringify(measures[measure](...args)));
} else {
  const T = timeUnit();
  console.log(`T = ${T.toFixed(1)} ms\n`);
  if (existsSync(MAPS)) printMaps(T);
  printFamilies(T);
  printSweep(Number(process.argv[2] ?? SEEDS));
}
