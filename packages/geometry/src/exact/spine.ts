import type { Diagram, HalfEdge } from "../medial/diagram.js";
import type { Place } from "../medial/locate.js";
import type { Spot } from "../medial/spot.js";
import { Gate, Sleeve } from "./sleeve.js";

/** For each vertex of a tree-like diagram, its depth and the half-edge that leads from it towards the root. */
type Rooting = Map<Spot, { readonly depth: number; readonly up?: HalfEdge }>;

const rootings = new WeakMap<Diagram, Rooting>();

/** In a simply connected region, the path that follows the medial axis, keeping to the cells on its right. */
export function sleeveAlongAxis(diagram: Diagram, from: Place, to: Place): Sleeve {
  if (from.edge.cell === to.edge.cell) return new Sleeve(from, [], to);
  return sleeveAlongSpine(spineBetween(rootingOf(diagram), from.edge, to.edge), from, to);
}

/** The path beside a row of half-edges, which starts over one end and stops over the other. */
export function sleeveAlongSpine(spine: readonly HalfEdge[], from: Place, to: Place): Sleeve {
  const gates: Gate[] = [];
  if (spine[0] !== from.edge) gates.push(new Gate(from.edge, from.t));
  for (let index = 1; index < spine.length; index++) {
    for (let edge = spine[index - 1].next; edge !== spine[index]; edge = edge.twin.next) {
      gates.push(new Gate(edge, edge.span.low));
    }
  }
  if (spine[spine.length - 1] !== to.edge) gates.push(new Gate(to.edge.twin, -to.t));
  return new Sleeve(from, gates, to);
}

/** The half-edges of the tree from one edge to another, both included. */
function spineBetween(rooting: Rooting, first: HalfEdge, last: HalfEdge): HalfEdge[] {
  if (first === last.twin) return [first];
  const upwards = (edge: HalfEdge): HalfEdge => (rooting.get(edge.span.start)?.up === edge ? edge : edge.twin);
  const depthOf = (edge: HalfEdge): number => rooting.get(edge.span.start)?.depth ?? 0;
  const rising = [upwards(first)];
  const falling = [upwards(last)];
  for (;;) {
    const a = rising[rising.length - 1];
    const b = falling[falling.length - 1];
    // One edge may lie above the other, or the two ways up may meet at a vertex.
    if (a === b) (rising.length === 1 ? rising : falling).pop();
    if (a.span.end === b.span.end) break;
    const deeper = depthOf(a) >= depthOf(b) ? rising : falling;
    deeper.push(rooting.get(deeper[deeper.length - 1].span.end)?.up as HalfEdge);
  }
  return [...rising, ...falling.reverse().map((edge) => edge.twin)];
}

function rootingOf(diagram: Diagram): Rooting {
  let rooting = rootings.get(diagram);
  if (rooting) return rooting;
  const [{ roof }] = diagram.cells.values();
  rooting = new Map([[roof[0].span.start, { depth: 0 }]]);
  const downwards = [roof[0]];
  for (const edge of downwards) {
    rooting.set(edge.span.end, { depth: (rooting.get(edge.span.start)?.depth ?? 0) + 1, up: edge.twin });
    for (let child = edge.next; child && child !== edge.twin; child = child.twin.next) downwards.push(child);
  }
  rootings.set(diagram, rooting);
  return rooting;
}
