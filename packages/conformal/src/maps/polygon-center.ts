import type { Point } from "@hypath/geometry";
import { abs, add, cross, scale } from "../numeric/complex.js";
import { rounded } from "../numeric/double-double.js";
import type { Outline } from "../polygon/outline.js";
import type { PolygonMap } from "../polygon/polygon-map.js";
import { peakNear } from "./peak.js";

/** A point is well inside if its conformal radius is this share of that in the roundest triangle. */
const WELL_INSIDE = 0.4;

interface Triangle {
  /** Measured from the first node. */
  readonly centroid: Point;
  readonly area: number;
  readonly inradius: number;
  /** With all the triangles behind it. */
  readonly branchArea: number;
}

/**
 * The centroid, if it is well inside. Otherwise a peak of the conformal radius, near the triangle that halves the area
 * or, if that is narrow, near the roundest triangle.
 */
export function polygonCenter(map: PolygonMap): Point {
  const triangles = trianglesOf(map.outline);
  const whole = triangles[triangles.length - 1].branchArea;
  const centroid = triangles.map(({ centroid, area }) => scale(centroid, area / whole)).reduce(add);
  const halving = triangles.find(({ branchArea }) => 2 * branchArea > whole) as Triangle;
  const roundest = triangles.reduce((best, triangle) => (triangle.inradius > best.inradius ? triangle : best));

  const origin = rounded(map.outline.nodes[0].position);
  const fallback = add(origin, roundest.centroid);
  const isWellInside = (point: Point): boolean =>
    map.contains(point) && map.density(fallback) > WELL_INSIDE * map.density(point);
  if (isWellInside(add(origin, centroid))) return add(origin, centroid);
  return peakNear(map, [add(origin, halving.centroid)].find(isWellInside) ?? fallback);
}

/** Children before their parents. */
function trianglesOf(outline: Outline): Triangle[] {
  const triangles = new Map<number, Triangle>();
  for (const { index, low, high, children } of outline.chords.toReversed()) {
    if (!children) continue;
    const apex = children[0].high;
    const [a, b] = [outline.vector(low, apex), outline.vector(low, high)];
    const area = cross(a, b) / 2;
    triangles.set(index, {
      centroid: add(outline.vector(0, low), scale(add(a, b), 1 / 3)),
      area,
      inradius: (2 * area) / (abs(a) + abs(b) + abs(outline.vector(apex, high))),
      branchArea: children.reduce((sum, child) => sum + (triangles.get(child.index)?.branchArea ?? 0), area),
    });
  }
  return [...triangles.values()];
}
