// The diagram as a network whose edges are weighted by their widths.
import { allocate, make, mark, release } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { filledList, List } from "../arena/list";
import { ENTRY_SHIFT, MinHeap } from "../graph/heap";
import { Diagram, HalfEdge, inner } from "../medial/diagram";
import { widthOf } from "./edge-length";

/** Gives each edge its width, and returns the sum of those that do not reach the boundary. */
export function measureWidths(diagram: Diagram): f64 {
  if (diagram.hasWidths) return diagram.totalWidth;
  let total: f64 = 0;
  for (let cell = 0; cell < diagram.cells.length; cell++) {
    const roof = diagram.cells.at(cell).roof;
    for (let index = 0; index < roof.length; index++) {
      const edge = roof.at(index);
      if (edge.sense < 0) continue;
      edge.width = edge.twin.width = widthOf(edge, edge.low, edge.high);
      if (edge.start.h !== 0 && edge.end.h !== 0) total += edge.width;
    }
  }
  // An edge may pass through a gap that is closed to rounding.
  if (!(total < Infinity)) fail(Fault.LostDetail);
  diagram.hasWidths = true;
  diagram.totalWidth = total;
  return total;
}

/** By Dijkstra's algorithm, the least width from each vertex to the point of an edge at t. */
export function widthsTo(diagram: Diagram, goal: HalfEdge, t: f64): List<f64> {
  const widths = filledList<f64>(diagram.vertexCount, Infinity);
  const scope = mark();
  // A vertex has three edges on average at most, and each half-edge is offered once.
  const capacity = 4 * diagram.vertexCount + 4;
  const queue = make<MinHeap>();
  queue.placeAt(allocate(usize(capacity) << ENTRY_SHIFT), capacity);
  queue.push(widthOf(goal, t, goal.high), changetype<i32>(goal));
  queue.push(widthOf(goal, goal.low, t), changetype<i32>(goal.twin));
  while (queue.size > 0) {
    const width = queue.minKey();
    const edge = changetype<HalfEdge>(queue.pop());
    if (edge.end.h === 0 || !(width < widths.at(edge.end.number))) continue;
    widths.set(edge.end.number, width);
    for (let next = inner(edge.next); next !== edge.twin; next = inner(next.twin.next)) {
      if (next.end.h !== 0) queue.push(width + next.width, changetype<i32>(next));
    }
  }
  release(scope);
  return widths;
}
