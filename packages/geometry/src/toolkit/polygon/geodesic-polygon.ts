import type { Domain } from "../../domain/domain.js";
import { GeodesicResult } from "../../geodesic-result.js";
import { invalidOption, METRIC_OPTIONS, type MetricOptions, requireKnownOptions } from "../../options.js";
import type { Point } from "../../point.js";
import type { Geodesic } from "../../result.js";
import { requireAllInside } from "../point-list.js";
import { Space } from "../space.js";
import { type Thinness, thinnessOf } from "./thinness.js";

export interface GeodesicPolygon {
  readonly vertices: readonly Point[];
  /** From each vertex to the next, and from the last to the first. */
  readonly sides: readonly Geodesic[];
  readonly perimeter: number;
  /** For a triangle only. */
  readonly thinness?: Thinness;
}

/** The closed chain of shortest paths through three or more points. */
export function geodesicPolygon(
  domain: Domain,
  vertices: readonly Point[],
  options: MetricOptions = {},
): GeodesicPolygon {
  requireKnownOptions(options, METRIC_OPTIONS);
  const space = new Space(domain, options);
  const corners = requireAllInside(domain, vertices, "vertices", space.margin);
  if (corners.length < 3) throw invalidOption("vertices", `must be at least 3 points, not ${corners.length}.`);
  const curves = corners.map((from, index) => space.checkedCurve(from, corners[(index + 1) % corners.length]));
  return {
    vertices: corners,
    sides: curves.map((curve) => new GeodesicResult(curve, domain, space.margin)),
    perimeter: curves.reduce((sum, { distance }) => sum + distance, 0),
    ...(curves.length === 3 && { thinness: thinnessOf(space, curves) }),
  };
}
