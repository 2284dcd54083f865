// A gap that is no wider than twice the margin is closed. The medial axis knows all gaps, whatever the metric.
import type { CurvePoint } from "@hypath/core-as/internal";
import { boxOf } from "../domain/box.js";
import { type Domain, shapeOf } from "../domain/domain.js";
import { regionOf } from "../domain/regions.js";
import { SolveError } from "../errors.js";
import { withDiagram } from "../medial/diagram-of.js";
import { roundedDown } from "../numerics/scalars.js";
import { formatPoint, type Point } from "../point.js";

/**
 * Whether a margin leaves a path between two points that are clear of it, and in one part of the domain. Where there
 * is no diagram, that is left for the solver to find out.
 */
export function areJoined(domain: Domain, from: Point, to: Point, margin: number): boolean {
  if (margin === 0 || shapeOf(domain).index.segmentClear(from, to, margin)) return true;
  return withDiagram(regionOf(domain, from, boxOf([from, to])), (diagram) => diagram.joins(from, to, margin)) ?? true;
}

export function requireJoined(domain: Domain, from: Point, to: Point, margin = 0): void {
  if (!areJoined(domain, from, to, margin)) throw closedGapError(domain, from, to);
}

/** For two points that a margin parts. */
export function closedGapError(domain: Domain, from: Point, to: Point): SolveError {
  const gap = bottleneckOf(domain, from, to);
  const fault = `there is no path from ${formatPoint(from)} to ${formatPoint(to)} with this margin`;
  if (!gap) return new SolveError("no-path", `${fault}. Lessen it.`);
  const { point, clearance } = gap;
  const decimals = Math.min(100, Math.max(0, 4 - Math.floor(Math.log10(clearance))));
  const place = formatPoint([Number(point[0].toFixed(decimals)), Number(point[1].toFixed(decimals))]);
  const message = `${fault}. The bottleneck is at ${place}, and needs a margin below ${roundedDown(clearance, 6)}.`;
  return new SolveError("no-path", message, { greatestMargin: clearance, at: point });
}

/** No path between two points keeps more clearance than this. */
export function widestClearance(domain: Domain, from: Point, to: Point): number {
  return Math.min(domain.clearance(from), domain.clearance(to), bottleneckOf(domain, from, to)?.clearance ?? Infinity);
}

function bottleneckOf(domain: Domain, from: Point, to: Point): CurvePoint | undefined {
  return withDiagram(regionOf(domain, from, boxOf([from, to])), (diagram) => diagram.bottleneck(from, to));
}
