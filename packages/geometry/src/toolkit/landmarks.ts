import { BoundaryIndex } from "@hypath/core-as/internal";
import type { Domain } from "../domain/domain.js";
import { isArcRing, isRing, sidesOf } from "../domain/rings.js";
import type { Outer } from "../domain/spec.js";
import type { Point } from "../point.js";

export type Landmarks = Pick<BoundaryIndex, "clearance" | "nearest">;

const cornersByDomain = /* @__PURE__ */ new WeakMap<Domain, Landmarks>();

/** An index of polylines and single points. With none, everything is infinitely far away. */
export function landmarksOf(paths: readonly (readonly Point[])[]): Landmarks {
  if (paths.length === 0) return { clearance: () => Infinity, nearest: () => ({ site: 0, point: [Infinity, 0] }) };
  return new BoundaryIndex(
    paths.map((points) => ({ kind: points.length > 1 ? "polyline" : "point", points, radius: 0, gain: 0 })),
  );
}

function cornersOfShape(shape: Outer): readonly Point[] {
  if (isRing(shape)) return shape;
  if (shape.type === "disk") return [shape.center];
  if (shape.type !== "arcs") return shape.type === "sector" ? [[0, 0]] : [];
  return sidesOf(shape).flatMap((side) => (side.bulge ? [side.a, side.middle] : [side.a]));
}

/** The vertices, punctures, centres of disks and middles of arcs. Far from them, the boundary is as good as straight. */
export function cornersOf({ spec: { outer, holes = [], slits = [], punctures = [] } }: Domain): Point[] {
  return [outer ?? [], ...holes, ...slits, punctures].flatMap(cornersOfShape);
}

export function hasCircles({ spec: { outer, holes = [] } }: Domain): boolean {
  return [outer ?? [], ...holes].some((shape) => "radius" in shape || isArcRing(shape));
}

export function cornerIndexOf(domain: Domain): Landmarks {
  const corners = cornersByDomain.get(domain) ?? landmarksOf(cornersOf(domain).map((corner) => [corner]));
  cornersByDomain.set(domain, corners);
  return corners;
}
