import { limits } from "../../domain/limits.js";
import { cross } from "../../domain/predicates.js";
import { type AnyRing, isAnyRing, ringOf, verticesOf } from "../../domain/rings.js";
import type { Ring } from "../../domain/spec.js";
import { isUsable } from "../../overlay/outline.js";
import { overlay } from "../../overlay/overlay.js";
import { samePoint } from "../../point.js";
import type { Flattener } from "../curves/flatten.js";
import type { Matrix } from "../curves/matrix.js";
import { limitError } from "../file-error.js";
import type { Painted } from "./clip.js";
import { parsePath } from "./parse-path.js";
import { lengthOf, pathOf, type Styled, type Viewport } from "./shapes.js";

export interface Brush {
  readonly isFilled: boolean;
  readonly isStroked: boolean;
  readonly isEvenOdd: boolean;
}

export function requireInRange(points: Ring, line: number): void {
  if (points.every(isUsable)) return;
  throw limitError(`line ${line}: a coordinate is beyond ±${limits.coordinate}. Scale the drawing down.`);
}

/** The areas that one element fills, and the lines that its stroke draws besides. */
export function paintShape(
  element: Styled,
  { isFilled, isStroked, isEvenOdd }: Brush,
  { matrix, viewport }: { readonly matrix: Matrix; readonly viewport: Viewport },
  flattener: Flattener,
): Painted {
  if (element.name === "circle") {
    const [x, y, radius] = ["cx", "cy", "r"].map((key) => lengthOf(element, key, viewport) ?? 0);
    if (!(radius > 0)) return { shapes: [], lines: [] };
    const outer = flattener.circle([x, y], radius, matrix);
    requireInRange(isAnyRing(outer) ? verticesOf(outer) : [outer.center, [outer.radius, 0]], element.line);
    return { shapes: [{ outer }], lines: [] };
  }
  const loops: { ring: AnyRing; gain: number }[] = [];
  const lines: Painted["lines"] = [];
  for (const subpath of parsePath(pathOf(element, viewport), element.line)) {
    const sides = flattener.trace(subpath, matrix);
    const { points, bulges, isClosed } = sides;
    requireInRange(points, element.line);
    const second = points.find((point) => !samePoint(point, points[0])) ?? points[0];
    const isFlat = !bulges && points.every((point) => cross(points[0], second, point) === 0);
    // Filling closes an open subpath.
    if (!isFlat && (isClosed || isFilled)) loops.push({ ring: ringOf(sides), gain: 1 });
    else if (isStroked && points.length > 1) lines.push({ points: flattener.polyline(sides) });
  }
  const { areas, walls } = overlay(loops, (winding) => (isEvenOdd ? winding % 2 : winding) !== 0);
  // A fill paints over a cut of no width, but a stroke shows it.
  const slits = isStroked ? walls.map((wall) => flattener.polyline(wall)) : [];
  return { shapes: areas.map((area) => ({ ...area, slits, isSound: !slits.length })), lines };
}
