import { make } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { filledList } from "../arena/list";
import { emptyQueue, Queue } from "../arena/queue";
import { Curve } from "../medial/bisector";
import { Diagram, HalfEdge } from "../medial/diagram";
import { Place } from "../medial/locate";
import { Pose } from "../medial/pose";

/** A way along the diagram from the start to the end of an edge, or to the goal. */
@unmanaged
class Way {
  least: f64;
  /** Where the clearance is that. */
  narrowT: f64;
  narrowEdge: HalfEdge;
  edge: HalfEdge | null;
}

/**
 * The narrowest place on the widest path between two places, by Dijkstra's algorithm. The clearance only grows from a
 * point up to the outline of its cell, so that path can keep to the diagram.
 */
export function bottleneckBetween(diagram: Diagram, from: Place, to: Place): Pose {
  const isSeen = filledList<i32>(diagram.vertexCount, 0);
  const queue = emptyQueue<Way>();
  goOn(queue, null, from.edge, from.t, to);
  goOn(queue, null, from.edge.twin, -from.t, to);
  while (!queue.isEmpty) {
    const way = queue.pop();
    const edge = way.edge;
    if (!edge) return way.narrowEdge.at(way.narrowT);
    if (isSeen.at(edge.end.number)) continue;
    isSeen.set(edge.end.number, 1);
    for (let next = edge.next; next && next !== edge.twin; next = (next as HalfEdge).twin.next) {
      goOn(queue, way, next as HalfEdge, (next as HalfEdge).low, to);
    }
  }
  fail(Fault.LostPath);
  return from;
}

function goOn(queue: Queue<Way>, before: Way | null, edge: HalfEdge, t: f64, to: Place): void {
  offer(queue, before, edge, t, edge.high).edge = edge;
  const goal = to.edge === edge ? to.t : to.edge === edge.twin ? -to.t : NaN;
  if (goal >= t) offer(queue, before, edge, t, goal).edge = null;
}

function offer(queue: Queue<Way>, before: Way | null, edge: HalfEdge, low: f64, high: f64): Way {
  const way = make<Way>();
  way.least = edge.leastBetween(low, high);
  way.narrowEdge = edge;
  way.narrowT = way.least === edge.clearanceAt(low) ? low : way.least === edge.clearanceAt(high) ? high : 0;
  // Between parallel sides, the middle shows the gap best.
  if (edge.bisector.curve === Curve.Linear && edge.bisector.slope === 0) way.narrowT = (low + high) / 2;
  if (before && (before.least < way.least || (before.least === way.least && edge.bisector.curve !== Curve.Linear))) {
    way.least = before.least;
    way.narrowEdge = before.narrowEdge;
    way.narrowT = before.narrowT;
  }
  queue.push(-way.least, way);
  return way;
}
