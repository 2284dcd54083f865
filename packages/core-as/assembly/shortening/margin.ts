import { norm } from "../boundary/accurate";
import { deltaX, deltaY, lastVertex, Vertex, vertexAt } from "./chain";
import { totalLength, updateEdges } from "./newton";
import { penaltyOf } from "./weight";

/** The widest margin, as a share of the curve's mean clearance. */
const WIDEST: f64 = 0.2;
/** The margin narrows towards an end that is near a wall, with at most this slope, so that it bends the curve little. */
const STEEPEST_RAMP: f64 = 0.2;
const SAFETY: f64 = 3;

let widest: f64 = 0;

function rampFrom(end: Vertex, vertex: Vertex): f64 {
  return 0.5 * end.clearance + STEEPEST_RAMP * norm(deltaX(end, vertex), deltaY(end, vertex));
}

/** Fits the widest margin to the curve as it is now. */
export function planMargin(): void {
  let sum: f64 = 0;
  for (let edge = vertexAt(0); edge !== lastVertex(); edge = edge.next)
    sum += edge.length * min(edge.clearance, edge.room);
  widest = WIDEST * min(sum / totalLength, totalLength);
}

/** Sets the margin to a share of the widest. */
export function setMargin(share: f64): void {
  const first = vertexAt(0);
  const last = lastVertex();
  for (let vertex = first; vertex !== last.next; vertex = vertex.next) {
    vertex.margin = share * min(widest, min(rampFrom(first, vertex), rampFrom(last, vertex)));
  }
  updateEdges();
}

/** What keeping out of the margin costs: its width times the force on it, or all of an edge that is within it. */
export function marginDefect(): f64 {
  const last = lastVertex();
  let cost: f64 = 0;
  for (let vertex = vertexAt(1); vertex !== last; vertex = vertex.next) {
    if (vertex.clearance > 1.5 * vertex.margin) continue;
    const mass = 0.5 * (vertex.previous.length + vertex.length);
    const isBreached = vertex.clearance < 0.9 * vertex.margin;
    cost += mass * (isBreached ? vertex.weight * penaltyOf(vertex) : vertex.margin * vertex.load);
  }
  return SAFETY * cost;
}
