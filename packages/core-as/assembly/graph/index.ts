// Dijkstra's algorithm on a graph in compressed rows, which the caller copies to the address that `reserve` returns:
//   weights f64[arcs] | heads i32[arcs] | firstArc i32[nodes + 1]
import { MinHeap } from "./heap";

// A label is 16 bytes: the distance (f64), the previous node (i32), and the next labelled node (i32).
// Chaining the labelled nodes lets a query undo the last one without touching the whole graph.
const LABEL_SHIFT: usize = 4;
const PREVIOUS = 8;
const NEXT_LABELLED = 12;
const NONE = -1;

let weights: usize = 0;
let heads: usize = 0;
let firstArc: usize = 0;
let labels: usize = 0;
let labelled = NONE;
let queue = changetype<MinHeap>(0);

export function reserve(nodes: i32, arcs: i32): usize {
  heap.reset();
  weights = heap.alloc(12 * usize(arcs) + 4 * usize(nodes + 1));
  heads = weights + 8 * usize(arcs);
  firstArc = heads + 4 * usize(arcs);
  labels = heap.alloc(usize(nodes) << LABEL_SHIFT);
  for (let node = 0; node < nodes; node++) store<f64>(label(node), f64.POSITIVE_INFINITY);
  labelled = NONE;
  queue = new MinHeap();
  return weights;
}

export function start(source: i32): void {
  for (; labelled !== NONE; labelled = load<i32>(label(labelled), NEXT_LABELLED)) {
    store<f64>(label(labelled), f64.POSITIVE_INFINITY);
  }
  queue.clear();
  improve(source, 0, NONE);
}

/** Settles up to `budget` nodes. True once the target's distance is final; without a target, once all are. */
export function advance(target: i32, budget: i32): bool {
  for (let step = 0; step < budget; step++) {
    if (queue.size === 0) return true;
    const distance = queue.minKey();
    const node = queue.pop();
    if (node === target) return true;
    if (distance === distanceTo(node)) relaxArcs(node, distance);
  }
  return false;
}

export function distanceTo(node: i32): f64 {
  return load<f64>(label(node));
}

export function previous(node: i32): i32 {
  return load<i32>(label(node), PREVIOUS);
}

function relaxArcs(node: i32, distance: f64): void {
  const row = firstArc + 4 * usize(node);
  for (let arc = load<u32>(row), end = load<u32>(row, 4); arc < end; arc++) {
    const head = load<i32>(heads + 4 * arc);
    const through = distance + load<f64>(weights + 8 * arc);
    if (through < distanceTo(head)) improve(head, through, node);
  }
}

function improve(node: i32, distance: f64, from: i32): void {
  const at = label(node);
  if (load<f64>(at) === f64.POSITIVE_INFINITY) {
    store<i32>(at, labelled, NEXT_LABELLED);
    labelled = node;
  }
  store<f64>(at, distance);
  store<i32>(at, from, PREVIOUS);
  queue.push(distance, node);
}

function label(node: i32): usize {
  return labels + (usize(node) << LABEL_SHIFT);
}
