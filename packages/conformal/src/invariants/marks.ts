import { InputError, type Point } from "@hypath/geometry";
import { boxOf, boxSize, clamp, formatPoint, type Region } from "@hypath/geometry/internal";
import { tooManyForCharts } from "../atlas/atlas.js";
import { blurAt, type Component, componentsOf, landmarksOf } from "../atlas/boundary.js";
import { Wall } from "../atlas/wall.js";
import { abs } from "../numeric/complex.js";
import { offset, precise, rounded } from "../numeric/double-double.js";

/** A point of the boundary: a place `s` on one wall of one component. At a vertex it is the start of a wall. */
export interface Mark {
  readonly component: number;
  readonly wall: number;
  readonly s: number;
}

/** A point this near the boundary, as a share of the domain's size, stands for the nearest point of it. */
const NEAR_ENOUGH = 1e-6;

/** The components of a region less its punctures, which no bounded harmonic function can feel. */
export function solidComponents(region: Region): Component[] {
  const excess = tooManyForCharts(region);
  if (excess) throw excess;
  return componentsOf(region).filter(({ puncture }) => !puncture);
}

/** The marks at a point: none if it is off the boundary, and several where the boundary passes it more than once. */
export function marksAt(components: readonly Component[], point: Point): Mark[] {
  const position = precise(point);
  const blur = 4 * blurAt(point);
  const nearest = components.flatMap(({ walls }, component) =>
    walls.map((each, wall) => {
      const s = clamp(each.placeOf(position), 0, each.length);
      const distance = abs(offset(position, each.pointAt(s)));
      const slack = blur + 8 * Number.EPSILON * (each.carrier.curvature ? each.length : 0);
      if (abs(offset(each.pointAt(s), each.to)) <= slack)
        return { component, wall: (wall + 1) % walls.length, s: 0, distance };
      return { component, wall, s: s <= slack ? 0 : s, distance };
    }),
  );
  const least = nearest.reduce((best, { distance }) => Math.min(best, distance), Infinity);
  const size = components[0].rays?.size ? abs(point) : boxSize(boxOf(components.flatMap(landmarksOf).map(rounded)));
  if (!(least <= NEAR_ENOUGH * size)) return [];
  const marks = nearest.filter(({ distance }) => distance <= least * (1 + 1e-9) + blur);
  return marks.filter((mark, i) => marks.findIndex((other) => compareMarks(mark, other) === 0) === i);
}

export function compareMarks(a: Mark, b: Mark): number {
  return a.component - b.component || a.wall - b.wall || a.s - b.s;
}

export function offBoundary(point: Point, argument: string, nearest: Point): InputError {
  const message = `${argument} ${formatPoint(point)} is not on a side of the domain. The nearest point of its boundary is`;
  return new InputError("invalid-point", `${message} ${formatPoint(nearest)}.`, { at: point, argument });
}

/** Splits walls at marks. Each mark is then the start of a wall, which is returned for it. */
export function splitAt(
  components: readonly Component[],
  marks: readonly Mark[],
): { components: Component[]; starts: Wall[] } {
  const starts: Wall[] = [];
  const split = components.map(({ walls, rays }, component) => {
    const pieces = walls.map((whole, wall) => {
      const isHere = (mark: Mark): boolean => mark.component === component && mark.wall === wall;
      const cuts = [...new Set([0, ...marks.filter(isHere).map(({ s }) => s)])].sort((a, b) => a - b);
      const joints = [...cuts.map((s) => whole.pointAt(s)), whole.to];
      const parts = cuts.map((_, i) => new Wall(whole.carrier, joints[i], joints[i + 1], whole.walk));
      for (const [i, mark] of marks.entries()) if (isHere(mark)) starts[i] = parts[cuts.indexOf(mark.s)];
      return parts;
    });
    const lasts = pieces.filter((_, i) => rays?.has(walls[i])).map((parts) => parts[parts.length - 1]);
    return { walls: pieces.flat(), rays: new Set(lasts) };
  });
  return { components: split, starts };
}

/** The walls of a component from one up to another, or all of them if the two are the same. */
export function wallsBetween({ walls }: Component, first: Wall, end: Wall): Wall[] {
  const [from, until] = [walls.indexOf(first), walls.indexOf(end)];
  return from < until ? walls.slice(from, until) : [...walls.slice(from), ...walls.slice(0, until)];
}
