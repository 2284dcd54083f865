import { Arc } from "../domain/arc.js";
import { type Domain, shapeOf } from "../domain/domain.js";
import type { Step } from "../domain/region.js";
import { regionsOf } from "../domain/regions.js";
import { norm } from "../numerics/scalars.js";
import { type Point, samePoint, separation } from "../point.js";

/** A point, side, ray, line, arc or circle of the boundary. */
export class BoundaryPart {
  readonly from: Point;
  readonly to: Point;
  readonly circle: Step["circle"];
  /** Set for an arc of a ring. It may be so flat that its `circle` has no digits left. */
  readonly arc?: Arc;
  /** Those of the two that are real ends. A ray or a line goes on past the others. */
  readonly ends: readonly Point[];
  readonly isPoint: boolean;
  /** For a straight part: its unit direction, and its extent along that from `from`. */
  readonly direction: Point;
  readonly low: number;
  readonly high: number;

  constructor({ from, to, circle, bulge }: Step, startsFar: boolean, endsFar: boolean) {
    const length = separation(from, to);
    this.from = from;
    this.to = to;
    this.circle = circle;
    if (bulge !== undefined) this.arc = new Arc(from, to, bulge);
    this.ends = length === 0 ? [from] : [...(startsFar ? [] : [from]), ...(endsFar ? [] : [to])];
    this.isPoint = length === 0 && !circle;
    this.direction = length === 0 ? [1, 0] : [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    this.low = startsFar ? -Infinity : 0;
    this.high = endsFar ? Infinity : length;
  }

  /** Of a point of the part's circle. An anticlockwise arc lies to the right of its chord. */
  holdsOnCircle(x: number, y: number): boolean {
    const { from, to, arc } = this;
    if (arc) return arc.isAbreast([x, y]);
    const side = (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
    return this.circle?.clockwise ? side >= 0 : side <= 0;
  }

  /** A lower bound of the distance, which is good enough to rule parts out. A part of a disk counts as its whole circle. */
  gapTo(x: number, y: number): number {
    const { from, to, direction, circle, arc } = this;
    if (arc) {
      const nearerEnd = Math.min(separation(from, [x, y]), separation(to, [x, y]));
      const gap = arc.isAbreast([x, y]) ? Math.abs(arc.offset([x, y])) : nearerEnd;
      return Math.max(0, gap - 4 * Number.EPSILON * (nearerEnd + arc.chord + arc.length));
    }
    const dx = x - (circle ? circle.center : from)[0];
    const dy = y - (circle ? circle.center : from)[1];
    const along = Math.max(this.low, Math.min(this.high, dx * direction[0] + dy * direction[1]));
    const gap = circle
      ? Math.abs(norm(dx, dy) - circle.radius)
      : norm(dx - along * direction[0], dy - along * direction[1]);
    return Math.max(0, gap - 4 * Number.EPSILON * (Math.abs(dx) + Math.abs(dy)));
  }
}

/**
 * Parts that lie within a margin of the given ones, and cover its edge: a circle round each end, and each side or arc
 * moved both ways.
 */
export function thickened(parts: readonly BoundaryPart[], margin: number): BoundaryPart[] {
  const corners = new Set<string>();
  return parts.flatMap((part) => {
    const ends = part.circle && samePoint(part.from, part.to) ? [] : part.ends;
    const circles = ends
      .filter((end) => !corners.has(`${end}`) && corners.add(`${end}`))
      .map((center) => {
        const from: Point = [center[0] + margin, center[1]];
        return new BoundaryPart({ from, to: from, circle: { center, radius: margin, clockwise: true } }, false, false);
      });
    return [...circles, ...(part.isPoint ? [] : [margin, -margin].flatMap((by) => movedAside(part, by) ?? []))];
  });
}

/** An arc moves away from its centre. Undefined if nothing is left of it. */
function movedAside(
  { from, to, circle, arc, direction, low, high }: BoundaryPart,
  by: number,
): BoundaryPart | undefined {
  if (circle && circle.radius + by <= 0) return undefined;
  const moved = ([x, y]: Point): Point =>
    circle
      ? [x + (by * (x - circle.center[0])) / circle.radius, y + (by * (y - circle.center[1])) / circle.radius]
      : [x - by * direction[1], y + by * direction[0]];
  const wider = circle && { ...circle, radius: circle.radius + by };
  const step = { from: moved(from), to: moved(to), circle: wider, bulge: arc?.bulge };
  return new BoundaryPart(step, low === -Infinity, high === Infinity);
}

const known = new WeakMap<object, BoundaryPart[]>();

/** The boundary without its point at infinity. A slit is listed once. */
export function boundaryParts(domain: Domain): readonly BoundaryPart[] {
  const parts = known.get(shapeOf(domain)) ?? partsOf(domain);
  known.set(shapeOf(domain), parts);
  return parts;
}

function partsOf(domain: Domain): BoundaryPart[] {
  const parts: BoundaryPart[] = [];
  const sides = new Set<string>();
  for (const walk of regionsOf(domain).flatMap(({ walks }) => walks)) {
    walk.forEach((step, index) => {
      if (step.far || (!step.circle && sides.has(`${step.to} ${step.from}`))) return;
      if (!step.circle && !samePoint(step.from, step.to)) sides.add(`${step.from} ${step.to}`);
      parts.push(
        new BoundaryPart(step, walk.at(index - 1)?.far === true, walk[(index + 1) % walk.length].far === true),
      );
    });
  }
  return parts;
}
