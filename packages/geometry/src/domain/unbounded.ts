import type { Box, Point } from "../point.js";
import { boxSize, joinBoxes } from "./box.js";
import type { Feature } from "./features.js";
import { limits } from "./limits.js";
import type { ClosedShape, Outer } from "./spec.js";

/** Undefined stands for the whole plane. */
export type UnboundedOuter = Exclude<Outer, ClosedShape> | undefined;

/** The square that closes off an unbounded domain. */
export interface Frame {
  readonly center: Point;
  /** A power of two, so that a point this far along a sector's ray is exactly on it. */
  readonly halfSize: number;
}

const FRAME_FACTOR = 16;
/** A frame is at least this share of its distance from the origin, so that its sides stay well apart. */
const LEAST_RELATIVE_SIZE = 2 ** -44;
const FULL_TURN = 2 * Math.PI;

/** A point on the upper ray of a sector. It is exact for multiples of a right angle, where cos and sin are not. */
export function sectorDirection(angle: number): Point {
  const [x, y] = [Math.cos(angle / 2), Math.sin(angle / 2)];
  return Number.isInteger(angle / (Math.PI / 2)) ? [Math.round(x) + 0, Math.round(y)] : [x, y];
}

function outerFeature(kind: Feature["kind"], gain: number, ...points: Point[]): Feature {
  return { kind, points, radius: 0, gain, role: "outer", number: 1 };
}

/** The rays and lines of an outer boundary. A point within it is on the inner side of `needed` of them. */
export function unboundedFeatures(outer: UnboundedOuter): { features: Feature[]; needed: number } {
  const level = (y: number, gain: number): Feature => outerFeature("line", gain, [0, y], [1, y]);
  if (!outer) return { features: [], needed: 0 };
  if (outer.type === "half-plane") return { features: [level(0, 1)], needed: 1 };
  if (outer.type === "strip") return { features: [level(-outer.halfWidth, 1), level(outer.halfWidth, -1)], needed: 2 };
  const [x, y] = sectorDirection(outer.angle);
  const upper = outerFeature("ray", -1, [0, 0], [x, y]);
  if (outer.angle === FULL_TURN) return { features: [upper], needed: 0 };
  return { features: [outerFeature("ray", 1, [0, 0], [x, -y]), upper], needed: x > 0 ? 2 : 1 };
}

/** A frame far outside `features` and `reach`, either of which may be empty. Similar boxes give the same frame. */
export function frameAround(outer: UnboundedOuter, features: Box, reach: Box): Frame {
  let core = features[0] <= features[2] ? features : reach;
  if (outer?.type === "sector" || !(core[0] <= core[2])) core = [0, 0, 0, 0];
  const [x, y] = [(core[0] + core[2]) / 2, outer ? 0 : (core[1] + core[3]) / 2];
  const width = outer?.type === "strip" ? outer.halfWidth : 0;
  const extent = boxSize(joinBoxes(joinBoxes(features, reach), [x, y - width, x, y + width])) || 1;
  const least = Math.max(LEAST_RELATIVE_SIZE * Math.hypot(x, y), limits.smallestSize);
  const unit = 2 ** Math.ceil(Math.log2(Math.max(extent, least)));
  return { center: [Math.round(x / unit) * unit + 0, Math.round(y / unit) * unit + 0], halfSize: FRAME_FACTOR * unit };
}

function closedSector(angle: number, radius: number): Feature {
  const [x, y] = sectorDirection(angle);
  const sides = Math.ceil(angle / (Math.PI / 2));
  const points: Point[] = [
    [0, 0],
    [radius * x, -radius * y],
  ];
  for (let i = 1; i < sides; i++) {
    const direction = angle * (i / sides - 0.5);
    points.push([radius * Math.cos(direction), radius * Math.sin(direction)]);
  }
  points.push([radius * x, radius * y]);
  return { ...outerFeature("ring", 1, ...points), farSides: Array.from({ length: sides }, (_, i) => i + 1) };
}

/** The outer boundary as a ring, closed off at the frame. A sector of a full turn runs out along its ray and back. */
export function closedOuter(outer: UnboundedOuter, { center: [x, y], halfSize }: Frame): Feature {
  const rectangle = (bottom: number, top: number, farSides: number[]): Feature => ({
    ...outerFeature(
      "ring",
      1,
      [x - halfSize, bottom],
      [x + halfSize, bottom],
      [x + halfSize, top],
      [x - halfSize, top],
    ),
    farSides,
  });
  if (!outer) return rectangle(y - halfSize, y + halfSize, [0, 1, 2, 3]);
  if (outer.type === "half-plane") return rectangle(0, halfSize, [1, 2, 3]);
  if (outer.type === "strip") return rectangle(-outer.halfWidth, outer.halfWidth, [1, 3]);
  return closedSector(outer.angle, halfSize);
}
