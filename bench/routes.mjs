// The route search among many obstacles, in units of T. Each figure comes from a new process, so that a first query
// pays for compiling too.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { balls, builtinDomain, createDomain, distanceField, geodesic } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { obstacleFamilies } from "../packages/geometry/test/support/obstacles.ts";
import { bestTime, median, printTable, timeUnit } from "./timing.mjs";

/** The maps are not ours to ship, so they are read where they lie, if they are there. */
const MAPS = "../shared/maps";
const MAP_QUERIES = "../shared/reference/routes.json";
const ROUNDS = 3;

const specOf = (map) => readDomain(readFileSync(`${MAPS}/${map}`), { filename: map });

const referencesOn = (map) => JSON.parse(readFileSync(MAP_QUERIES, "utf8")).filter((query) => query.map === map);

function queriesOn(map) {
  if (map !== "iron-harvest.json") return referencesOn(map);
  const rows = readFileSync(`${MAPS}/iron-harvest-queries.csv`, "utf8").trim().split("\n").slice(1);
  return rows.map((row) => row.split(",").map(Number)).map(([x1, y1, x2, y2]) => ({ from: [x1, y1], to: [x2, y2] }));
}

function timeOf(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

const coldAndWarm = (work) => [timeOf(work), bestTime(work, { runs: 3 })];

function provedGeodesic(domain, { from, to }) {
  const { method, bounds, distance } = geodesic(domain, from, to);
  if (method !== "exact" || !bounds.global || bounds.upper - bounds.lower > 1e-8 * distance)
    throw new Error(`the geodesic from ${from} to ${to} is not proved`);
}

const measures = {
  /** Each query is asked once, so none finds its own answer kept. */
  map(map) {
    const [spec, queries] = [specOf(map), queriesOn(map)];
    const [first] = referencesOn(map);
    let domain;
    const cold = timeOf(() => {
      domain = createDomain(spec);
      provedGeodesic(domain, first);
    });
    const megabytes = process.resourceUsage().maxRSS / 1024;
    const rest = queries.filter(({ id }) => id !== first.id);
    const times = rest.map((query) => timeOf(() => provedGeodesic(domain, query))).sort((a, b) => a - b);
    return [times.length, cold, megabytes, median(times), times[Math.floor(0.99 * times.length)]];
  },
  family(name, size) {
    const query = obstacleFamilies[name](size);
    return coldAndWarm(() => provedGeodesic(createDomain(query.domain), query));
  },
  /** A query so short that only the set-up counts. */
  setUp(name, size) {
    const prepare = ({ domain, from }) =>
      timeOf(() => provedGeodesic(createDomain(domain), { from, to: [from[0] + 0.01, from[1]] }));
    prepare(obstacleFamilies[name](20));
    return [prepare(obstacleFamilies[name](size))];
  },
  ball() {
    const { domain } = obstacleFamilies.scattered(7);
    return coldAndWarm(() => balls(createDomain(domain), [4, 4], [8]));
  },
  field(name) {
    const { spec, from } = builtinDomain(name);
    return coldAndWarm(() => distanceField(createDomain(spec), from, { tolerance: 1e-9 }));
  },
};

/** The median of each figure over a few processes. */
function measured(...job) {
  const run = () => JSON.parse(execFileSync(process.execPath, [process.argv[1], JSON.stringify(job)]));
  const rounds = Array.from({ length: ROUNDS }, run);
  return rounds[0].map((_, index) => median(rounds.map((figures) => figures[index])));
}

function printTables() {
  const T = timeUnit();
  console.log(`T = ${T.toFixed(1)} ms\n`);
  const maps = ["iron-harvest.json", "aurora.json", "ocean.geojson", "water-huge3.json"];
  printTable(
    ["Map", "First query, with set-up, ÷ T", "Its memory, MB", "Later queries", "Median, ms", "÷ T", "99%, ÷ T"],
    maps
      .filter((map) => existsSync(`${MAPS}/${map}`))
      .map((map) => {
        const [count, cold, megabytes, middle, slow] = measured("map", map);
        return [map, cold / T, Math.round(megabytes), count, middle, middle / T, slow / T];
      }),
  );
  const sizes = { rocks: 32, lattice: 32, pillars: 32, bricks: 32, maze: 100, scattered: 100, pixels: 256 };
  const jobs = [
    ...Object.entries(sizes).map(([name, size]) => [`${name} ${size}, corner to corner`, "family", name, size]),
    ["A ball of radius 8 in scattered 7", "ball"],
    ...["octagon", "hole"].map((name) => [`A field of ${name}, at 1e-9`, "field", name]),
  ];
  printTable(
    ["Work, with set-up", "In a new process, ÷ T", "Again, on a new domain, ÷ T"],
    jobs.map(([title, ...job]) => [title, ...measured(...job).map((ms) => ms / T)]),
  );
  printTable(
    ["Set-up", "32 × 32, ÷ T", "101 × 101, ÷ T", "Ratio"],
    ["rocks", "scattered", "pillars"].map((name) => {
      const [[small], [large]] = [32, 101].map((size) => measured("setUp", name, size));
      return [name, small / T, large / T, large / small];
    }),
  );
}

if (process.argv[2]) {
  const [measure, ...args] = JSON.parse(process.argv[2]);
  console.log(JSON.stringify(measures[measure](...args)));
} else printTables();
