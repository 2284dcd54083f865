// `hypath distances`, from text to text: two workers against one, and memory against length.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { printTable } from "./timing.mjs";

const HYPATH = process.argv[2] ?? "packages/cli/dist/hypath.js";
const PAIRS = 10_000;
const WARM_UPS = 3;
const ROUNDS = 15;
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

/** Seeded, and uniform in the 8-gon, which is a room and a corridor. */
function pairsText(count) {
  let state = 1;
  const coordinate = () => {
    state = (state * 48271) % 2147483647;
    return (8 * state) / 2147483647 - 4;
  };
  const point = () => {
    const [x, y] = [coordinate(), coordinate()];
    return x > -1 || Math.abs(y) < 1 ? [x, y] : point();
  };
  return Array.from({ length: count }, () => `${point()},${point()}\n`).join("");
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
  writeFileSync(path, pairsText(count));
  const rounds = Array.from({ length: runs }, () => [measure(path, 1), measure(path, 2)]);
  const [one, two] = [0, 1].map((i) => rounds.map((round) => round[i]).sort((a, b) => a.seconds - b.seconds)[0]);
  return { count, one, two };
}

/** A command that stays open. `time` feeds it a text, and gives the seconds until its last row is back. */
function openCommand(jobs) {
  const args = [HYPATH, "distances", "octagon", "--pairs", "-", "--jobs", String(jobs)];
  const child = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(child, "close");
  // The header is one line more.
  let linesDue = 1;
  child.stdout.on("data", (bytes) => {
    for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) linesDue--;
    if (linesDue === 0) child.emit("answered");
  });
  return {
    async time(text, count) {
      const began = performance.now();
      linesDue += count;
      child.stdin.write(text);
      await Promise.race([once(child, "answered"), ended]);
      return (performance.now() - began) / 1000;
    },
    async close() {
      child.stdin.end();
      const [status] = await ended;
      if (status !== 0 || linesDue !== 0) throw new Error(`exit code ${status}, with ${linesDue} rows missing`);
    },
  };
}

/** Each round gives the same pairs to one worker and then to two. Nothing is remembered from one round to the next. */
async function compareRunning() {
  const text = Buffer.from(pairsText(PAIRS));
  const commands = [openCommand(1), openCommand(2)];
  const rounds = [];
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    const [one, two] = [await commands[0].time(text, PAIRS), await commands[1].time(text, PAIRS)];
    if (round >= 0) rounds.push({ one, two, speedUp: one / two });
  }
  for (const command of commands) await command.close();
  return rounds.sort((a, b) => a.speedUp - b.speedUp);
}

const rounds = await compareRunning();
const { one, two, speedUp } = rounds[ROUNDS >> 1];
console.log(`Pairs in the 8-gon, on ${availableParallelism()} cores. The target is a speed-up of 1.7.\n`);
console.log(`Through a command that is running already, the median of ${ROUNDS} rounds:\n`);
printTable(
  ["pairs", "1 worker, s", "2 workers, s", "speed-up", "least", "greatest"],
  [[PAIRS, one, two, speedUp, rounds[0].speedUp, rounds.at(-1).speedUp]],
);

const folder = mkdtempSync(join(tmpdir(), "hypath-batch-"));
try {
  const results = [
    compare(folder, 1, 5),
    compare(folder, PAIRS, 5),
    compare(folder, 10 * PAIRS, 3),
    compare(folder, 100 * PAIRS, 1),
  ];
  console.log("\nAs a whole command, with its start-up, the best of several runs:\n");
  printTable(
    ["pairs", "1 worker, s", "cores it keeps busy", "2 workers, s", "speed-up", "peak MB, 2 workers", "memory ratio"],
    results.map(({ count, one, two }) => [
      count,
      one.seconds,
      one.cpu / one.seconds,
      two.seconds,
      one.seconds / two.seconds,
      two.megabytes,
      two.megabytes / results[1].two.megabytes,
    ]),
  );
} finally {
  rmSync(folder, { recursive: true });
}
