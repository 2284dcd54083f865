import { solveExactly } from "../exact/solve-exactly.js";
import { solvePolyline } from "../polyline/solve-polyline.js";
import type { Metric, Weight } from "./metric.js";

const inverseClearance: Weight = (_x, _y, d) => 1 / d;

/** The metric |dz| / d, where d is the distance to the boundary. */
export const quasihyperbolic: Metric = {
  name: "quasihyperbolic",
  defaultTolerance: 1e-8,
  density: () => inverseClearance,
  solve: (domain, from, to, request) =>
    solveExactly(domain, from, to, request) ?? solvePolyline(domain, from, to, request),
};

/** The same metric, never solved in closed form. */
export const quasihyperbolicByPolyline: Metric = {
  name: "quasihyperbolic",
  defaultTolerance: 1e-8,
  density: () => inverseClearance,
  solve: (domain, from, to, request) => solvePolyline(domain, from, to, request),
};
