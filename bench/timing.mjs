import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** Debian installs SciPy and scikit-fmm for its own interpreter. */
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

export function fixture(name) {
  return JSON.parse(readFileSync(`fixtures/${name}.json`, "utf8"));
}

/** The best time of one call in ms, after enough calls to warm the compiler up. */
export function bestTime(work, { runs = 5, seconds = 0.1 } = {}) {
  const until = performance.now() + 1000 * seconds;
  let best = Number.POSITIVE_INFINITY;
  for (let run = 0; run < runs || performance.now() < until; run++) {
    const began = performance.now();
    work();
    best = Math.min(best, performance.now() - began);
  }
  return best;
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs a program of bench/baselines on one case, and returns the JSON that it prints. */
export function runBaseline(script, testCase, args = [], env = {}) {
  const options = { input: JSON.stringify(testCase), encoding: "utf8", env: { ...process.env, ...env } };
  return JSON.parse(execFileSync(PYTHON, [`bench/baselines/${script}`, "-", ...args], options));
}

/** T in ms: scikit-fmm on the paper's 8-gon at N = 400, where it has three digits. It varies from process to process. */
export function timeUnit() {
  const octagon = fixture("quasihyperbolic").find(({ id }) => id === "octagon-paper");
  return median(Array.from({ length: 5 }, () => runBaseline("fmm.py", octagon, ["400", "--repeat", "7"]).ms));
}

export function printTable(header, rows) {
  const cell = (value) => (typeof value === "number" && !Number.isInteger(value) ? value.toPrecision(3) : value);
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.map(cell).join(" | ")} |`);
  console.log();
}
