// The output, as f64. A node is x, y, size, weight, fromStart, toEnd, detourAfter, and its parent's and successor's
// numbers, and 1 if it is on a valley's floor; the start comes first. A link is two nodes' numbers and its cost.
import { ambientWeight, sizeOf } from "./lattice";
import { Node } from "./nodes";

const NODE_BYTES: usize = 80;
const LINK_BYTES: usize = 24;
const FIRST_LINKS: usize = 2048;

export let links: usize = 0;
export let linkCount: usize = 0;
export let subgraphCount: i32 = 0;
let linkCapacity: usize = 0;

export function clearLinks(): void {
  linkCount = 0;
  linkCapacity = FIRST_LINKS;
  links = heap.alloc(linkCapacity * LINK_BYTES);
}

/** Until the nodes are numbered, a link holds their addresses. */
export function addLink(from: Node, to: Node, cost: f64): void {
  if (linkCount === linkCapacity) {
    linkCapacity *= 2;
    links = heap.realloc(links, linkCapacity * LINK_BYTES);
  }
  const link = links + linkCount++ * LINK_BYTES;
  store<Node>(link, from);
  store<Node>(link, to, 8);
  store<f64>(link, cost, 16);
}

function numberOf(node: Node | null): f64 {
  return node === null ? -1 : node.number;
}

/** Numbers the finished nodes, and returns the address of their records. */
export function writeSubgraph(start: Node): usize {
  subgraphCount = 0;
  for (let node: Node | null = start; node !== null; node = node.nextSettled) {
    if (node.finished) node.number = subgraphCount++;
  }
  const records = heap.alloc(usize(subgraphCount) * NODE_BYTES);
  for (let node: Node | null = start; node !== null; node = node.nextSettled) {
    if (!node.finished) continue;
    const record = records + usize(node.number) * NODE_BYTES;
    v128.store(record, f64x2(node.x, node.y));
    v128.store(record, f64x2(sizeOf(node), ambientWeight(node)), 16);
    v128.store(record, f64x2(node.fromStart, node.toEnd), 32);
    v128.store(record, f64x2(node.detourAfter, numberOf(node.parent)), 48);
    v128.store(record, f64x2(numberOf(node.successor), node.onFloor ? 1 : 0), 64);
  }
  for (let link = links; link < links + linkCount * LINK_BYTES; link += LINK_BYTES) {
    v128.store(link, f64x2(load<Node>(link).number, load<Node>(link, 8).number));
  }
  return records;
}
