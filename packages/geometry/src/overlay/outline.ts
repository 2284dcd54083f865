import { BoundaryIndex } from "@hypath/core-as/internal";
import { boxHolds } from "../domain/box.js";
import { areaWithin, boxOfSides, distinctSides, isRing } from "../domain/rings.js";
import type { ClosedShape } from "../domain/spec.js";
import { isPoint, isWithinRange } from "../domain/validate-spec.js";
import type { Box, Point } from "../point.js";

export function isUsable(point: unknown): point is Point {
  return isPoint(point) && isWithinRange(point);
}

/** A ring or circle of a file, for telling what lies in what. It bears with a ring that is faulty. */
export class Outline {
  readonly box: Box;
  /** The ring's vertices, or the circle's centre. */
  readonly points: readonly Point[];
  readonly bulges?: readonly number[];
  readonly radius: number;
  private area?: number;
  private madeIndex?: BoundaryIndex;

  constructor(shape: ClosedShape) {
    const { points, bulges } = isRing(shape)
      ? { points: shape }
      : shape.type === "disk"
        ? { points: [shape.center] }
        : distinctSides(shape);
    const isSound = !points.some((point) => !isUsable(point));
    this.points = isSound ? points : points.filter(isUsable);
    this.bulges = isSound ? bulges : undefined;
    this.radius = "radius" in shape ? shape.radius : 0;
    this.box = boxOfSides(this, this.radius);
  }

  /** The area. */
  get size(): number {
    this.area ??= Math.PI * this.radius ** 2 + Math.abs(areaWithin(this));
    return this.area;
  }

  get index(): BoundaryIndex {
    const { points, bulges, radius } = this;
    this.madeIndex ??= new BoundaryIndex([{ kind: radius ? "circle" : "ring", points, bulges, radius, gain: 1 }]);
    return this.madeIndex;
  }

  /** 1 inside, 0 on the outline, and −1 outside. */
  sideOf(point: Point): number {
    if (!boxHolds(this.box, point)) return -1;
    if (!this.index.segmentClear(point, point, 0)) return 0;
    return this.index.winding(point[0], point[1]) ? 1 : -1;
  }
}
