// `hypath distances` as a user runs it, start-up included: two workers against one, and memory against length.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { printTable } from "./timing.mjs";

const HYPATH = process.argv[2] ?? "packages/cli/dist/hypath.js";
const PAIRS = 10_000;
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

/** Seeded, and uniform in the 8-gon, which is a room and a corridor. */
function writePairs(path, count) {
  let state = 1;
  const coordinate = () => {
    state = (state * 48271) % 2147483647;
    return (8 * state) / 2147483647 - 4;
  };
  const point = () => {
    const [x, y] = [coordinate(), coordinate()];
    return x > -1 || Math.abs(y) < 1 ? [x, y] : point();
  };
  writeFileSync(path, Array.from({ length: count }, () => `${point()},${point()}\n`).join(""));
}

function measure(path, jobs) {
  const args = ["--import", REPORT_USAGE, HYPATH, "distances", "octagon", "--pairs", path, "--jobs", String(jobs)];
  const began = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(stderr);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split("\n").at(-1));
  return { seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

/** The runs alternate, so that a busy spell of the machine falls on both. */
function compare(folder, count, runs) {
  const path = join(folder, "pairs.csv");
  writePairs(path, count);
  const rounds = Array.from({ length: runs }, () => [measure(path, 1), measure(path, 2)]);
  const [one, two] = [0, 1].map((i) => rounds.map((round) => round[i]).sort((a, b) => a.seconds - b.seconds)[0]);
  return { count, one, two };
}

const folder = mkdtempSync(join(tmpdir(), "hypath-batch-"));
try {
  const results = [compare(folder, PAIRS, 5), compare(folder, 10 * PAIRS, 2), compare(folder, 100 * PAIRS, 1)];
  console.log(`Pairs in the 8-gon, on ${availableParallelism()} cores. The target is a speed-up of 1.7.\n`);
  printTable(
    ["pairs", "1 worker, s", "cores it keeps busy", "2 workers, s", "speed-up", "peak MB, 2 workers", "memory ratio"],
    results.map(({ count, one, two }) => [
      count,
      one.seconds,
      one.cpu / one.seconds,
      two.seconds,
      one.seconds / two.seconds,
      two.megabytes,
      two.megabytes / results[0].two.megabytes,
    ]),
  );
} finally {
  rmSync(folder, { recursive: true });
}
