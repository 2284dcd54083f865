import type { DomainSpec, Point } from "@hypath/geometry";
import { type Shape, shapesOf } from "./shapes.js";

export interface Hit {
  readonly shape: Shape;
  /** The handle; on a side, the place of a new vertex among the handles. */
  readonly handle: number;
  readonly on: "handle" | "side" | "circle";
  /** The nearest point of what was hit. */
  readonly at: Point;
}

/** The nearest handle within reach, or else the nearest side or circle. */
export function hitTest(spec: DomainSpec, [x, y]: Point, reach: number): Hit | undefined {
  let nearest: Hit | undefined;
  let least = reach;
  const offer = (shape: Shape, handle: number, on: Hit["on"], at: Point): void => {
    const gap = Math.hypot(at[0] - x, at[1] - y);
    if (gap < least) [least, nearest] = [gap, { shape, handle, on, at }];
  };
  const shapes = shapesOf(spec);
  for (const shape of shapes) for (const [handle, at] of shape.handles.entries()) offer(shape, handle, "handle", at);
  if (nearest) return nearest;
  for (const shape of shapes) {
    const { form, handles } = shape;
    if (form === "disk") {
      const [[cx, cy], [rim]] = handles;
      const scale = (rim - cx) / Math.hypot(x - cx, y - cy);
      offer(shape, 1, "circle", [cx + scale * (x - cx), cy + scale * (y - cy)]);
    }
    const sides = form === "ring" ? handles.length : form === "line" ? handles.length - 1 : 0;
    for (let i = 0; i < sides; i++) {
      const [[ax, ay], [bx, by]] = [handles[i], handles[(i + 1) % handles.length]];
      const t = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
      if (t > 0 && t < 1) offer(shape, i + 1, "side", [ax + t * (bx - ax), ay + t * (by - ay)]);
    }
  }
  return nearest;
}
