// A spine is a row of half-edges that starts over one end of a path and stops over the other.
import { List, listFor } from "../arena/list";
import { Diagram, HalfEdge, inner } from "../medial/diagram";
import { Place } from "../medial/locate";
import { gateAt, gateOn } from "./gate";
import { Sleeve, sleeveFrom } from "./sleeve";

/** In a simply connected region, the path that follows the medial axis, keeping to the cells on its right. */
export function sleeveAlongAxis(diagram: Diagram, from: Place, to: Place): Sleeve {
  if (from.edge.cell !== to.edge.cell) {
    if (!diagram.isRooted) root(diagram);
    return sleeveAlongSpine(spineBetween(from.edge, to.edge), from, to);
  }
  const sleeve = sleeveFrom(from);
  sleeve.gates.push(gateAt(to));
  return sleeve;
}

/** The path beside a spine. */
export function sleeveAlongSpine(spine: List<HalfEdge>, from: Place, to: Place): Sleeve {
  const sleeve = sleeveFrom(from);
  const gates = sleeve.gates;
  if (spine.at(0) !== from.edge) gates.push(gateOn(from.edge, from.t));
  for (let index = 1; index < spine.length; index++) {
    for (let edge = inner(spine.at(index - 1).next); edge !== spine.at(index); edge = inner(edge.twin.next)) {
      gates.push(gateOn(edge, edge.low));
    }
  }
  if (spine.last !== to.edge) gates.push(gateOn(to.edge.twin, -to.t));
  gates.push(gateAt(to));
  return sleeve;
}

/** The half-edges of the tree from one edge to another, both included. */
function spineBetween(first: HalfEdge, last: HalfEdge): List<HalfEdge> {
  const rising = listFor<HalfEdge>(8);
  if (first === last.twin) {
    rising.push(first);
    return rising;
  }
  const falling = listFor<HalfEdge>(8);
  rising.push(upwards(first));
  falling.push(upwards(last));
  // One edge may lie above the other, or the two ways up may meet at a vertex.
  while (rising.last.end !== falling.last.end) {
    const deeper = rising.last.start.depth >= falling.last.start.depth ? rising : falling;
    deeper.push(deeper.last.end.up);
  }
  if (rising.last === falling.last) (rising.length === 1 ? rising : falling).pop();
  while (falling.length > 0) rising.push(falling.pop().twin);
  return rising;
}

function upwards(edge: HalfEdge): HalfEdge {
  return edge.start.depth > edge.end.depth ? edge : edge.twin;
}

function root(diagram: Diagram): void {
  const downwards = listFor<HalfEdge>(0);
  downwards.push(diagram.cells.at(0).roof.at(0));
  downwards.last.start.depth = 0;
  while (downwards.length > 0) {
    const edge = downwards.pop();
    edge.end.depth = edge.start.depth + 1;
    edge.end.up = edge.twin;
    let child = edge.next;
    while (child && child !== edge.twin) {
      downwards.push(child);
      child = child.twin.next;
    }
  }
  diagram.isRooted = true;
}
