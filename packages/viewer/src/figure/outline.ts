import type { Box, Disk, DomainSpec, Outer, Point, Ring } from "@hypath/geometry";
import { besideChord, chordOf, halves, withBulge } from "./arcs.js";
import { inBox } from "./clip.js";
import { corners, type Line, type Vertex } from "./marks.js";
import { closeRing } from "./plot.js";

interface ArcRing {
  readonly type: "arcs";
  readonly vertices: readonly Point[];
  readonly bulges: readonly number[];
}

export type ClosedShape = Ring | Disk | ArcRing;

/** As bulges. In data, even the least circle has 32 sides. */
const [QUARTER_TURN, FLAT_BULGE] = [Math.tan(Math.PI / 8), 0.05];
/** In windows. TeX cannot reach the centre of a wider arc, and a few chords draw it as well. */
const GREATEST_RADIUS = 3;
const MOST_HALVINGS = 32;

/** A domain as polylines that are right inside a window. */
export interface Outline {
  readonly outer: Line;
  readonly holes: readonly Line[];
  /** The true boundary, without the slits and without the sides that close an unbounded domain off. */
  readonly walls: readonly Line[];
}

export function isRing(shape: Outer | ClosedShape | undefined): shape is Ring {
  return Array.isArray(shape);
}

export function isClosed(shape: Outer | ClosedShape | undefined): shape is ClosedShape {
  return isRing(shape) || shape?.type === "disk" || shape?.type === "arcs";
}

/** Arcs are flattened to the tolerance inside the window, unless it keeps them, and roughly outside it. */
export function outlineOf(spec: DomainSpec, window: Box, tolerance: number, { keepsArcs = false } = {}): Outline {
  const ringOf = (shape: ClosedShape): Line =>
    isRing(shape) ? shape : fittedToWindow(bulgedRing(shape), window, tolerance, keepsArcs);
  const holes = (spec.holes ?? []).map(ringOf);
  const shape = spec.outer;
  if (isClosed(shape)) {
    const outer = ringOf(shape);
    return { outer, holes, walls: [outer, ...holes].map(closeRing) };
  }
  const { outer, walls } = unboundedOutline(shape, window);
  return { outer, holes, walls: [...walls, ...holes.map(closeRing)] };
}

function unboundedOutline(shape: Exclude<Outer, ClosedShape> | undefined, window: Box): Omit<Outline, "holes"> {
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

export function bulgedRing(shape: Disk | ArcRing): Line {
  if (shape.type === "arcs") return shape.vertices.map((vertex, i) => withBulge(vertex, shape.bulges[i]));
  const [[x, y], r] = [shape.center, shape.radius];
  const quarters: Point[] = [
    [x + r, y],
    [x, y + r],
    [x - r, y],
    [x, y - r],
  ];
  return quarters.map((vertex) => withBulge(vertex, QUARTER_TURN));
}

/** Halves each arc until its parts are flat, out of sight, or may stay arcs: these need no clipping. */
function fittedToWindow(ring: Line, window: Box, tolerance: number, keepsArcs: boolean): Line {
  const widest = GREATEST_RADIUS * Math.max(window[2] - window[0], window[3] - window[1]);
  const parts = (a: Vertex, b: Point, depth: number): Vertex[] => {
    const { bulge = 0 } = a;
    const [size, chord] = [Math.abs(bulge), chordOf(a, b)];
    if (size <= QUARTER_TURN) {
      // An arc lies in the triangle of its chord and the tangents at its ends.
      const hull = [a, b, besideChord(a, b, bulge / (1 - bulge ** 2))];
      const isBeyond = (i: number): boolean =>
        hull.every((point) => point[i] < window[i]) || hull.every((point) => point[i] > window[i + 2]);
      const isFlat = (size * chord) / 2 <= tolerance && (size < FLAT_BULGE || keepsArcs);
      if (isFlat || isBeyond(0) || isBeyond(1) || depth > MOST_HALVINGS) return [[a[0], a[1]]];
      if (keepsArcs && chord < 4 * size * widest && hull.every((point) => inBox(point, window))) return [a];
    }
    const [first, second] = halves(a, b);
    return [...parts(first, second, depth + 1), ...parts(second, b, depth + 1)];
  };
  return ring.flatMap((a, i) => parts(a, ring[(i + 1) % ring.length], 0));
}
