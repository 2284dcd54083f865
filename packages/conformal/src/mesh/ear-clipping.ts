import { type Point, SolveError } from "@hypath/geometry";
import { cross, samePoint } from "@hypath/geometry/internal";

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

  const triangles: number[] = [];
  let [tip, failures] = [0, 0];
  while (triangles.length < 3 * (count - 2)) {
    const [before, after] = [previous[tip], next[tip]];
    if (blockers.has(tip) || holdsAny([vertices[before], vertices[tip], vertices[after]], blockers, vertices)) {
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

/** Whether one of the vertices is in the closed triangle, other than at its corners. */
function holdsAny(corners: readonly Point[], indices: Iterable<number>, vertices: readonly Point[]): boolean {
  const [a, b, c] = corners;
  const [x0, x1] = [Math.min(a[0], b[0], c[0]), Math.max(a[0], b[0], c[0])];
  const [y0, y1] = [Math.min(a[1], b[1], c[1]), Math.max(a[1], b[1], c[1])];
  for (const index of indices) {
    const p = vertices[index];
    if (p[0] < x0 || p[0] > x1 || p[1] < y0 || p[1] > y1) continue;
    if (corners.some((corner) => samePoint(corner, p))) continue;
    if (cross(a, b, p) >= 0 && cross(b, c, p) >= 0 && cross(c, a, p) >= 0) return true;
  }
  return false;
}
