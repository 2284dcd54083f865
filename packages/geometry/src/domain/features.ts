import { type BoundaryChain, BoundaryIndex } from "@hypath/core-as/internal";
import { InputError } from "../errors.js";
import { type Box, formatPoint, type Point, samePoint } from "../point.js";
import type { Circle } from "./arc.js";
import { boxHolds, boxOf, boxSize } from "./box.js";
import { limits } from "./limits.js";
import { signedArea } from "./predicates.js";
import { areaWithin, boxOfSides, distinctSides, isClosedShape, isRing } from "./rings.js";
import { shareCircles } from "./shared-circles.js";
import type { ClosedShape, DomainSpec } from "./spec.js";

/** One item of a spec, with no repeated vertices. Its points are objects of its own, so identity tells them apart. */
export interface Feature extends BoundaryChain {
  /** A junction is a point where two circles meet. A loop is a ring of an overlay, and may cross itself. */
  readonly role: "outer" | "hole" | "slit" | "puncture" | "junction" | "loop";
  /** Counted from 1 among those of its role. */
  readonly number: number;
  /** The sides of a ring that only close off an unbounded domain. */
  readonly farSides?: readonly number[];
  /** The circle of each side that is an arc. */
  readonly circles?: Circle[];
}

type Identity = Pick<Feature, "role" | "number">;

export function labelOf({ role, number }: Identity): string {
  return role === "outer" ? "the outer boundary" : `${role} ${number}`;
}

export function boxOfFeature(feature: BoundaryChain): Box {
  return boxOfSides(feature, feature.radius);
}

/** The error for a fault of a feature. The sentence reads: label, fault, place, advice. */
export function featureError(feature: Identity, fault: string, at: Point, advice: string): InputError {
  return new InputError("invalid-domain", `${labelOf(feature)} ${fault} at ${formatPoint(at)}. ${advice}`, { at });
}

export function crossingAdvice({ bulges }: Feature): string {
  return `Check the order of its vertices${bulges ? ", and the signs and digits of its bulges" : ""}.`;
}

/** The first hole, other than `except`, that holds the point. It scans them all, and is meant for messages. */
export function holeAround(features: readonly Feature[], point: Point, except?: Feature): Feature | undefined {
  const holds = (hole: Feature): boolean =>
    boxHolds(boxOfFeature(hole), point) && new BoundaryIndex([hole]).winding(point[0], point[1]) !== 0;
  return features.find((feature) => feature.role === "hole" && feature !== except && holds(feature));
}

function distinctPoints(points: readonly Point[], identity: Identity): Point[] {
  const isNew = (point: Point, i: number): boolean => i === 0 || !samePoint(point, points[i - 1]);
  // A filtered list takes several times the memory of a short one that is copied.
  const kept = points.every(isNew) ? points.slice() : points.filter(isNew);
  const isSlit = identity.role === "slit";
  if (!isSlit && kept.length > 1 && samePoint(kept[0], kept[kept.length - 1])) kept.pop();
  if (kept.length < (isSlit ? 2 : 3)) {
    const need = isSlit ? "at least 2 distinct points (one alone is a puncture)" : "at least 3 distinct points";
    const place = kept.length ? `, starting at ${formatPoint(kept[0])}` : "";
    const message = `${labelOf(identity)} needs ${need}, but has ${kept.length}${place}.`;
    throw new InputError("invalid-domain", message, { at: kept[0] });
  }
  requireSize(kept, identity);
  return kept;
}

function requireSize(points: readonly Point[], identity: Identity): void {
  if (boxSize(boxOf(points)) >= limits.smallestSize) return;
  const message = `${labelOf(identity)} is smaller than ${limits.smallestSize}. Scale the domain up.`;
  throw new InputError("limit-exceeded", message, { at: points[0] });
}

function closedFeature(shape: ClosedShape, role: "outer" | "hole", number: number): Feature {
  const gain = role === "outer" ? 1 : -1;
  if (!isRing(shape)) {
    if (shape.type === "disk")
      return { kind: "circle", points: [shape.center], radius: shape.radius, gain, role, number };
    const sides = distinctSides(shape);
    if (!sides.bulges) return closedFeature(sides.points, role, number);
    requireSize(sides.points, { role, number });
    return { kind: "ring", ...sides, circles: [], radius: 0, gain: areaWithin(sides) < 0 ? -gain : gain, role, number };
  }
  const points = distinctPoints(shape, { role, number });
  return { kind: "ring", points, radius: 0, gain: signedArea(points) < 0 ? -gain : gain, role, number };
}

/** The bounded features of a valid spec, the outer boundary first if it is one of them. */
export function boundedFeatures({ outer, holes, slits, punctures }: DomainSpec): Feature[] {
  const features: Feature[] = [];
  if (isClosedShape(outer)) features.push(closedFeature(outer, "outer", 1));
  holes?.forEach((hole, i) => {
    features.push(closedFeature(hole, "hole", i + 1));
  });
  slits?.forEach((slit, i) => {
    const points = distinctPoints(slit, { role: "slit", number: i + 1 });
    features.push({ kind: "polyline", points, radius: 0, gain: 0, role: "slit", number: i + 1 });
  });
  punctures?.forEach((point, i) => {
    features.push({ kind: "point", points: [point], radius: 0, gain: 0, role: "puncture", number: i + 1 });
  });
  shareCircles(features);
  return features;
}
