// The curved geometries of WKT, in which each arc is given by its ends and one point between.
import { limits } from "../../domain/limits.js";
import { cross } from "../../domain/predicates.js";
import type { Sides } from "../../domain/rings.js";
import { isUsable } from "../../overlay/outline.js";
import { formatPoint, type Point, samePoint, separation } from "../../point.js";
import type { SimpleFeatures } from "../drawing.js";

/** A position, or a list in brackets with the type that is written before it. */
export type Item = unknown[] & { readonly type?: string };

type Fail = (message: string) => never;

/** A vertex, and the bulge of the side that starts there. */
type Corner = readonly [Point, number];

/** An arc with more bulge is split at its given point, since its ends alone fix it badly. */
const MOST_BULGE = 100;

export function isCurvedType(type: string): boolean {
  return /curve|circular|surface/.test(type);
}

/** tan(φ / 2), where φ is the angle at p from the direction of q to that of r. */
function halfTangent(p: Point, q: Point, r: Point): number {
  const dot = (q[0] - p[0]) * (r[0] - p[0]) + (q[1] - p[1]) * (r[1] - p[1]);
  const lengths = separation(p, q) * separation(p, r);
  return dot >= 0 ? cross(p, q, r) / (lengths + dot) : (lengths - dot) / cross(p, q, r);
}

/** An arc turns by twice the angle under which it is seen from the rest of its circle. */
function arcThrough(a: Point, middle: Point, b: Point, fail: Fail): Corner[] {
  const halves = (first: number, second: number): Corner[] => [
    [a, first],
    [middle, second],
  ];
  if (samePoint(a, middle) || samePoint(middle, b)) return [[a, 0]];
  // A whole circle is given by a diameter.
  if (samePoint(a, b)) return halves(1, 1);
  if (cross(a, middle, b) === 0) return halves(0, 0);
  const bulge = 1 / halfTangent(middle, b, a);
  if (Math.abs(bulge) <= MOST_BULGE) return [[a, bulge]];
  const parts = halves(halfTangent(b, a, middle), halfTangent(a, middle, b));
  if (parts.every(([, part]) => Math.abs(part) <= limits.bulge)) return parts;
  return fail(`the points of the arc from ${formatPoint(a)} are too close together to fix its circle.`);
}

function cornersOf(curve: Item, features: SimpleFeatures, fail: Fail): Corner[] {
  if (curve.length === 0) return [];
  if (curve.type === "compoundcurve") {
    const parts = membersOf(curve, fail).map((part) => cornersOf(part, features, fail));
    return parts
      .filter(({ length }) => length)
      .flatMap((part, i, all) => {
        const [[end], next] = [part[part.length - 1], all[i + 1]?.[0][0]];
        if (!next) return part;
        if (!samePoint(end, next)) fail(`a COMPOUNDCURVE jumps from ${formatPoint(end)} to ${formatPoint(next)}.`);
        return part.slice(0, -1);
      });
  }
  const points = features.flat(curve);
  if (!points.every(isUsable))
    fail(`a curve needs a list of positions within ±${limits.coordinate}. Check its brackets.`);
  if (curve.type !== "circularstring") return points.map((point) => [point, 0]);
  if (points.length < 3 || points.length % 2 === 0) {
    fail(`a CIRCULARSTRING needs 3, 5, 7, … positions, not ${points.length}.`);
  }
  return points.flatMap((point, i) => {
    if (i % 2) return [];
    return i + 1 < points.length ? arcThrough(point, points[i + 1], points[i + 2], fail) : [[point, 0]];
  });
}

function membersOf(item: Item, fail: Fail): Item[] {
  return item.every(Array.isArray) ? item : fail("a curve lacks a pair of brackets.");
}

/** Adds a geometry of a curved type. */
export function addCurved(features: SimpleFeatures, geometry: Item, fail: Fail): void {
  const sidesOf = (curve: Item): Sides => {
    const corners = cornersOf(curve, features, fail);
    return { points: corners.map(([point]) => point), bulges: corners.map(([, bulge]) => bulge) };
  };
  const members = geometry.type?.startsWith("multi") ? membersOf(geometry, fail) : [geometry];
  for (const member of members) {
    if (/surface|polygon/.test(geometry.type ?? "")) features.addCurvedPolygon(membersOf(member, fail).map(sidesOf));
    else features.addCurvedLine(sidesOf(member));
  }
}
