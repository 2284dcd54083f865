import type { BoundaryIndex } from "@hypath/core-as/internal";
import { boundaryOf } from "../domain/boundary.js";
import type { Domain } from "../domain/domain.js";
import type { Point } from "../point.js";

/** The part of a domain that is further than a margin from its boundary. */
export class FreeSpace {
  readonly boundary: BoundaryIndex;

  constructor(
    readonly domain: Domain,
    readonly margin = 0,
  ) {
    this.boundary = boundaryOf(domain);
  }

  /** Negative within the margin. */
  clearance(point: Point): number {
    return this.boundary.clearance(point[0], point[1]) - this.margin;
  }

  /** True if the segment from a point of it keeps more than `gap` from its edge. */
  sees(a: Point, b: Point, gap = 0): boolean {
    return this.boundary.segmentClear(a, b, this.margin + gap);
  }
}
