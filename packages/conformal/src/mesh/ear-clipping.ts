import { type Box, type Point, SolveError } from "@hypath/geometry";
import { boxOf, cross, samePoint } from "@hypath/geometry/internal";
import { BoxIndex } from "../numeric/box-index.js";

/**
 * Triangulates a counterclockwise polygon, which may touch itself and run along both banks of a slit.
 * Returns three vertex indices for each triangle.
 */
export function clipEars(vertices: readonly Point[]): number[] {
  const count = vertices.length;
  const next = vertices.map((_, i) => (i + 1) % count);
  const previous = vertices.map((_, i) => (i + count - 1) % count);
  const isConvex = (i: number): boolean => cross(vertices[previous[i]], vertices[i], vertices[next[i]]) > 0;
  // Only a vertex that is not convex can be the first to enter an ear.
  const blockers = new Set(vertices.map((_, i) => i).filter((i) => !isConvex(i)));
  const index = new BoxIndex<{ box: Box; vertex: number }>(boxOf(vertices));
  for (const vertex of blockers) index.add({ box: boxOf([vertices[vertex]]), vertex });
  const isBlocked = (corners: readonly Point[]): boolean =>
    index.search(boxOf(corners)).some(({ vertex }) => blockers.has(vertex) && holds(corners, vertices[vertex]));

  const triangles: number[] = [];
  let [tip, failures] = [0, 0];
  while (triangles.length < 3 * (count - 2)) {
    const [before, after] = [previous[tip], next[tip]];
    if (blockers.has(tip) || isBlocked([vertices[before], vertices[tip], vertices[after]])) {
      if (++failures > count) throw new SolveError("not-converged", "The polygon could not be cut into triangles.");
      tip = after;
      continue;
    }
    triangles.push(before, tip, after);
    [next[before], previous[after]] = [after, before];
    for (const neighbour of [before, after]) if (isConvex(neighbour)) blockers.delete(neighbour);
    // Skipping a vertex avoids fans, which take many flips to undo.
    [tip, failures] = [next[after], 0];
  }
  return triangles;
}

/** Whether a point is in the closed triangle, other than at its corners. */
function holds([a, b, c]: readonly Point[], p: Point): boolean {
  if (samePoint(a, p) || samePoint(b, p) || samePoint(c, p)) return false;
  return cross(a, b, p) >= 0 && cross(b, c, p) >= 0 && cross(c, a, p) >= 0;
}
