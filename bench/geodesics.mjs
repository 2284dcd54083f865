// Quasihyperbolic geodesics in units of T. Every time includes createDomain, the path and the pieces.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createDomain, geodesic } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { bestTime, fixture, median, printTable, timeUnit } from "./timing.mjs";

const SHARED = "../shared";

const solve = ({ domain, from, to }, options) => geodesic(createDomain(domain), from, to, options);
const missOf = (reference, options) => Math.abs(solve(reference, options).distance / reference.distance - 1);

/** The outlines are not ours to ship, so they are read where they lie, if they are there. */
function coastlines() {
  const list = `${SHARED}/reference/coastlines.json`;
  if (!existsSync(list)) return [];
  return JSON.parse(readFileSync(list, "utf8")).map((reference) => ({
    ...reference,
    domain: readDomain(readFileSync(`${SHARED}/${reference.file}`), { filename: reference.file }),
  }));
}

/** Five lobes, with detail at every scale down to the spacing of the vertices. */
function roughShore(count) {
  const outer = Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    let radius = 1 + 0.3 * Math.cos(5 * angle);
    for (let wave = 13; wave < count / 3; wave *= 2) radius += (0.4 / wave) * Math.cos(wave * angle + wave);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  return { domain: { outer }, from: [1.1, 0], to: [-0.9, 0.65] };
}

function caseTable(unit) {
  const references = fixture("quasihyperbolic");
  const measure = (reference) => {
    const [exact, polyline] = [{ tolerance: 1e-12 }, { method: "polyline" }];
    const times = [exact, polyline].map((options) => bestTime(() => solve(reference, options)));
    return { id: reference.id, times, miss: missOf(reference, exact) };
  };
  const rows = references.map(measure);
  const row = ({ id, times, miss }) => [id, times[0], times[0] / unit, times[1] / unit, miss.toExponential(0)];
  const medians = [0, 1].map((method) => median(rows.map(({ times }) => times[method])));
  const slowest = rows.reduce((worst, each) => (each.times[0] > worst.times[0] ? each : worst));
  const named = rows.filter(({ id }) => ["octagon-paper", "hole-paper", "corridor-1000"].includes(id));
  printTable(
    ["Case", "Default method, ms", "÷ T", "Polyline at 1e-8, ÷ T", "Off the reference by"],
    [
      row({ id: `median of ${rows.length}`, times: medians, miss: median(rows.map(({ miss }) => miss)) }),
      ...named.map(row),
      row({ ...slowest, id: `slowest: ${slowest.id}` }),
      ...coastlines().map(measure).map(row),
    ],
  );
}

function growthTable() {
  let before;
  const rows = [1_000, 10_000, 100_000].map((count) => {
    const shore = roughShore(count);
    const times = ["auto", "polyline"].map((method) => bestTime(() => solve(shore, { method }), { runs: 3 }));
    const growth = times.map((time, method) => (before ? time / before[method] : ""));
    before = times;
    return [count, solve(shore).method, times[0], growth[0], times[1], growth[1]];
  });
  printTable(["Vertices", "Method", "Default, ms", "Growth", "Polyline, ms", "Growth"], rows);
}

/** A process of its own, so that the time includes compiling and the memory is this case's alone. */
function firstCallTable(unit) {
  const cases = [...fixture("quasihyperbolic"), ...coastlines()].filter(({ id }) =>
    /^(octagon-paper|americas)$/.test(id),
  );
  const rows = cases.map((reference) => {
    const output = execFileSync(process.execPath, [process.argv[1], "--once"], { input: JSON.stringify(reference) });
    const { ms, megabytes } = JSON.parse(output);
    return [reference.id, ms, ms / unit, megabytes];
  });
  printTable(["First call in a process", "ms", "÷ T", "Peak memory of the process, MB"], rows);
}

if (process.argv[2] === "--once") {
  const reference = JSON.parse(readFileSync(0, "utf8"));
  const ms = bestTime(() => solve(reference), { runs: 1, seconds: 0 });
  console.log(JSON.stringify({ ms, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) }));
} else {
  const unit = timeUnit();
  console.log(`T = ${unit} ms\n`);
  firstCallTable(unit);
  caseTable(unit);
  growthTable();
}
