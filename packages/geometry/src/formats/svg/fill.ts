import { limits } from "../../domain/limits.js";
import type { Ring } from "../../domain/spec.js";
import type { Polygon } from "../drawing.js";
import { limitError } from "../file-error.js";
import { Outline } from "../outline.js";

interface Loop {
  readonly ring: Ring;
  readonly outline: Outline;
  /** The larger loops that it lies in. */
  readonly around: Loop[];
}

const VOTES = 15;

/** By a vote of some vertices, since a loop may touch the one around it, or stick out of it by a rounding error. */
function liesIn({ points }: Outline, outer: Outline): boolean {
  const stride = Math.ceil(points.length / VOTES);
  let votes = 0;
  for (let i = 0; i < points.length; i += stride) votes += outer.sideOf(points[i]);
  if (votes !== 0 || points.length < 3) return votes > 0;
  const middle = (k: 0 | 1): number => (points[0][k] + points[1][k] + points[2][k]) / 3;
  return outer.sideOf([middle(0), middle(1)]) > 0;
}

function sizeOf(loop: Loop): number {
  return Math.abs(loop.outline.area);
}

/** Sweeps from left to right, so that only loops above one another are compared. */
function findNesting(loops: readonly Loop[]): void {
  let active: Loop[] = [];
  for (const loop of [...loops].sort((a, b) => a.outline.box[0] - b.outline.box[0])) {
    const [x0, y0, , y1] = loop.outline.box;
    active = active.filter(({ outline }) => outline.box[2] > x0);
    for (const other of active) {
      if (other.outline.box[1] >= y1 || other.outline.box[3] <= y0) continue;
      const [small, large] = sizeOf(loop) <= sizeOf(other) ? [loop, other] : [other, loop];
      if (liesIn(small.outline, large.outline) && small.around.push(large) > limits.nesting) {
        throw limitError(`subpaths nest over ${limits.nesting} deep.`);
      }
    }
    active.push(loop);
  }
}

/** The polygons that the rings of one path fill. A ring with paint on both sides, or on neither, bounds nothing. */
export function fillRings(rings: readonly Ring[], isEvenOdd: boolean, name?: string): Polygon[] {
  const loops: Loop[] = rings.map((ring) => ({ ring, outline: new Outline(ring), around: [] }));
  findNesting(loops);
  const isPainted = (within: readonly Loop[]): boolean =>
    isEvenOdd
      ? within.length % 2 === 1
      : within.reduce((sum, { outline }) => sum + (outline.area < 0 ? -1 : 1), 0) !== 0;
  const holesOf = new Map<Loop, Ring[]>();
  for (const loop of loops) if (!isPainted(loop.around) && isPainted([loop, ...loop.around])) holesOf.set(loop, []);
  for (const loop of loops) {
    if (!isPainted(loop.around) || isPainted([loop, ...loop.around])) continue;
    const [owner] = loop.around.filter((other) => holesOf.has(other)).sort((a, b) => sizeOf(a) - sizeOf(b));
    holesOf.get(owner)?.push(loop.ring);
  }
  return Array.from(holesOf, ([{ ring }, holes]) => ({ name, outer: ring, holes }));
}
