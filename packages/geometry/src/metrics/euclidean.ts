import { euclideanDistance, solveEuclidean, solveEuclideanRoute } from "../euclidean/solve-euclidean.js";
import type { Chart, Metric, Weight } from "../metric.js";
import type { Point } from "../point.js";

const one: Weight = () => 1;

/** Ordinary length: the infimum, for a path that may touch the boundary but not pass a point where two parts of it meet. */
export const euclidean: Metric = {
  name: "euclidean",
  defaultTolerance: 1e-8,
  takesMargin: true,
  density: () => one,
  solve: solveEuclidean,
  solveRoute: solveEuclideanRoute,
  chart: (domain, margin = 0): Chart<Point> => ({
    locate: (point) => point,
    distance: (a, b) => euclideanDistance(domain, a, b, margin),
  }),
};
