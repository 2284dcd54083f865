import { type Point, separation } from "../../point.js";
import { Arc } from "../arc.js";
import { cross } from "../predicates.js";
import type { Use } from "./graph.js";
import type { Cycle, HalfEdge } from "./half-edge.js";
import { tangleError } from "./tangle-error.js";

/** A connected piece of the graph. Its cycles' windings are those that it would give alone. */
export interface Component {
  readonly cycles: readonly Cycle[];
  /** The cycle that goes around it on the outside. Each of the others is the outer walk of a face. */
  readonly outside: Cycle;
  readonly point: Point;
}

function traceCycle(start: HalfEdge, winding: number, component: number): Cycle {
  const cycle: Cycle = { halfEdges: [], winding, component };
  for (let halfEdge = start; !halfEdge.cycle; halfEdge = halfEdge.next) {
    halfEdge.cycle = cycle;
    cycle.halfEdges.push(halfEdge);
  }
  return cycle;
}

/** The signed area between a step and its chord. */
function bulgeArea(halfEdge: HalfEdge, step: number): number {
  const bulge = halfEdge.bulge(step);
  if (!Number.isFinite(bulge)) return Math.sign(bulge) * Math.PI * halfEdge.run.strand.radius ** 2;
  return new Arc(halfEdge.point(step), halfEdge.point(step + 1), bulge).area;
}

export function doubledArea({ halfEdges }: Cycle): number {
  const origin = halfEdges[0].point(0);
  let sum = 0;
  for (const halfEdge of halfEdges) {
    const { stepCount, strand } = halfEdge.run;
    for (let i = 0; i < stepCount; i++) sum += cross(origin, halfEdge.point(i), halfEdge.point(i + 1));
    if (strand.bulges || strand.kind === "circle")
      for (let i = 0; i < stepCount; i++) sum += 2 * bulgeArea(halfEdge, i);
  }
  return sum;
}

/** The outside is the one cycle of a component that runs clockwise. */
function outsideOf(cycles: readonly Cycle[]): Cycle {
  if (cycles.length === 1) return cycles[0];
  if (cycles.length === 2) return cycles[doubledArea(cycles[0]) < 0 ? 0 : 1];
  const areas = cycles.map(doubledArea);
  return cycles[areas.reduce((least, area, i) => (area < areas[least] ? i : least), 0)];
}

/** Euler's formula V − E + F = 2 fails if rounding has put the edges at some node in an impossible order. */
function requirePlanar(cycles: readonly Cycle[]): void {
  let characteristic = cycles.length;
  for (const { halfEdges } of cycles) {
    characteristic += halfEdges.reduce((nodes, { isFirstAtNode }) => nodes + Number(isFirstAtNode), 0);
    characteristic -= halfEdges.length / 2;
  }
  if (characteristic === 2) return;
  const chord = (halfEdge: HalfEdge): number => separation(halfEdge.point(0), halfEdge.point(1)) || Infinity;
  const shortest = cycles.flatMap(({ halfEdges }) => halfEdges).reduce((g, h) => (chord(h) < chord(g) ? h : g));
  throw tangleError(shortest.point(0));
}

function traceComponent(start: HalfEdge, number: number): Component {
  const cycles = [traceCycle(start, 0, number)];
  for (const { halfEdges, winding } of cycles) {
    for (const { twin, gain } of halfEdges) if (!twin.cycle) cycles.push(traceCycle(twin, winding - gain, number));
  }
  if (start.next !== start) requirePlanar(cycles);
  const outside = outsideOf(cycles);
  const offset = outside.winding;
  for (const cycle of cycles) cycle.winding -= offset;
  return { cycles, outside, point: start.point(0) };
}

/** Traces every cycle of a graph. */
export function traceComponents(uses: readonly Use[]): Component[] {
  const components: Component[] = [];
  for (const { halfEdge } of uses) if (!halfEdge.cycle) components.push(traceComponent(halfEdge, components.length));
  return components;
}
