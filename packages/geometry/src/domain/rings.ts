// What rings have in common, with or without arcs.
import { type Box, type Point, samePoint } from "../point.js";
import { Arc } from "./arc.js";
import { boxOf, joinBoxes } from "./box.js";
import { signedArea } from "./predicates.js";
import type { ArcRing, ClosedShape, Outer, Ring } from "./spec.js";

export type AnyRing = Ring | ArcRing;

/** The vertices of a ring or a line, and if it has arcs, the bulge of the side that starts at each. */
export interface Sides {
  readonly points: readonly Point[];
  readonly bulges?: readonly number[];
}

/** An arc flatter than this is within rounding of its chord. */
const LEAST_BULGE = 1e-15;

export function isRing(shape: Outer | undefined): shape is Ring {
  return Array.isArray(shape);
}

export function isArcRing(shape: Outer | undefined): shape is ArcRing {
  return !isRing(shape) && shape?.type === "arcs";
}

export function isAnyRing(shape: Outer | undefined): shape is AnyRing {
  return isRing(shape) || isArcRing(shape);
}

export function isClosedShape(shape: Outer | undefined): shape is ClosedShape {
  return isAnyRing(shape) || shape?.type === "disk";
}

export function verticesOf(ring: AnyRing): Ring {
  return isRing(ring) ? ring : ring.vertices;
}

/** A plain ring, unless a side is curved. */
export function ringOf({ points, bulges }: Sides): AnyRing {
  return bulges?.some(Boolean) ? { type: "arcs", vertices: points, bulges } : points;
}

/** A disk as two half circles. */
export function asRing(shape: ClosedShape): AnyRing {
  if (isRing(shape) || shape.type === "arcs") return shape;
  const [x, y] = shape.center;
  return { type: "arcs", vertices: [1, -1].map((way) => [x + way * shape.radius, y]), bulges: [1, 1] };
}

export function reversedRing({ points, bulges }: Sides): Sides {
  const { length } = points;
  return {
    points: points.map((_, i) => points[(length - i) % length]),
    bulges: bulges?.map((_, i) => 0 - bulges[length - 1 - i]),
  };
}

/** Without the sides of no length, and with no bulges unless one is more than rounding. */
export function distinctSides(ring: AnyRing): Sides {
  const vertices = verticesOf(ring);
  const hasLength = (_: unknown, i: number): boolean => !samePoint(vertices[i], vertices[(i + 1) % vertices.length]);
  const points = vertices.filter(hasLength);
  if (points.length === 0) return { points: vertices.slice(0, 1) };
  if (isRing(ring)) return { points };
  const bulges = ring.bulges.filter(hasLength).map((bulge) => (Math.abs(bulge) < LEAST_BULGE ? 0 : bulge));
  return bulges.some(Boolean) ? { points, bulges } : { points };
}

/** Every side that has a length, the straight ones too. */
export function sidesOf(ring: AnyRing): Arc[] {
  const { points, bulges } = distinctSides(ring);
  if (points.length < 2) return [];
  return points.map((point, i) => new Arc(point, points[(i + 1) % points.length], bulges?.[i] ?? 0));
}

/** The side that starts at a vertex, if it is curved. */
export function arcAt({ points, bulges }: Sides, place: number): Arc | undefined {
  return bulges?.[place] ? new Arc(points[place], points[(place + 1) % points.length], bulges[place]) : undefined;
}

export function arcsOf(sides: Sides): Arc[] {
  return sides.bulges?.flatMap((_, place) => arcAt(sides, place) ?? []) ?? [];
}

/** Positive for a ring that runs counterclockwise. */
export function areaWithin(sides: Sides): number {
  return arcsOf(sides).reduce((sum, arc) => sum + arc.area, signedArea(sides.points));
}

export function boxOfSides(sides: Sides, margin = 0): Box {
  return arcsOf(sides).reduce((box, arc) => joinBoxes(box, arc.box), boxOf(sides.points, margin));
}

export function boxOfShape(shape: ClosedShape): Box {
  if (isRing(shape)) return boxOf(shape);
  return shape.type === "disk" ? boxOf([shape.center], shape.radius) : boxOfSides(distinctSides(shape));
}

/** A polygon inscribed in the ring, which strays from it by at most the tolerance. */
export function flattenArcs(ring: AnyRing, tolerance: number): Point[] {
  return sidesOf(ring).flatMap((side) => {
    const turn = Math.abs(side.turn);
    // A chord over the angle θ strays r θ² / 8 at most. One chord alone could leave a lens with no area.
    const steps = turn && Math.max(2, Math.ceil(Math.sqrt((side.length * turn) / (8 * tolerance))), Math.ceil(turn));
    return Array.from({ length: steps || 1 }, (_, step) => (step ? side.pointAt(step / steps) : side.a));
  });
}
