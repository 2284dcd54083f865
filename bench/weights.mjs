// Weights, tensors and the comparison metrics: are they right, and how long do they take?
// The arguments are the number of thin features to sweep, and the seed of the first.
import { existsSync, readFileSync } from "node:fs";
import {
  builtinDomain,
  compare,
  createDomain,
  distance,
  ferrand,
  geodesic,
  kulkarniPinkall,
  riemannian,
  surface,
  weighted,
} from "@hypath/geometry";
import { parseHeight, parseTensor, parseWeight, readDomain } from "@hypath/geometry/formats";
import { obstacleFamilies } from "../packages/geometry/test/support/obstacles.ts";
import { randomPointIn, seededRandom } from "../packages/geometry/test/support/random-domains.ts";
import { times } from "../packages/geometry/test/support/shapes.ts";
import { KINDS, thinWeightCase, verdictOn } from "../packages/geometry/test/support/thin-weights.ts";
import { bestTime, fixture, median, printTable, timeUnit } from "./timing.mjs";

const [FEATURES = 200, FIRST_SEED = 0] = process.argv.slice(2).map(Number);
/** It is not ours to ship, so it is read where it lies, if it is there. */
const MAP = "../shared/maps/iron-harvest";
const MAP_STRIDE = 10;
const PAIRS = 5000;
const QUERIES_PER_FAMILY = 25;
const CAUTIOUS = parseWeight("1+0.1/d");

const T = timeUnit();

/** A share of 1 or more is a failure. */
function checked(share) {
  if (!(share <= 1)) process.exitCode = 1;
  return share;
}

function metricOf({ weight, tensor, surface: height }) {
  if (weight) return weighted(parseWeight(weight));
  return tensor ? riemannian(parseTensor(tensor)) : surface(parseHeight(height));
}

function referenceRow(reference) {
  const { id, domain: spec, from, to, atMost, accuracy = 0 } = reference;
  const solve = (a, b) => geodesic(createDomain(spec), a, b, { metric: metricOf(reference) });
  const results = [solve(from, to), solve(to, from)];
  const truth = reference.distance ?? Math.min(atMost, ...results.map((result) => result.distance));
  const shares = results.map((result) => Math.abs(result.distance - truth) / (result.error + accuracy * truth));
  return [id, checked(Math.max(...shares)), bestTime(() => solve(from, to), { runs: 3 }) / T];
}

function comparisonRow({ id, domain, from, to, metrics, accuracy }) {
  const found = compare(createDomain(domain), from, to, { pathMetrics: [] }).metrics;
  const gap = Math.max(...Object.entries(metrics).map(([name, value]) => Math.abs(found[name] / value - 1)));
  checked(gap / accuracy);
  return [id, gap, accuracy];
}

/** The formula 1/d goes the way of any weight of the clearance, and its exact value is known. */
function roomsRow(name) {
  const weight = parseWeight("1/d");
  const shares = times(QUERIES_PER_FAMILY, (seed) => {
    const [domain, random] = [createDomain(obstacleFamilies[name](6, seed).domain), seededRandom(seed)];
    const ends = times(2, () => randomPointIn(domain, random));
    const [found, exact] = [geodesic(domain, ...ends, { weight }), geodesic(domain, ...ends)];
    return Math.abs(found.distance - exact.distance) / (found.error + exact.error);
  });
  return [`${name} 6`, shares.length, checked(Math.max(...shares))];
}

function featureRows() {
  const counts = new Map(KINDS.map((kind) => [kind, { all: 0, bySnell: 0, wrong: 0, refused: 0 }]));
  for (let seed = FIRST_SEED; seed < FIRST_SEED + FEATURES; seed++) {
    const question = thinWeightCase(seed);
    const [count, verdict] = [counts.get(question.kind), verdictOn(question)];
    count.all++;
    if (question.truth !== undefined) count.bySnell++;
    if (verdict === "right") continue;
    count[verdict]++;
    console.error(`seed ${seed} is ${verdict}: ${question.formula}`);
    if (verdict === "wrong") process.exitCode = 1;
  }
  return [...counts].map(([kind, count]) => [kind, ...Object.values(count)]);
}

function rocksRows() {
  const { domain: spec, from, to } = obstacleFamilies.rocks(14);
  const solve = (domain) => geodesic(domain, from, to, { weight: CAUTIOUS });
  const prepared = createDomain(spec);
  return [
    ["1+0.1/d across rocks 14, with set-up", bestTime(() => solve(createDomain(spec))) / T, 5],
    ["The same, on a domain that has been crossed", bestTime(() => solve(prepared)) / T, ""],
  ];
}

/** Each query is asked once, on one domain. */
function mapRows() {
  if (!existsSync(`${MAP}.json`)) return [];
  const domain = createDomain(readDomain(readFileSync(`${MAP}.json`), { filename: `${MAP}.json` }));
  const rows = readFileSync(`${MAP}-queries.csv`, "utf8").trim().split("\n").slice(1);
  const costs = rows
    .filter((_, index) => index % MAP_STRIDE === 0)
    .map((row) => {
      const [x1, y1, x2, y2] = row.split(",").map(Number);
      return bestTime(() => geodesic(domain, [x1, y1], [x2, y2], { weight: CAUTIOUS }), { runs: 1, seconds: 0 }) / T;
    });
  return [
    [`1+0.1/d on Iron Harvest, median of ${costs.length}`, median(costs), 2],
    ["The slowest of those", Math.max(...costs), ""],
  ];
}

function pathMetricRow(metric) {
  const { spec, from, to } = builtinDomain("octagon");
  return [`${metric.name} in the 8-gon`, bestTime(() => distance(createDomain(spec), from, to, { metric })) / T, ""];
}

/** Without the reading and writing of a command, which would only bring the two closer. */
function batchRow() {
  const [domain, random] = [createDomain(builtinDomain("octagon").spec), seededRandom(1)];
  const pairs = times(PAIRS, () => times(2, () => randomPointIn(domain, random)));
  const [plain, compared] = [distance, compare].map((work) =>
    bestTime(() => pairs.map(([from, to]) => work(domain, from, to)), { runs: 3 }),
  );
  return [PAIRS, plain / T, compared / T, compared / plain, 5];
}

console.log(`T = ${T.toFixed(1)} ms\n`);
const references = fixture("weights");
const referenceRows = references.map(referenceRow);
const ofSurfaces = referenceRows.filter((_, index) => references[index].surface).map(([, , time]) => time);
printTable(["Reference case, both ways", "Gap ÷ error", "Time ÷ T"], referenceRows);
printTable(
  ["Work, at 1e-6", "Time ÷ T", "Target"],
  [
    ...rocksRows(),
    ...mapRows(),
    ["The slowest reference surface", Math.max(...ofSurfaces), 1],
    ...[ferrand, kulkarniPinkall].map(pathMetricRow),
  ],
);
printTable(["Pairs in the 8-gon", "k alone, ÷ T", "With all comparison metrics, ÷ T", "Ratio", "Target"], [batchRow()]);
printTable(["Comparison", "Largest relative gap", "Known to"], fixture("comparison-metrics").map(comparisonRow));
printTable(
  ["The formula 1/d against the exact solver", "Queries", "Largest gap ÷ error"],
  ["rocks", "forest", "bricks", "scattered", "nearly-a-lattice"].map(roomsRow),
);
printTable(["Thin feature", "Cases", "With Snell's law", "Wrong", "Refused"], featureRows());
