import { DistancesFrom } from "../euclidean/distances-from.js";
import { solveEuclidean, solveEuclideanRoute } from "../euclidean/solve-euclidean.js";
import { FreeSpace } from "../margin/free-space.js";
import type { Chart, Metric, Weight } from "../metric.js";

const one: Weight = () => 1;

/** Ordinary length: the infimum, for a path that may touch the boundary but not pass a point where two parts of it meet. */
export const euclidean: Metric = {
  name: "euclidean",
  defaultTolerance: 1e-8,
  takesMargin: true,
  density: () => one,
  solve: solveEuclidean,
  solveRoute: solveEuclideanRoute,
  chart(domain, margin): Chart<DistancesFrom> {
    const space = new FreeSpace(domain, margin);
    return { locate: (point) => new DistancesFrom(space, point), distance: (a, b) => a.to(b.source) };
  },
};
