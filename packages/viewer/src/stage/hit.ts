import type { DomainSpec, Point } from "@hypath/geometry";
import { type Arc, separation } from "@hypath/geometry/internal";
import { type Shape, shapesOf, sidesOf } from "./shapes.js";

export interface Hit {
  readonly shape: Shape;
  readonly on: "handle" | "side" | "circle";
  /** Which handle or side. On a circle, the handle of the rim. */
  readonly place: number;
  /** The nearest point of what was hit. */
  readonly at: Point;
}

/** A hovering pointer asks at every frame, and a map has many sides. */
const knownSides = new WeakMap<Shape, Arc[]>();

function nearestOf(point: Point, reach: number, offerAll: (offer: (hit: Hit) => void) => void): Hit | undefined {
  let nearest: Hit | undefined;
  let least = reach;
  offerAll((hit) => {
    const gap = separation(hit.at, point);
    if (gap < least) [least, nearest] = [gap, hit];
  });
  return nearest;
}

function nearestHandle(spec: DomainSpec, point: Point, reach: number): Hit | undefined {
  return nearestOf(point, reach, (offer) => {
    for (const shape of shapesOf(spec)) {
      for (const [place, at] of shape.handles.entries()) offer({ shape, on: "handle", place, at });
    }
  });
}

export function nearestSide(spec: DomainSpec, point: Point, reach: number): Hit | undefined {
  return nearestOf(point, reach, (offer) => {
    for (const shape of shapesOf(spec)) {
      const sides = knownSides.get(shape) ?? sidesOf(shape);
      knownSides.set(shape, sides);
      for (const [place, side] of sides.entries()) {
        const at = footOn(side, point);
        offer(shape.form === "disk" ? { shape, on: "circle", place: 1, at } : { shape, on: "side", place, at });
      }
    }
  });
}

/** On a level or upright side, the foot has that side's own coordinate, with no rounding. */
function footOn(side: Arc, point: Point): Point {
  const { a, b, bulge } = side;
  const [x, y] = side.nearest(point);
  return bulge ? [x, y] : [a[0] === b[0] ? a[0] : x, a[1] === b[1] ? a[1] : y];
}

/** The nearest handle within reach, or else the nearest side or circle. */
export function hitTest(spec: DomainSpec, point: Point, reach: number): Hit | undefined {
  return nearestHandle(spec, point, reach) ?? nearestSide(spec, point, reach);
}
