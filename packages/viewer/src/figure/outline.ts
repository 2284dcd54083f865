import type { Box, Disk, DomainSpec, Outer, Point, Ring } from "@hypath/geometry";
import { corners, type Line } from "./marks.js";
import { closeRing } from "./plot.js";

/** A domain as polylines that are right inside a window. */
export interface Outline {
  readonly outer: Line;
  readonly holes: readonly Line[];
  /** The true boundary, without the slits and without the sides that close an unbounded domain off. */
  readonly walls: readonly Line[];
}

export function isRing(shape: Outer | undefined): shape is Ring {
  return Array.isArray(shape);
}

/** Circles are flattened to the tolerance inside the window, and roughly outside it. */
export function outlineOf(spec: DomainSpec, window: Box, tolerance: number): Outline {
  const ringOf = (shape: Ring | Disk): Line => (isRing(shape) ? shape : flatCircle(shape, window, tolerance));
  const holes = (spec.holes ?? []).map(ringOf);
  const shape = spec.outer;
  if (shape && (isRing(shape) || shape.type === "disk")) {
    const outer = ringOf(shape);
    return { outer, holes, walls: [outer, ...holes].map(closeRing) };
  }
  const { outer, walls } = unboundedOutline(shape, window);
  return { outer, holes, walls: [...walls, ...holes.map(closeRing)] };
}

function unboundedOutline(shape: Exclude<Outer, Ring | Disk> | undefined, window: Box): Omit<Outline, "holes"> {
  const far = 4 * Math.max(...window.map(Math.abs));
  if (!shape) return { outer: corners([-far, -far, far, far]), walls: [] };
  if (shape.type === "sector") {
    const at = (turn: number): Point => [far * Math.cos(turn * shape.angle), far * Math.sin(turn * shape.angle)];
    const arc = [-0.5, -0.25, 0, 0.25, 0.5].map(at);
    return { outer: [[0, 0], ...arc], walls: [[arc[0], [0, 0], arc[4]]] };
  }
  const isStrip = shape.type === "strip";
  const outer = corners([-far, isStrip ? -shape.halfWidth : 0, far, isStrip ? shape.halfWidth : far]);
  return { outer, walls: isStrip ? [outer.slice(0, 2), outer.slice(2)] : [outer.slice(0, 2)] };
}

function flatCircle({ center, radius }: Disk, window: Box, tolerance: number): Line {
  const at = (angle: number): Point => [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)];
  const ring: Point[] = [];
  // Within a quadrant, an arc stays in the box of its ends.
  const addArc = (from: number, turn: number): void => {
    const [a, b] = [at(from), at(from + turn)];
    const seen = [0, 1].every((i) => Math.max(a[i], b[i]) >= window[i] && Math.min(a[i], b[i]) <= window[i + 2]);
    if (seen && (radius * turn * turn) / 8 > tolerance && turn > 1e-9) {
      addArc(from, turn / 2);
      addArc(from + turn / 2, turn / 2);
    } else ring.push(a);
  };
  for (let i = 0; i < 32; i++) addArc((i * Math.PI) / 16, Math.PI / 16);
  return ring;
}
