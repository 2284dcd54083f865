// The grid method beside tuned C++ and SciPy on the same graphs: time, memory, and a grid of 1e7 nodes.
// SciPy needs some 10 GB for 1e6 nodes at m = 8; `--quick` runs it on the small grids only.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createDomain, geodesic } from "@hypath/geometry";
import { fixture, printTable, runBaseline } from "./timing.mjs";

const GRID_FLAGS = "-O3 -msse4.2 -fno-math-errno";
const LAKE = "../shared/domains/lake-saimaa.geojson";
const RUNS = 5;

function refined(name, id, grid) {
  const reference = fixture("grid").find((each) => each.id === id);
  return { ...reference, id: name, distance: null, grid: { ...reference.grid, ...grid } };
}

const pond = (grid) => refined("rectangle with a hole", "hole-h0.1-m4", grid);
const octagon = (grid) => refined("8-gon", "nonconvex-whole-h0.1-m4", grid);
const asterisk = (grid) => refined("9-asterisk", "asterisk-n9", grid);

function lake(grid) {
  const [outer, ...holes] = JSON.parse(readFileSync(LAKE, "utf8")).geometry.coordinates;
  const { box } = createDomain({ outer });
  const ends = { from: [29.71, 61.87], to: [27.21, 63.44] };
  return {
    id: "Lake Saimaa",
    domain: { outer, holes },
    ...ends,
    grid: { box, endpoints: "snap", rule: "min", ...grid },
  };
}

/** One search from the spec on, in CPU time, as the baselines count. */
function timedSearch({ domain, from, to, grid }) {
  const began = process.cpuUsage();
  const { distance } = geodesic(createDomain(domain), from, to, { grid });
  const { user, system } = process.cpuUsage(began);
  return { distance, ms: (user + system) / 1000 };
}

/** The first search of a process pays for compiling the kernels and for fresh pages. */
function measureTime(testCase) {
  const first = timedSearch(testCase);
  const later = Array.from({ length: first.ms > 500 ? 2 : RUNS }, () => timedSearch(testCase).ms);
  return { distance: first.distance, firstMs: first.ms, ms: Math.min(...later) };
}

/** How far a search raises the process's peak resident memory, once searches of a tiny grid have compiled the code. */
function measureMemory(testCase) {
  for (let run = 0; run < 20; run++) timedSearch(pond({ h: 0.2, rule: testCase.grid.rule }));
  const before = process.memoryUsage.rss();
  timedSearch(testCase);
  return { bytes: 1024 * process.resourceUsage().maxRSS - before };
}

function inFreshProcess(flag, testCase) {
  return JSON.parse(execFileSync(process.execPath, [process.argv[1], flag], { input: JSON.stringify(testCase) }));
}

function requireSame(distance, baseline, testCase) {
  // The baselines' eight-point quadrature is inexact across the medial axis.
  const tolerance = testCase.grid.rule === "min" ? 1e-10 : 1e-5;
  if (Math.abs(distance / baseline.distance - 1) <= tolerance) return;
  throw new Error(`${testCase.id}: hypath gives ${distance}, the baseline ${baseline.distance}`);
}

function row(testCase, sciPyNodes) {
  const ours = { ...inFreshProcess("--time", testCase), ...inFreshProcess("--memory", testCase) };
  const native = runBaseline("grid.py", testCase, ["--repeat", "3"], { GRID_FLAGS });
  const { m, rule } = testCase.grid;
  const sciPy = rule === "min" && native.nodes <= sciPyNodes ? runBaseline("grid.py", testCase, ["--scipy"]) : null;
  for (const baseline of sciPy ? [native, sciPy] : [native]) requireSame(ours.distance, baseline, testCase);
  const ratios = [ours.ms / native.ms, ours.firstMs / native.ms, sciPy ? sciPy.ms / ours.ms : "–"];
  return [testCase.id, rule, native.nodes, m, ours.ms, ...ratios, ours.bytes / native.nodes];
}

function main() {
  const small = [pond({ h: 0.03 }), octagon({ h: 0.02 }), asterisk({ h: 0.035 })];
  const large = [pond({ h: 0.01 }), octagon({ h: 0.007 })];
  const compared = [...small, ...large].flatMap((each) => [4, 8].map((m) => ({ ...each, grid: { ...each.grid, m } })));
  const others = [
    pond({ h: 0.0032, m: 4 }),
    octagon({ h: 0.02, m: 4, rule: "integral" }),
    ...(existsSync(LAKE) ? [lake({ h: 0.001, m: 4 })] : []),
  ];
  const sciPyNodes = process.argv.includes("--quick") ? 2e5 : 2e6;
  printTable(
    ["Domain", "Rule", "Nodes", "m", "ms", "÷ C++", "First call ÷ C++", "SciPy ÷ hypath", "Bytes a node"],
    [...compared.map((each) => row(each, sciPyNodes)), ...others.map((each) => row(each, 0))],
  );
  console.log(`C++ flags: ${GRID_FLAGS}. Bytes are the growth of the whole process's peak resident memory.`);
}

const measure = { "--time": measureTime, "--memory": measureMemory }[process.argv[2]];
if (measure) console.log(JSON.stringify(measure(JSON.parse(readFileSync(0, "utf8")))));
else main();
