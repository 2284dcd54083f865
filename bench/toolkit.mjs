// Balls, distance fields and triangles in units of T. Every time includes createDomain.
import { existsSync, readFileSync } from "node:fs";
import { hyperbolic } from "@hypath/conformal";
import { balls, builtinDomain, createDomain, distance, distanceField, geodesicPolygon } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { bestTime, printTable, timeUnit } from "./timing.mjs";

/** The outline is not ours to ship, so it is read where it lies, if it is there. */
const LAKE = "../shared/domains/lake-saimaa.geojson";
const CHECKS = 300;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

const METRICS = { quasihyperbolic: {}, hyperbolic: { metric: hyperbolic } };
const places = Object.fromEntries(["octagon", "hole", "punctured-chain"].map((name) => [name, builtinDomain(name)]));
if (existsSync(LAKE)) places.lake = { spec: readDomain(readFileSync(LAKE), { filename: LAKE }), from: [29.71, 61.87] };

const T = timeUnit();
const digits = (error) => error.toExponential(0);
const spreadOver = (list) =>
  Array.from({ length: CHECKS }, (_, i) => list[Math.floor(((i * GOLDEN) % 1) * list.length)]);

function timed(work) {
  const ms = bestTime(work, { runs: 3, seconds: 0.3 });
  return { result: work(), times: [ms, ms / T] };
}

/** The largest difference from a geodesic's length, over some of the [point, distance] pairs. */
function worstMiss({ spec, from }, pairs, options) {
  const domain = createDomain(spec);
  return Math.max(...spreadOver(pairs).map(([to, value]) => Math.abs(value - distance(domain, from, to, options))));
}

function ballRow([name, metric, radius]) {
  const { spec, from } = places[name];
  const { result, times } = timed(() => balls(createDomain(spec), from, [radius], METRICS[metric])[0]);
  const pairs = result.rings.flat().map((point) => [point, radius]);
  const miss = worstMiss(places[name], pairs, METRICS[metric]);
  return [name, metric, radius, pairs.length, ...times, digits(result.error), digits(miss)];
}

function fieldRow([name, metric, resolution]) {
  const { spec, from } = places[name];
  const { result, times } = timed(() => distanceField(createDomain(spec), from, { ...METRICS[metric], resolution }));
  const { box, columns, rows, values, error } = result;
  const centerOf = (cell) => [
    box[0] + (((cell % columns) + 0.5) / columns) * (box[2] - box[0]),
    box[1] + ((Math.floor(cell / columns) + 0.5) / rows) * (box[3] - box[1]),
  ];
  const pairs = Array.from(values, (value, cell) => [centerOf(cell), value]).filter(([, value]) => value < Infinity);
  const miss = worstMiss(places[name], pairs, METRICS[metric]);
  return [name, metric, resolution, pairs.length, ...times, digits(error), digits(miss)];
}

function triangleRow([name, metric, third]) {
  const { spec, from, to } = places[name];
  const { result, times } = timed(() => geodesicPolygon(createDomain(spec), [from, to, third], METRICS[metric]));
  return [name, metric, ...times, result.thinness.delta, digits(result.thinness.error)];
}

const rowsOf = (rowOf, cases) => cases.filter(([name]) => name in places).map(rowOf);
const errors = ["Stated error", `Worst of ${CHECKS} checks`];

console.log(`T = ${T.toPrecision(3)} ms\n`);
printTable(
  ["Ball in", "Metric", "Radius", "Points", "ms", "In T", ...errors],
  rowsOf(ballRow, [
    ["octagon", "quasihyperbolic", 4],
    ["octagon", "hyperbolic", 4],
    ["hole", "quasihyperbolic", 12],
    ["punctured-chain", "quasihyperbolic", 8],
    ["lake", "quasihyperbolic", 8],
  ]),
);
printTable(
  ["Field in", "Metric", "Resolution", "Cells", "ms", "In T", ...errors],
  rowsOf(fieldRow, [
    ["octagon", "quasihyperbolic", 256],
    ["octagon", "quasihyperbolic", 1024],
    ["octagon", "hyperbolic", 256],
    ["hole", "quasihyperbolic", 256],
    ["lake", "quasihyperbolic", 256],
  ]),
);
printTable(
  ["Triangle in", "Metric", "ms", "In T", "δ", "Stated error"],
  rowsOf(triangleRow, [
    ["octagon", "quasihyperbolic", [2, -3]],
    ["octagon", "hyperbolic", [2, -3]],
    ["hole", "quasihyperbolic", [12, 7]],
  ]),
);
