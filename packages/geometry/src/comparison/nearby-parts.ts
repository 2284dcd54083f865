import { boxOf } from "../domain/box.js";
import { norm } from "../numerics/scalars.js";
import type { Box, Point } from "../point.js";
import type { BoundaryPart } from "./boundary-parts.js";

const GROUP = 24;

/** Finds the parts near a point. Consecutive parts lie together, so one box rules out a group of them. */
export class NearbyParts {
  private readonly groups: { box: Box; parts: readonly BoundaryPart[] }[] = [];

  constructor(readonly all: readonly BoundaryPart[]) {
    for (let first = 0; first < all.length; first += GROUP) {
      const parts = all.slice(first, first + GROUP);
      this.groups.push({ box: boxOf(parts.flatMap(cornersOf)), parts });
    }
  }

  /** All within a radius, and perhaps some more. */
  within([x, y]: Point, radius: number): readonly BoundaryPart[] {
    if (this.groups.length === 1) return this.all;
    const found: BoundaryPart[] = [];
    for (const { box, parts } of this.groups) {
      if (norm(Math.max(0, box[0] - x, x - box[2]), Math.max(0, box[1] - y, y - box[3])) > radius) continue;
      for (const part of parts) if (part.gapTo(x, y) <= radius) found.push(part);
    }
    return found;
  }
}

function cornersOf({ circle, arc, ends, low, high }: BoundaryPart): readonly Point[] {
  const box = arc?.box;
  if (box)
    return [
      [box[0], box[1]],
      [box[2], box[3]],
    ];
  if (!circle && high - low < Infinity) return ends;
  const { center: [x, y] = [0, 0], radius = Infinity } = circle ?? {};
  return [
    [x - radius, y - radius],
    [x + radius, y + radius],
  ];
}
