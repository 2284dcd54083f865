import type { Point } from "@hypath/geometry";
import type { Line, Vertex } from "./marks.js";

export function withBulge([x, y]: Point, bulge: number): Vertex {
  return Object.assign([x, y] as const, { bulge });
}

/** The point on the chord's perpendicular bisector that lies `share` chords to its right. */
export function besideChord(a: Point, b: Point, share: number): Point {
  return [(a[0] + b[0]) / 2 + share * (b[1] - a[1]), (a[1] + b[1]) / 2 - share * (b[0] - a[0])];
}

export function chordOf(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** The two halves of the arc from `a` to `b`, each as the vertex at which it starts. */
export function halves(a: Vertex, b: Point): [Vertex, Vertex] {
  const { bulge = 0 } = a;
  const half = bulge / (1 + Math.hypot(1, bulge));
  return [withBulge(a, half), withBulge(besideChord(a, b, bulge / 2), half)];
}

/** The circle of the arc from `a` to `b`, and the angles between which the arc runs. */
export function circleOf(a: Vertex, b: Point): { center: Point; radius: number; start: number; end: number } {
  const { bulge = 0 } = a;
  const center = besideChord(a, b, (bulge - 1 / bulge) / 4);
  const start = Math.atan2(a[1] - center[1], a[0] - center[0]);
  return { center, radius: chordOf(center, a), start, end: start + 4 * Math.atan(bulge) };
}

/** Chords in place of the arcs, which they miss by at most the tolerance. */
export function flattened(line: Line, tolerance: number, closed = false): Line {
  if (!line.some(({ bulge }) => bulge)) return line;
  const chords = (a: Vertex, b?: Point): Point[] => {
    if (!b || (Math.abs(a.bulge ?? 0) * chordOf(a, b)) / 2 <= tolerance) return [[a[0], a[1]]];
    const [first, second] = halves(a, b);
    return [...chords(first, second), ...chords(second, b)];
  };
  return line.flatMap((a, i) => chords(a, line[i + 1] ?? (closed ? line[0] : undefined)));
}

/** Visits the sides of a line in order. Of a closed line, the last side is visited only if it is an arc. */
export function mapSides<Step>(line: Line, closed: boolean | undefined, step: (a: Vertex, b: Point) => Step): Step[] {
  const steps = line.slice(1).map((b, i) => step(line[i], b));
  const last = line[line.length - 1];
  if (closed && last.bulge) steps.push(step(last, line[0]));
  return steps;
}
