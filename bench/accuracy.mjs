// Time against accuracy on the paper's 8-gon, whose distance is 1 + π/2. Draws docs/images/accuracy.svg.
import { writeFileSync } from "node:fs";
import { createDomain, geodesic } from "@hypath/geometry";
import { chartScene } from "../packages/viewer/src/figure/chart.ts";
import { sceneToSvg } from "../packages/viewer/src/formats/svg.ts";
import { bestTime, fixture, printTable, runBaseline, timeUnit } from "./timing.mjs";

/** A logarithmic axis has no place for an error of 0. */
const ROUNDING = Number.EPSILON / 2;

const octagon = fixture("quasihyperbolic").find(({ id }) => id === "octagon-paper");
const errorOf = (distance) => Math.max(ROUNDING, Math.abs(distance / octagon.distance - 1));

function hypath(setting, options) {
  const solve = () => geodesic(createDomain(octagon.domain), octagon.from, octagon.to, options);
  return { setting, ms: bestTime(solve, { seconds: 0.3 }), error: errorOf(solve().distance) };
}

function fastMarching(cells) {
  const { ms, distance } = runBaseline("fmm.py", octagon, [String(cells), "--repeat", "3"]);
  return { setting: `N = ${cells}`, ms, error: errorOf(distance) };
}

const grids = [
  [0.1, 2],
  [0.05, 4],
  [0.02, 6],
  [0.01, 10],
  [0.005, 14],
];
const methods = {
  "scikit-fmm": [100, 200, 400, 800, 1600].map(fastMarching),
  "hypath, grid": grids.map(([h, m]) => hypath(`h = ${h}, m = ${m}`, { grid: { h, m } })),
  "hypath, polyline": [1e-4, 1e-6, 1e-8, 1e-10].map((tolerance) =>
    hypath(`tolerance ${tolerance.toExponential()}`, { method: "polyline", tolerance }),
  ),
  "hypath, exact": [hypath("default", {})],
};

const unit = timeUnit();
printTable(
  ["Method", "Setting", "Time ÷ T", "Relative error"],
  Object.entries(methods).flatMap(([method, runs]) =>
    runs.map(({ setting, ms, error }) => [method, setting, ms / unit, error.toExponential(0)]),
  ),
);
const title = "Time against accuracy on the paper's 8-gon";
const series = Object.entries(methods).map(([label, runs]) => ({
  label,
  points: runs.map(({ ms, error }) => [ms / unit, error]),
}));
const chart = { title, x: { name: "time ÷ T", log: true }, y: { name: "relative error", log: true }, series };
writeFileSync("docs/images/accuracy.svg", sceneToSvg(chartScene(chart), title));
