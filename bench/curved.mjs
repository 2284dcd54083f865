// Circles, arcs and margins: their cost in units of T, how often they end exact, and properties that must hold.
// The argument is the number of seeded domains in each family. Each property gets a fifth.
import { existsSync, readFileSync } from "node:fs";
import { createDomain, geodesic } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { areJoined } from "../packages/geometry/src/margin/closed-gaps.ts";
import { curvedProperties } from "../packages/geometry/test/support/curved-properties.ts";
import { curvedFamilies } from "../packages/geometry/test/support/curved-queries.ts";
import { obstacleFamilies } from "../packages/geometry/test/support/obstacles.ts";
import { seededRandom } from "../packages/geometry/test/support/random-domains.ts";
import { bestTime, fixture, median, printTable, timeUnit } from "./timing.mjs";

const COUNT = Number(process.argv[2] ?? 1000);
/** The map is not ours to ship, so it is read where it lies, if it is there. */
const MAP = "../shared/maps/iron-harvest";

const isProved = ({ method, bounds, distance }) =>
  method === "exact" && bounds.global && bounds.upper - bounds.lower <= 1e-8 * distance;

function caseTable(unit) {
  const cases = [
    { id: "forest 32", ...obstacleFamilies.forest(32) },
    ...fixture("quasihyperbolic").filter(({ id }) => ["annulus", "disk-paper"].includes(id)),
    ...fixture("curved").filter(({ id }) => ["stadium", "two-unequal-disks", "margin-posts"].includes(id)),
  ];
  const rows = cases.map(({ id, domain, from, to, margin }) => {
    const solve = () => geodesic(createDomain(domain), from, to, { margin });
    if (!isProved(solve())) throw new Error(`${id} is not proved`);
    const time = bestTime(solve, { runs: 3, seconds: 0.5 });
    return [id, time, time / unit];
  });
  printTable(["Case, with set-up and path", "ms", "÷ T"], rows);
}

/** Each query that the margin leaves is asked once with it and once without, in turn, each on a domain of its own. */
function marginTable(unit) {
  const spec = readDomain(readFileSync(`${MAP}.json`));
  const lines = readFileSync(`${MAP}-queries.csv`, "utf8").trim().split("\n").slice(1);
  const queries = lines.map((line) => line.split(",").map(Number)).map((row) => [row.slice(0, 2), row.slice(2, 4)]);
  const rows = [0.1, 0.5].map((margin) => {
    const domains = [createDomain(spec), createDomain(spec), createDomain(spec)];
    const isLeft = (ends) =>
      ends.every((end) => domains[2].clearance(end) > margin) && areJoined(domains[2], ...ends, margin);
    const left = queries.filter(isLeft);
    // Small diagrams take turns in one kernel, so each gets a run of queries.
    const times = [[], []];
    for (let first = 0; first < left.length; first += 100) {
      for (const [side, options] of [{}, { margin }].entries()) {
        for (const [from, to] of left.slice(first, first + 100)) {
          const began = performance.now();
          if (!isProved(geodesic(domains[side], from, to, options))) throw new Error(`${from} to ${to} is not proved`);
          times[side].push(performance.now() - began);
        }
      }
    }
    const [without, within] = times.map(median);
    return [String(margin), left.length, without / unit, within / unit, within / without];
  });
  printTable(["Margin on Iron Harvest", "Queries", "Median without it, ÷ T", "With it, ÷ T", "Ratio"], rows);
}

function exactTable() {
  const names = Object.keys(curvedFamilies).filter((name) => `${name}, margin` in curvedFamilies);
  const counts = (name) => {
    const results = Array.from({ length: COUNT }, (_, seed) => {
      const { spec, from, to, margin } = curvedFamilies[name](seededRandom(seed));
      try {
        const result = geodesic(createDomain(spec), from, to, { margin });
        return isProved(result) ? result.error / result.distance : Infinity;
      } catch (error) {
        console.error(`${name}, seed ${seed}: ${error.message}`);
        return Infinity;
      }
    });
    return [1e-8, 1e-12].map((most) => results.filter((error) => error <= most).length);
  };
  printTable(
    ["Family", "Domains", "Exact and proved", "To 1e-12", "The same under a margin", "To 1e-12"],
    names.map((name) => [name, COUNT, ...counts(name), ...counts(`${name}, margin`)]),
  );
}

function propertyTable() {
  const rows = Object.entries(curvedProperties).map(([name, check]) => {
    const shares = Array.from({ length: Math.ceil(COUNT / 5) }, (_, seed) => check(seededRandom(seed)));
    const faults = shares.flatMap((share, seed) => (share === undefined || share < 1 ? [] : [seed]));
    if (faults.length > 0) console.error(`${name} fails with the seeds ${faults}`);
    if (faults.length > 0) process.exitCode = 1;
    return [name, shares.filter((share) => share !== undefined).length, faults.length];
  });
  printTable(["Property", "Domains", "Faults"], rows);
}

const unit = timeUnit();
console.log(`T = ${unit.toFixed(1)} ms\n`);
caseTable(unit);
if (existsSync(`${MAP}.json`)) marginTable(unit);
exactTable();
propertyTable();
