// The hyperbolic metric and the conformal invariants, in units of T. `npm run bench -- hyperbolic <commit>` times the
// simply connected cases against another commit than the first release.
import { existsSync, readFileSync } from "node:fs";
import { builtinDomain, capacity, harmonicMeasure, hyperbolic, modulus } from "@hypath/conformal";
import { createDomain, distance, geodesic } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { randomPointIn, seededRandom } from "../packages/geometry/test/support/random-domains.js";
import { libraryAt } from "./baselines/release.mjs";
import { bestTime, fixture, median, printTable, timeUnit } from "./timing.mjs";

const SHARED = "../shared";
const FIRST_RELEASE = "93dff47";
const COAST_TARGETS = { "east-baton-rouge": 10, "lake-saimaa": 300, americas: 300 };
const LATER_PAIRS = 100;
const metric = hyperbolic;
const T = timeUnit();

/** The outlines are not ours to ship, so they are read where they lie, if they are there. */
function coastlines() {
  const list = `${SHARED}/reference/coastlines.json`;
  if (!existsSync(list)) return [];
  return JSON.parse(readFileSync(list, "utf8")).map(({ id, file, from, to }) => {
    return { id, from, to, domain: readDomain(readFileSync(`${SHARED}/${file}`), { filename: file }) };
  });
}

/** A later distance is one between two new random points, so it can reuse neither end's search. */
function measure({ id, domain: spec, from, to, distance: expected }, runs) {
  let domain;
  let result;
  const setUp = () => {
    domain = createDomain(spec);
    result = geodesic(domain, from, to, { metric });
  };
  const first = bestTime(setUp, { runs, seconds: 0 });
  const random = seededRandom(1);
  const later = Array.from({ length: LATER_PAIRS }, () => {
    const ends = [0, 1].map(() => randomPointIn(domain, random, 1e-5));
    return bestTime(() => distance(domain, ...ends, { metric }), { runs: 1, seconds: 0 });
  });
  const miss = expected && Math.abs(result.distance / expected - 1);
  const mean = later.reduce((a, b) => a + b) / later.length;
  return { id, first, later: median(later), mean, error: result.error / result.distance, miss };
}

function distanceTable() {
  const references = fixture("hyperbolic-holes").map((reference) => measure(reference, 5));
  const summary = (id, of) => {
    const keys = ["first", "later", "mean", "error", "miss"];
    return { id, ...Object.fromEntries(keys.map((key) => [key, of(references.map((row) => row[key]))])) };
  };
  const rows = [
    [summary(`median of ${references.length} references`, median), 5],
    [summary("the worst of each column", (values) => Math.max(...values)), ""],
    ...coastlines().map((coast) => [measure(coast, coast.id === "east-baton-rouge" ? 5 : 2), COAST_TARGETS[coast.id]]),
  ];
  const header = ["Case", "Set-up and one geodesic ÷ T", "Target", "A later distance ÷ T, median", "Mean", "Target"];
  printTable(
    [...header, "Relative `error`", "Off the reference by"],
    rows.map(([{ id, first, later, mean, error, miss }, target]) => [
      ...[id, first / T, target, later / T, mean / T, "0.05"],
      ...[error, miss].map((value) => value?.toExponential(0) ?? ""),
    ]),
  );
}

function invariantTable() {
  const solve = ({ quantity, domain: spec, vertices, at, from, to }, options) => {
    const domain = createDomain(spec);
    if (quantity === "modulus") return modulus(domain, vertices, options);
    return quantity === "capacity" ? capacity(domain, options) : harmonicMeasure(domain, at, from, to, options);
  };
  const references = fixture("invariants");
  const rows = [1e-8, 1e-10].map((tolerance) => {
    const misses = [];
    const times = references.map((reference) => {
      const work = () => misses.push(Math.abs(solve(reference, { tolerance }).value / reference.value - 1));
      return bestTime(work, { runs: 2, seconds: 0 }) / T;
    });
    return [tolerance.toExponential(0), median(times), Math.max(...times), Math.max(...misses).toExponential(0)];
  });
  printTable([`Tolerance, on ${references.length} invariants`, "Median ÷ T", "Slowest ÷ T", "Worst miss"], rows);
}

/** The two take turns, so that both meet the same load. */
async function releaseTable(commit) {
  const earlier = await libraryAt(commit);
  if (!earlier) return console.error(`This clone has no commit ${commit}, so its table is skipped.`);
  const builtins = ["asterisk:9", "polygon:200"].map((id) => ({ id, ...builtinDomain(id) }));
  const cases = [
    ...fixture("hyperbolic").filter(({ domain }) => !domain.holes?.length && !domain.punctures?.length),
    ...builtins.map(({ spec, ...rest }) => ({ domain: spec, ...rest })),
    ...coastlines().filter(({ id }) => id === "east-baton-rouge"),
  ];
  const ratios = cases.map(({ id, domain, from, to }) => {
    const works = [{ createDomain, geodesic, hyperbolic }, earlier].map(
      (library) => () => library.geodesic(library.createDomain(domain), from, to, { metric: library.hyperbolic }),
    );
    const rounds = [];
    for (const until = performance.now() + 500; rounds.length < 3 || performance.now() < until; ) {
      rounds.push(works.map((work) => bestTime(work, { runs: 1, seconds: 0 })));
    }
    const [now, then] = [0, 1].map((which) => Math.min(...rounds.map((round) => round[which])));
    return { id, now, ratio: now / then };
  });
  ratios.sort((a, b) => a.ratio - b.ratio);
  const row = (rank, { id, now, ratio }) => [`${rank}: ${id}`, now, ratio, 1];
  printTable(
    [`${cases.length} simply connected cases`, "ms", `÷ the time at ${commit}`, "Target"],
    [row("best", ratios[0]), row("median", ratios[ratios.length >> 1]), row("worst", ratios.at(-1))],
  );
}

console.log(`T = ${T.toPrecision(3)} ms\n`);
distanceTable();
invariantTable();
await releaseTable(process.argv[2] ?? FIRST_RELEASE);
