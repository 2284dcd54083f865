import { BoundaryIndex } from "@hypath/core-as/internal";
import { boxHolds, boxOf } from "../domain/box.js";
import { signedArea } from "../domain/predicates.js";
import type { Disk, Ring } from "../domain/spec.js";
import { isPoint, isWithinRange } from "../domain/validate-spec.js";
import type { Box, Point } from "../point.js";

/** A ring or circle of a file, for telling what lies in what. It bears with a ring that is faulty. */
export class Outline {
  readonly box: Box;
  /** Positive if it runs counterclockwise. */
  readonly area: number;
  /** The ring's vertices, or the circle's centre. */
  readonly points: readonly Point[];
  private readonly radius: number;
  private index?: BoundaryIndex;

  constructor(shape: Ring | Disk) {
    const isDisk = "type" in shape;
    this.points = (isDisk ? [shape.center] : shape).filter((point) => isPoint(point) && isWithinRange(point));
    this.radius = isDisk ? shape.radius : 0;
    this.box = boxOf(this.points, this.radius);
    this.area = isDisk ? Math.PI * this.radius ** 2 : signedArea(this.points);
  }

  /** 1 inside, 0 on the outline, and −1 outside. */
  sideOf(point: Point): number {
    if (!boxHolds(this.box, point)) return -1;
    const { points, radius } = this;
    this.index ??= new BoundaryIndex([{ kind: radius ? "circle" : "ring", points, radius, gain: 1 }]);
    if (!this.index.segmentClear(point, point, 0)) return 0;
    return this.index.winding(point[0], point[1]) ? 1 : -1;
  }
}
