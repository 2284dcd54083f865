import type { Domain } from "../domain/domain.js";
import { METRIC_OPTIONS, type MetricOptions, requireKnownOptions } from "../options.js";
import type { Point } from "../point.js";
import { requireAllInside } from "./point-list.js";
import { Space } from "./space.js";

/** The distances between all pairs of points. Each pair is solved once, so the matrix is exactly symmetric. */
export function distanceMatrix(domain: Domain, points: readonly Point[], options: MetricOptions = {}): number[][] {
  requireKnownOptions(options, METRIC_OPTIONS);
  const space = new Space(domain, options);
  const checked = requireAllInside(domain, points, "points", space.margin);
  const matrix: number[][] = [];
  for (const [i, from] of checked.entries()) {
    matrix.push(checked.map((to, j) => (j < i ? matrix[j][i] : space.checkedCurve(from, to).distance)));
  }
  return matrix;
}
