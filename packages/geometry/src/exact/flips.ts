import type { HalfEdge } from "../medial/diagram.js";
import { angleBetween } from "../numerics/scalars.js";
import { Gate, type Sleeve } from "./sleeve.js";

/** A kink this small is rounding. */
const STRAIGHT = 1e-13;

/**
 * Where the path is caught on a vertex of the diagram and bends around it, leads the sleeve past the vertex's
 * other side. The path itself does not change. Returns whether anything did.
 */
export function flipAtVertices(sleeve: Sleeve): boolean {
  const { gates } = sleeve;
  const result: Gate[] = [];
  let flipped = false;
  for (let first = 0; first < gates.length - 1; ) {
    const { vertex } = gates[first];
    let end = first + 1;
    while (vertex && end < gates.length - 1 && gates[end].vertex === vertex) end++;
    const other = vertex && otherSide(sleeve, first, end);
    if (other) flipped = true;
    for (const gate of other ?? gates.slice(first, end)) result.push(gate);
    first = end;
  }
  result.push(gates[gates.length - 1]);
  if (flipped) sleeve.gates = result;
  return flipped;
}

/** The gates on the other side of the vertex on which the given ones sit, if the path is shorter that way. */
function otherSide(sleeve: Sleeve, first: number, end: number): Gate[] | undefined {
  const { gates } = sleeve;
  const side = gates[first].t >= gates[first].edge.span.high ? 1 : -1;
  const excess = wedgeExcess(sleeve, first, end, side);
  if (!(excess > -STRAIGHT)) return undefined;
  const around = (edge: HalfEdge): HalfEdge => (side > 0 ? edge.next : edge.previous);
  const other: Gate[] = [];
  for (let edge = around(gates[first].edge); edge !== gates[end - 1].edge.twin; edge = around(edge.twin)) {
    other.push(new Gate(edge, side > 0 ? edge.span.low : edge.span.high));
  }
  return excess > STRAIGHT || other.length < end - first ? other : undefined;
}

/** By how much the path's angle at the vertex exceeds π on the side of the gates, summed from edge to edge. */
function wedgeExcess(sleeve: Sleeve, first: number, end: number, side: number): number {
  const { gates } = sleeve;
  const arriving = sleeve.arrivingAt(first);
  const leaving = sleeve.leavingFrom(end - 1);
  if (!arriving || !leaving) return Number.NaN;
  const slant = ({ exit: { spot } }: Gate, x: number, y: number): number =>
    Math.atan2(Math.max(0, spot.dirX * y - spot.dirY * x), side * (spot.dirX * x + spot.dirY * y));
  let excess =
    slant(gates[first], arriving.endX, arriving.endY) - slant(gates[end - 1], leaving.startX, leaving.startY);
  for (let index = first + 1; index < end; index++) {
    const a = gates[index - 1].exit.spot;
    const b = gates[index].exit.spot;
    excess += Math.abs(angleBetween(a.dirX, a.dirY, b.dirX, b.dirY));
  }
  return excess;
}
