import type { Arc, Circle } from "./arc.js";
import type { Feature } from "./features.js";
import { depthInCircle } from "./predicates.js";
import { arcAt } from "./rings.js";

/** Circles are compared if they agree to about this share of the radius. */
const CELL = 2 ** -20;
/** Keeps round numbers, and their square roots, away from the edges of the cells. */
const SHIFT = 0.1234;
const ROUNDING = 4 * Number.EPSILON;

function cellOf({ center, radius }: Circle): string {
  const size = CELL * 2 ** Math.round(Math.log2(radius) + SHIFT);
  return [...center, radius].map((value) => Math.round(value / size + SHIFT)).join();
}

function liesOn(arc: Arc, { center, radius }: Circle): boolean {
  const tolerance = ROUNDING * (arc.sensitivity + radius);
  return [arc.a, arc.middle, arc.b].every((point) => Math.abs(depthInCircle(center, radius, point)) <= tolerance);
}

/**
 * Gives each arc its circle, in its feature's `circles`. Arcs of one circle, to within rounding, get the same numbers:
 * those of a disk, or else of the arc that is nearest to a half turn, whose centre is known best.
 */
export function shareCircles(features: readonly Feature[]): void {
  const sides = features.flatMap((feature) => {
    return feature.bulges?.map((_, place) => ({ feature, place, arc: arcAt(feature, place) })) ?? [];
  });
  if (sides.length === 0) return;
  const known = new Map<string, Circle>();
  for (const { kind, points, radius } of features) {
    if (kind === "circle") known.set(cellOf({ center: points[0], radius }), { center: points[0], radius });
  }
  const roundness = (arc?: Arc): number => (arc ? Math.abs(arc.curvature) * arc.chord : 0);
  for (const { feature, place, arc } of sides.sort((s, t) => roundness(t.arc) - roundness(s.arc))) {
    if (!arc || !feature.circles) continue;
    const own = { center: arc.center, radius: arc.radius };
    const cell = cellOf(own);
    const other = known.get(cell);
    if (!other) known.set(cell, own);
    feature.circles[place] = other && liesOn(arc, other) ? other : own;
  }
}
