import { compare, type Domain, jDistance, type PointPairMetric } from "@hypath/geometry";
import type { Pair } from "@hypath/geometry/formats";
import type { Row } from "./row.js";

const COMPARED: readonly PointPairMetric[] = [
  "jStar",
  "pointPair",
  "triangularRatio",
  "cassinian",
  "visualAngle",
  "apollonian",
  "seittenranta",
];

/** The names of the columns between the distance and the error. */
export function extraColumns(asked: { readonly j: boolean; readonly compare: boolean }): string[] {
  return [
    ...(asked.j || asked.compare ? ["j"] : []),
    ...(asked.j ? ["ratio"] : []),
    ...(asked.compare ? COMPARED : []),
  ];
}

export function extrasOf(
  domain: Domain,
  [from, to]: Pair,
  distance: number,
  columns: readonly string[],
): Row["extras"] {
  if (columns.length === 0) return undefined;
  const metrics = columns.includes(COMPARED[0])
    ? compare(domain, from, to, { pathMetrics: [] }).metrics
    : { j: jDistance(domain, from, to) };
  return columns.includes("ratio") && metrics.j ? { ...metrics, ratio: distance / metrics.j } : metrics;
}
