import { norm } from "../boundary/accurate";
import { deltaX, deltaY, lastVertex, Vertex, vertexAt } from "./chain";
import { totalLength, updateEdges } from "./newton";
import { penaltyOf } from "./weight";

/** The widest barrier, as a share of the curve's mean clearance. */
const WIDEST: f64 = 0.2;
/** The barrier narrows towards an end that is near a wall, with at most this slope, so that it bends the curve little. */
const STEEPEST_RAMP: f64 = 0.2;
const SAFETY: f64 = 2;

let widest: f64 = 0;

function rampFrom(end: Vertex, vertex: Vertex): f64 {
  return 0.5 * end.clearance + STEEPEST_RAMP * norm(deltaX(end, vertex), deltaY(end, vertex));
}

/** Fits the widest barrier to the curve as it is now. */
export function planBarrier(): void {
  let sum: f64 = 0;
  for (let edge = vertexAt(0); edge !== lastVertex(); edge = edge.next)
    sum += edge.length * min(edge.clearance, edge.room);
  widest = WIDEST * min(sum / totalLength, totalLength);
}

/** Sets the barrier to a share of the widest. */
export function setBarrier(share: f64): void {
  const first = vertexAt(0);
  const last = lastVertex();
  for (let vertex = first; vertex !== last.next; vertex = vertex.next) {
    vertex.barrier = share * min(widest, min(rampFrom(first, vertex), rampFrom(last, vertex)));
  }
  updateEdges();
}

/** What the barrier costs: its width times the force on it, or all of an edge that is within it. */
export function barrierDefect(): f64 {
  const last = lastVertex();
  let cost: f64 = 0;
  for (let vertex = vertexAt(1); vertex !== last; vertex = vertex.next) {
    if (vertex.clearance > 1.5 * vertex.barrier) continue;
    const mass = 0.5 * (vertex.previous.length + vertex.length);
    const isBreached = vertex.clearance < 0.9 * vertex.barrier;
    cost += mass * (isBreached ? vertex.weight * penaltyOf(vertex) : vertex.barrier * vertex.load);
  }
  return SAFETY * cost;
}
