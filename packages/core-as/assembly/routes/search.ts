// An A* search from the start, and then Dijkstra's algorithm back from the end over the subgraph: the nodes through which there is a
// path that the graph cannot tell from its best one.
import { MinHeap } from "../graph/heap";
import {
  ambientWeight,
  edgeCost,
  endNode,
  estimateToEnd,
  isWithinReach,
  listNeighbours,
  neighbourAt,
  query,
  sizeOf,
} from "./lattice";
import { clearNodes, MOST_NODES, Node, nodeCount } from "./nodes";
import { addLink, clearLinks } from "./subgraph";

export const RUNNING: i32 = 0;
export const DONE: i32 = 1;
export const NO_PATH: i32 = 2;
export const TOO_LARGE: i32 = 3;

const MOST_SLACK: f64 = 0.3;

export let start: Node = changetype<Node>(0);
export let end: Node = changetype<Node>(0);
let lastSettled = changetype<Node>(0);
let queue = changetype<MinHeap>(0);

export function beginSearch(): void {
  clearNodes();
  queue = new MinHeap();
  start = lastSettled = endNode(query.startX, query.startY);
  end = endNode(query.endX, query.endY);
  start.fromStart = 0;
  queue.push(0, changetype<i32>(start));
}

/** The most by which a path through a node may exceed the best one, if so much of it is a detour. */
function slackAt(node: Node, detour: f64): f64 {
  return (
    query.absoluteSlack * ambientWeight(node) * sizeOf(node) + query.relativeSlack * min(end.fromStart, 2 * detour)
  );
}

/** The graph's error grows with the square of a tensor's anisotropy, which spreads the lattice's directions apart. */
function widenSlack(): void {
  let anisotropy: f64 = 0;
  for (let node = end; node !== start; node = changetype<Node>(node.parent)) {
    const share = (node.fromStart - changetype<Node>(node.parent).fromStart) / end.fromStart;
    anisotropy += share * node.anisotropy * node.anisotropy;
  }
  query.relativeSlack = min(MOST_SLACK, query.relativeSlack * anisotropy);
}

function reach(from: Node, to: Node): void {
  if (to.settled) return;
  const cost = from.fromStart + edgeCost(from, to, to.fromStart - from.fromStart);
  if (!(cost < to.fromStart)) return;
  to.fromStart = cost;
  to.parent = from;
  queue.push(cost + estimateToEnd(to, end), changetype<i32>(to));
}

/** Settles up to `budget` nodes. */
export function searchForward(budget: i32): i32 {
  while (queue.size > 0) {
    if (budget-- === 0) return RUNNING;
    if (nodeCount > MOST_NODES) return TOO_LARGE;
    if (end.settled && queue.minKey() >= end.fromStart + slackAt(end, end.fromStart)) break;
    const node = changetype<Node>(queue.pop());
    if (node.settled) continue;
    node.settled = true;
    if (node !== start) lastSettled = lastSettled.nextSettled = node;
    if (node === end) {
      if (query.customSize > 0 && end.fromStart > 0) widenSlack();
      continue;
    }
    for (let index = listNeighbours(node, true) - 1; index >= 0; index--) reach(node, neighbourAt(index));
    if (isWithinReach(node, end) || isWithinReach(end, node)) reach(node, end);
  }
  return end.settled ? DONE : NO_PATH;
}

function measureDetours(): void {
  for (let node: Node | null = end; node !== null; node = node.parent) node.onBestPath = true;
  for (let node: Node | null = start; node !== null; node = node.nextSettled) {
    if (node.onBestPath) continue;
    const parent = changetype<Node>(node.parent);
    node.detourBefore = parent.detourBefore + <f32>(node.fromStart - parent.fromStart);
  }
}

/** The edges of the forward search's tree are always kept, so that each node of the subgraph has its way from the start. */
function reachBack(from: Node, to: Node, isTreeEdge: bool): void {
  if (!from.settled || from === end || (from === to.parent && !isTreeEdge)) return;
  const spent = from.fromStart + to.toEnd - end.fromStart;
  const limit = isTreeEdge ? Infinity : slackAt(from, from.detourBefore + to.detourAfter) - spent;
  const cost = limit > 0 ? edgeCost(from, to, limit) : Infinity;
  if (cost > limit) return;
  const detourAfter = from.onBestPath ? 0 : to.detourAfter + cost;
  addLink(from, to, cost);
  if (from.finished || cost + to.toEnd >= from.toEnd) return;
  from.toEnd = cost + to.toEnd;
  from.detourAfter = <f32>detourAfter;
  from.successor = to;
  queue.push(from.toEnd, changetype<i32>(from));
}

/** With no slack, the subgraph is the best path alone. */
export function beginBackward(): void {
  measureDetours();
  clearLinks();
  queue.clear();
  end.toEnd = 0;
  queue.push(0, changetype<i32>(end));
}

export function searchBackward(budget: i32): i32 {
  while (queue.size > 0) {
    if (budget-- === 0) return RUNNING;
    const node = changetype<Node>(queue.pop());
    if (node.finished) continue;
    node.finished = true;
    if (node === start) continue;
    reachBack(changetype<Node>(node.parent), node, true);
    if (query.relativeSlack === 0) continue;
    for (let index = listNeighbours(node, false) - 1; index >= 0; index--) reachBack(neighbourAt(index), node, false);
    if (isWithinReach(node, start)) reachBack(start, node, false);
  }
  return DONE;
}
