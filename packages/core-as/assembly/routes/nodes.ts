// The graph's nodes, made as the search meets them and found again by their lattice point in an open hash table.

export const MOST_NODES: i32 = 3_000_000;
const FIRST_SLOTS = 2048;
const NODES_PER_BLOCK: usize = 512;

@unmanaged
export class Node {
  latticeX: f64;
  latticeY: f64;
  /** The lattice point, or the point of the medial axis that it was moved to. */
  x: f64;
  y: f64;
  clearance: f64;
  /** Zero if no geodesic can come here. */
  weight: f64;
  /** The weight around it, once that is asked for. */
  ambient: f64;
  /** The graph's distances from the start and to the end. */
  fromStart: f64;
  toEnd: f64;
  /** How much of each of those two paths is off the graph's best path. */
  detourBefore: f32;
  detourAfter: f32;
  /** The direction in which the clearance grows. */
  awayX: f32;
  awayY: f32;
  /** A tensor, over the square of the weight. */
  tensorE: f32;
  tensorF: f32;
  tensorG: f32;
  /** The greatest weight of any direction over the least. */
  anisotropy: f32;
  site: i32;
  rivalSite: i32;
  parent: Node | null;
  successor: Node | null;
  /** The node that the forward search settled after this one. */
  nextSettled: Node | null;
  /** The node's number in the output, or −1. */
  number: i32;
  /** On the axis of a plain corridor, which no geodesic leaves. */
  inCorridor: bool;
  /** Moved to the floor of a thin valley of the weight. */
  onFloor: bool;
  /** 1 if no thin feature is within its size, −1 if one may be, and 0 until that is asked. */
  isPlain: i8;
  settled: bool;
  finished: bool;
  onBestPath: bool;
}

const NODE_BYTES: usize = (offsetof<Node>() + 7) & ~7;

export let nodeCount: i32 = 0;
let slots: usize = 0;
let slotCount = 0;
let block: usize = 0;
let blockEnd: usize = 0;

function allocateSlots(count: i32): void {
  slotCount = count;
  slots = heap.alloc(count << 2);
  memory.fill(slots, 0, count << 2);
}

export function clearNodes(): void {
  nodeCount = 0;
  block = blockEnd = 0;
  allocateSlots(FIRST_SLOTS);
}

function slotOf(x: f64, y: f64): usize {
  const xBits = reinterpret<u64>(x);
  const yBits = reinterpret<u64>(y);
  const mixed = (xBits ^ (xBits >> 32)) * 0x9e3779b1 + (yBits ^ (yBits >> 29)) * 0x85ebca6b;
  let index = <i32>((((mixed ^ (mixed >> 31)) * 0x1b873593cc9e3) >> 38) & (slotCount - 1));
  while (true) {
    const node = load<Node | null>(slots + (index << 2));
    if (node === null || (node.latticeX === x && node.latticeY === y)) return slots + (index << 2);
    index = (index + 1) & (slotCount - 1);
  }
}

export function findNode(x: f64, y: f64): Node | null {
  return load<Node | null>(slotOf(x, y));
}

/** A node that is not in the table. */
export function newNode(x: f64, y: f64): Node {
  if (block === blockEnd) {
    block = heap.alloc(NODES_PER_BLOCK * NODE_BYTES);
    blockEnd = block + NODES_PER_BLOCK * NODE_BYTES;
    memory.fill(block, 0, blockEnd - block);
  }
  const node = changetype<Node>(block);
  block += NODE_BYTES;
  node.latticeX = node.x = x;
  node.latticeY = node.y = y;
  node.fromStart = node.toEnd = Infinity;
  node.number = node.rivalSite = -1;
  return node;
}

export function addNode(x: f64, y: f64): Node {
  if (2 * ++nodeCount > slotCount) {
    const old = slots;
    const oldEnd = old + (slotCount << 2);
    allocateSlots(4 * slotCount);
    for (let slot = old; slot < oldEnd; slot += 4) {
      const node = load<Node | null>(slot);
      if (node !== null) store<Node>(slotOf(node.latticeX, node.latticeY), node);
    }
  }
  const node = newNode(x, y);
  store<Node>(slotOf(x, y), node);
  return node;
}
