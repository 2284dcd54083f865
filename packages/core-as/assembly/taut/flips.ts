import { List, listFor } from "../arena/list";
import { HalfEdge, inner } from "../medial/diagram";
import { metricGap, turnBetween } from "../medial/pose";
import { Gate, gateOn } from "./gate";
import { Sleeve } from "./sleeve";

/** A kink this small is rounding. */
const STRAIGHT: f64 = 1e-13;

/**
 * Where the path is caught on a vertex of the diagram and bends around it, leads the sleeve past the vertex's
 * other side. Returns whether anything changed.
 */
export function flipAtVertices(sleeve: Sleeve): bool {
  const gates = sleeve.gates;
  const result = listFor<Gate>(gates.length);
  let flipped = false;
  for (let first = 0; first < gates.length - 1; ) {
    const gate = gates.at(first);
    const vertex = gate.vertex;
    let end = first + 1;
    while (vertex && end < gates.length - 1 && gates.at(end).vertex === vertex) end++;
    if (addOtherSideEarly(result, sleeve, first)) {
      flipped = true;
      end = first + 2;
    } else if (vertex && addOtherSide(result, sleeve, first, end, gate.t >= gate.edge.high ? 1 : -1, 0)) flipped = true;
    else for (let index = first; index < end; index++) result.push(gates.at(index));
    first = end;
  }
  result.push(gates.last);
  sleeve.gates = result;
  return flipped;
}

/**
 * Two gates that close in on a vertex take many rounds to reach it. So they are flipped as soon as the path bends by
 * much more than their distance from it can account for.
 */
function addOtherSideEarly(result: List<Gate>, sleeve: Sleeve, first: i32): bool {
  const gates = sleeve.gates;
  const gate = gates.at(first);
  if (gate.calm || first + 2 >= gates.length) return false;
  const next = gates.at(first + 1);
  const side: f64 = gate.edge.twin.previous === next.edge ? 1 : gate.edge.twin.next === next.edge ? -1 : 0;
  if (side === 0 || next.legLength === 0) return false;
  const vertex = side > 0 ? gate.edge.end : gate.edge.start;
  if (!(vertex.h > sleeve.margin)) return false;
  const offset = max(metricGap(gate, vertex, sleeve.margin), metricGap(next, vertex, sleeve.margin));
  const doubt = (4 * offset) / min(1, min(gate.legLength, gates.at(first + 2).legLength));
  return doubt < 1 && addOtherSide(result, sleeve, first, first + 2, side, doubt);
}

/**
 * Adds the gates on the other side of the vertex to the right (side 1) or left (−1) of the given ones, if the path
 * bends around it by more than the angle `doubt`.
 */
function addOtherSide(result: List<Gate>, sleeve: Sleeve, first: i32, end: i32, side: f64, doubt: f64): bool {
  const gate = sleeve.gates.at(first);
  const excess = wedgeExcess(sleeve, first, end, side) - doubt;
  if (!(excess > -STRAIGHT)) return false;
  const count = result.length;
  const last = sleeve.gates.at(end - 1).edge.twin;
  for (let edge = around(gate.edge, side); edge !== last; edge = around(edge.twin, side)) {
    result.push(gateOn(edge, side > 0 ? edge.low : edge.high));
  }
  if (excess > STRAIGHT || result.length - count < end - first) return true;
  result.length = count;
  return false;
}

function around(edge: HalfEdge, side: f64): HalfEdge {
  return inner(side > 0 ? edge.next : edge.previous);
}

/** By how much the path's angle at the vertex exceeds π on the side of the gates, summed from edge to edge. */
function wedgeExcess(sleeve: Sleeve, first: i32, end: i32, side: f64): f64 {
  const gates = sleeve.gates;
  const arriving = sleeve.arrivingAt(first);
  const leaving = sleeve.leavingFrom(end - 1);
  if (!arriving || !leaving) return NaN;
  let excess = slantAt(gates.at(first), arriving.endX, arriving.endY, side);
  excess -= slantAt(gates.at(end - 1), leaving.startX, leaving.startY, side);
  for (let index = first + 1; index < end; index++) excess += abs(turnBetween(gates.at(index - 1), gates.at(index)));
  return excess;
}

function slantAt(gate: Gate, x: f64, y: f64, side: f64): f64 {
  return Math.atan2(max(0, gate.dirX * y - gate.dirY * x), side * (gate.dirX * x + gate.dirY * y));
}
