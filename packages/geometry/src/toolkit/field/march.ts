import { NodeQueue } from "../../numerics/node-queue.js";
import type { Mesh } from "./mesh.js";
import { SAMPLE, SOURCE } from "./nodes.js";
import { Wavefront } from "./wavefront.js";

/** In clearances, as a multiple of the fine spacing. This close to the source, one arc from it beats the wavefront. */
const BIRTH_RADIUS = 0.8;
/** In leaves: how far neighbours are sought, and then again if they do not enclose the path. */
const NEAR = 1.45;
const FAR = 3;
const PROGRESS_STRIDE = 4096;

/**
 * One search over the mesh, in Dijkstra's order, which leaves the distances in its nodes. It returns the function that
 * reads off the distance at any point, or Infinity if no node there was reached.
 */
export function march(mesh: Mesh, onProgress: (fraction: number) => void): (x: number, y: number) => number {
  const { nodes } = mesh;
  const count = nodes.x.length;
  const wavefront = new Wavefront(mesh);
  const isSettled = new Uint8Array(count);
  const parents = new Int32Array(count);
  const birth = BIRTH_RADIUS * mesh.fineSpacing * nodes.clearance[SOURCE];
  const reachFrom = (node: number, neighbours: readonly number[], isLastTry = false): boolean => {
    const known: number[] = [];
    for (const other of neighbours) if (isSettled[other]) known.push(other);
    if (known.length === 0 && parents[node] !== SOURCE) known.push(parents[node]);
    return wavefront.reach(node, known, isLastTry);
  };
  const reach = (node: number, neighbours: readonly number[]): void => {
    if (nodes.gap(SOURCE, node) < birth || (node !== SAMPLE && parents[node] === SOURCE))
      wavefront.reachFromSource(node);
    else if (!reachFrom(node, neighbours)) reachFrom(node, mesh.neighboursOf(node, FAR), true);
  };

  const queue = new NodeQueue();
  const relax = (node: number, neighbours: readonly number[]): void => {
    for (const other of neighbours) {
      if (isSettled[other] || nodes.value[other] <= nodes.value[node]) continue;
      // The key only orders the nodes.
      const key = nodes.value[node] + (2 * nodes.gap(node, other)) / (nodes.speed[node] + nodes.speed[other]);
      if (!(key < nodes.value[other])) continue;
      nodes.value[other] = key;
      parents[other] = node;
      queue.push(other, key);
    }
  };
  nodes.value[SOURCE] = 0;
  relax(SOURCE, mesh.neighboursOf(SOURCE, NEAR));
  for (let node = queue.pop(), done = 0; node !== undefined; node = queue.pop()) {
    if (isSettled[node]) continue;
    const neighbours = mesh.neighboursOf(node, NEAR);
    reach(node, neighbours);
    if (nodes.value[node] === Infinity) continue;
    isSettled[node] = 1;
    relax(node, neighbours);
    if (++done % PROGRESS_STRIDE === 0) onProgress(done / count);
  }

  return (x, y) => {
    nodes.place(SAMPLE, x, y);
    reach(SAMPLE, mesh.neighboursOf(SAMPLE, NEAR));
    return nodes.value[SAMPLE];
  };
}
