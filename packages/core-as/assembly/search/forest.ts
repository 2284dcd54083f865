// The diagram with some narrows cut, so that it falls into trees. Each tree is the medial axis of one room, unless
// a margin parts it further.
import { allocate, bytesOf, make, mark, release } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { List, listFor } from "../arena/list";
import { Diagram, HalfEdge, Vertex } from "../medial/diagram";
import { widthOfNarrow } from "./narrows";

/** What the forest knows of a vertex. */
@unmanaged
export class Node {
  /** Under the margin that `rooms` stands for: the sum of the widths of the edges down from the room's root. */
  width: f64;
  /** The edge towards the root. While the forest grows, the exclusive or of all the edges that are left here. */
  up: HalfEdge | null;
  /** The highest node of the heavy path that this one is on, by which a common ancestor is found in a few jumps. */
  top: Node;
  heavyChild: Node | null;
  degree: i32;
  depth: i32;
  cutsBelow: i32;
  room: i32;
  /** The number of the `Rooms` that set `width` and `room`, or 0. */
  rooms: i32;
}

@unmanaged
export class Forest {
  nodes: usize;
  /** How many `Rooms` have been made of it. */
  roomsCount: i32;
  /** One of each pair of twins that was cut. */
  cuts: List<HalfEdge>;

  nodeAt(number: i32): Node {
    return changetype<Node>(this.nodes + usize(number) * bytesOf<Node>());
  }

  nodeOf(vertex: Vertex): Node {
    return this.nodeAt(vertex.number);
  }

  parentOf(node: Node): Node {
    return this.nodeOf((node.up as HalfEdge).end);
  }

  commonAncestor(a: Node, b: Node): Node {
    while (a.top !== b.top) {
      if (a.top.depth > b.top.depth) a = this.parentOf(a.top);
      else b = this.parentOf(b.top);
    }
    return a.depth < b.depth ? a : b;
  }

  /** Adds the edges from one node to another of the same room. */
  addPath(edges: List<HalfEdge>, from: Node, to: Node): void {
    const ancestor = this.commonAncestor(from, to);
    for (let node = from; node !== ancestor; node = this.parentOf(node)) edges.push(node.up as HalfEdge);
    for (let node = to; node !== ancestor; node = this.parentOf(node)) edges.push(node.up as HalfEdge);
    let index = edges.length;
    for (let node = to; node !== ancestor; node = this.parentOf(node)) edges.set(--index, (node.up as HalfEdge).twin);
  }

  /** Puts an edge in at its start (change 1), or takes it out (−1). */
  toggle(edge: HalfEdge, change: i32): Node {
    const node = this.nodeOf(edge.start);
    node.up = changetype<HalfEdge>(changetype<usize>(node.up) ^ changetype<usize>(edge));
    node.degree += change;
    return node;
  }
}

/** Peels the dead ends off the diagram, cuts each stretch of the cycles that are left, and peels the rest. */
export function growForest(diagram: Diagram, holeCount: i32): Forest {
  const count = diagram.vertexCount;
  const forest = make<Forest>();
  forest.nodes = allocate(usize(count) * bytesOf<Node>());
  memory.fill(forest.nodes, 0, usize(count) * bytesOf<Node>());
  forest.roomsCount = 0;
  forest.cuts = listFor<HalfEdge>(3 * holeCount);
  const scope = mark();
  const peeled = listFor<Node>(count);
  const edges = diagram.edges;
  for (let index = 0; index < edges.length; index++) {
    forest.toggle(edges.at(index), 1);
    forest.toggle(edges.at(index).twin, 1);
  }
  for (let number = 0; number < count; number++) {
    if (forest.nodeAt(number).degree === 1) peeled.push(forest.nodeAt(number));
  }
  peel(forest, peeled, 0);
  const deadEnds = peeled.length;
  if (holeCount > 0) chooseCuts(forest, edges);
  for (let index = 0; index < 2 * forest.cuts.length; index++) {
    const cut = forest.cuts.at(index >> 1);
    const node = forest.toggle(index & 1 ? cut : cut.twin, -1);
    node.cutsBelow++;
    if (node.degree === 1) peeled.push(node);
  }
  peel(forest, peeled, deadEnds);
  // Every cycle has a narrowest place, unless rounding has spoilt it.
  if (peeled.length !== count) fail(Fault.Inconsistent);
  descend(forest, peeled);
  release(scope);
  return forest;
}

/** Takes off the leaves from `first` on, and those that this lays bare. Each is left with its edge to the rest. */
function peel(forest: Forest, leaves: List<Node>, first: i32): void {
  for (let index = first; index < leaves.length; index++) {
    const leaf = leaves.at(index);
    const up = leaf.up;
    if (!up) continue;
    const parent = forest.toggle(up.twin, -1);
    const rival = parent.heavyChild;
    parent.cutsBelow += leaf.cutsBelow;
    if (!rival || rival.cutsBelow <= leaf.cutsBelow) parent.heavyChild = leaf;
    if (parent.degree === 1) leaves.push(parent);
  }
}

function chooseCuts(forest: Forest, edges: List<HalfEdge>): void {
  let onCycle: HalfEdge | null = null;
  for (let index = 0; index < edges.length; index++) {
    const edge = edges.at(index);
    const atEnd = forest.nodeOf(edge.end).degree;
    if (atEnd < 2 || forest.nodeOf(edge.start).degree < 2) continue;
    if (forest.nodeOf(edge.start).degree > 2) cutStretch(forest, edge);
    if (atEnd > 2) cutStretch(forest, edge.twin);
    onCycle = edge;
  }
  // The cycle around a single hole has no junction.
  if (forest.cuts.length === 0 && onCycle) cutStretch(forest, onCycle);
}

/** Cuts the stretch from an edge to the next junction at its narrowest narrow, if it has one. */
function cutStretch(forest: Forest, first: HalfEdge): void {
  let narrowest: HalfEdge | null = null;
  let least = Infinity;
  let edge = first;
  for (;;) {
    const width = widthOfNarrow(edge);
    if (width < least) {
      least = width;
      narrowest = edge;
    }
    const node = forest.nodeOf(edge.end);
    if (node.degree > 2 || edge.end === first.start) break;
    edge = changetype<HalfEdge>(changetype<usize>(node.up) ^ changetype<usize>(edge.twin));
  }
  // A stretch between junctions is met from both its ends.
  const isRepeat = forest.nodeOf(first.start).degree > 2 && changetype<usize>(first) > changetype<usize>(edge.twin);
  if (narrowest && !isRepeat) forest.cuts.push(narrowest);
}

/** Parents were peeled after their children, so this meets them first. */
function descend(forest: Forest, peeled: List<Node>): void {
  for (let index = peeled.length - 1; index >= 0; index--) {
    const node = peeled.at(index);
    node.top = node;
    if (!node.up) continue;
    const parent = forest.parentOf(node);
    node.depth = parent.depth + 1;
    if (parent.heavyChild === node) node.top = parent.top;
  }
}
