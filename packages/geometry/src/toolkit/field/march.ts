import { Arc } from "./arc.js";
import type { Mesh } from "./mesh.js";
import { NodeQueue } from "./node-queue.js";
import { SAMPLE, SOURCE } from "./nodes.js";
import type { Raster } from "./raster.js";
import { Wavefront } from "./wavefront.js";

/** Within this many cells of the source, one arc from it is more accurate than the wavefront. */
const BIRTH_RADIUS = 0.8;
const PROGRESS_STRIDE = 4096;

/** One search over the mesh, in Dijkstra's order. Returns the distances at the cells, or Infinity if it found none. */
export function march(mesh: Mesh, raster: Raster, onProgress: (fraction: number) => void): Float64Array {
  const { nodes } = mesh;
  const count = nodes.x.length;
  const wavefront = new Wavefront(nodes);
  const arc = new Arc(nodes);
  const isSettled = new Uint8Array(count);
  const parents = new Int32Array(count);
  const birth = BIRTH_RADIUS * mesh.spacing * nodes.clearance[SOURCE];
  let done = 0;
  const reach = (node: number, neighbours: readonly number[]): void => {
    const known = neighbours.filter((other) => isSettled[other]);
    if (parents[node] !== SOURCE && !known.includes(parents[node])) known.push(parents[node]);
    if (nodes.gap(SOURCE, node) < birth || (node !== SAMPLE && known.length === 0)) wavefront.reachFromSource(node);
    else wavefront.reach(node, known);
    if (++done % PROGRESS_STRIDE === 0) onProgress(done / (count + raster.inside.length));
  };

  const queue = new NodeQueue();
  const relax = (node: number, neighbours: readonly number[]): void => {
    for (const other of neighbours) {
      if (isSettled[other] || nodes.value[other] <= nodes.value[node]) continue;
      const key = nodes.value[node] + arc.join(node, other).length;
      if (!(key < nodes.value[other])) continue;
      nodes.value[other] = key;
      parents[other] = node;
      queue.push(other, key);
    }
  };
  nodes.value[SOURCE] = 0;
  relax(SOURCE, mesh.neighboursOf(SOURCE));
  for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
    if (isSettled[node]) continue;
    const neighbours = mesh.neighboursOf(node);
    reach(node, neighbours);
    if (nodes.value[node] === Infinity) continue;
    isSettled[node] = 1;
    relax(node, neighbours);
  }

  return Float64Array.from(raster.inside, (cell) => {
    nodes.place(SAMPLE, ...raster.centerOf(cell));
    reach(SAMPLE, mesh.neighboursOf(SAMPLE));
    return nodes.value[SAMPLE];
  });
}
