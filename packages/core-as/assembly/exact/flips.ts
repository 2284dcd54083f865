import { List, listFor } from "../arena/list";
import { HalfEdge, inner } from "../medial/diagram";
import { turnBetween } from "../medial/spot";
import { Gate, gateOn } from "./gate";
import { Sleeve } from "./sleeve";

/** A kink this small is rounding. */
const STRAIGHT: f64 = 1e-13;

/**
 * Where the path is caught on a vertex of the diagram and bends around it, leads the sleeve past the vertex's
 * other side. The path itself does not change. Returns whether anything did.
 */
export function flipAtVertices(sleeve: Sleeve): bool {
  const gates = sleeve.gates;
  const result = listFor<Gate>(gates.length);
  let flipped = false;
  for (let first = 0; first < gates.length - 1; ) {
    const vertex = gates.at(first).vertex;
    let end = first + 1;
    while (vertex && end < gates.length - 1 && gates.at(end).vertex === vertex) end++;
    if (vertex && addOtherSide(result, sleeve, first, end)) flipped = true;
    else for (let index = first; index < end; index++) result.push(gates.at(index));
    first = end;
  }
  result.push(gates.last);
  sleeve.gates = result;
  return flipped;
}

/** Adds the gates on the other side of the vertex on which the given ones sit, if the path is shorter that way. */
function addOtherSide(result: List<Gate>, sleeve: Sleeve, first: i32, end: i32): bool {
  const gate = sleeve.gates.at(first);
  const side: f64 = gate.t >= gate.edge.high ? 1 : -1;
  const excess = wedgeExcess(sleeve, first, end, side);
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
