import { boxOf, boxSize } from "../../domain/box.js";
import { type Point, separation } from "../../point.js";
import type { Subpath } from "./parse-path.js";
import { apply, type Matrix, stretches } from "./transform.js";

export interface Flattening {
  readonly matrix: Matrix;
  /** As a share of the subpath's size. */
  readonly tolerance: number;
  /** Called before vertices are made. It throws if there are too many. */
  spend(vertices: number): void;
}

/** An end this near the start, as a share of the size, missed it only by the rounding of relative steps. */
const CLOSING_GAP = 1e-12;

/** The vertices of a subpath, without a repeat of the first, and whether it ends where it starts. */
export function flatten(
  subpath: Subpath,
  { matrix, tolerance, spend }: Flattening,
): { ring: Point[]; isClosed: boolean } {
  const samples = subpath.curves.flatMap(({ at, end, bend }) => (bend ? [at(0.25), at(0.5), at(0.75), end] : [end]));
  const size = boxSize(boxOf(samples.map((point) => apply(matrix, point))));
  const [stretch] = stretches(matrix);
  const ring: Point[] = [];
  for (const { at, end, bend } of subpath.curves) {
    const steps = Math.ceil(Math.sqrt((bend * stretch) / (8 * tolerance * size))) || 1;
    spend(steps);
    for (let i = 1; i < steps; i++) ring.push(apply(matrix, at(i / steps)));
    ring.push(apply(matrix, end));
  }
  const returns = ring.length > 1 && separation(ring[0], ring[ring.length - 1]) <= CLOSING_GAP * size;
  if (returns) ring.pop();
  return { ring, isClosed: returns || subpath.isClosed };
}
