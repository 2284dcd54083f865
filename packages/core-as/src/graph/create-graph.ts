import { wasm } from "../generated/graph.js";
import { type KernelMemory, kernelFactory } from "../kernel.js";
import { type CompressedRows, compressedRows } from "./compressed-rows.js";
import { checkedEdges, type GraphSpec, requireNode } from "./graph-spec.js";

export interface ShortestPath {
  readonly distance: number;
  /** The nodes from start to end. */
  readonly path: number[];
}

export interface Graph {
  readonly nodeCount: number;
  /** A shortest path, or null if there is none. The search stops as soon as it has reached `to`. */
  shortestPath(from: number, to: number): ShortestPath | null;
  /** The distance to every node; Infinity where there is no path. */
  distancesFrom(from: number): Float64Array;
}

interface Kernel {
  readonly memory: KernelMemory;
  reserve(nodes: number, arcs: number): number;
  start(source: number): void;
  advance(target: number, budget: number): number;
  distanceTo(node: number): number;
  previous(node: number): number;
}

/** An instance of the kernel, and the graph that it holds now. */
interface Host {
  readonly kernel: Kernel;
  guest?: CompressedRows;
}

const NONE = -1;
/** V8 swaps in its optimised code only between calls. */
const NODES_PER_CALL = 4096;
/** A browser allows only about a hundred instances, so small graphs take turns in one. */
const MAX_SHARED_BYTES = 1 << 20;

const newKernel = /* @__PURE__ */ kernelFactory<Kernel>(wasm);
let sharedHost: Host | undefined;

/** Checks and copies a weighted graph once, for any number of queries by Dijkstra's algorithm. */
export function createGraph(spec: GraphSpec): Graph {
  const edges = checkedEdges(spec);
  const { nodeCount, directed = false } = spec;
  const rows = compressedRows(nodeCount, edges, directed);
  const host = hostFor(rows);

  function search(from: number, target: number): Kernel {
    const { kernel } = host;
    if (host.guest !== rows) {
      const address = kernel.reserve(nodeCount, rows.arcCount) >>> 0;
      new Uint8Array(kernel.memory.buffer).set(rows.image, address);
      host.guest = rows;
    }
    kernel.start(from);
    while (!kernel.advance(target, NODES_PER_CALL));
    return kernel;
  }

  return {
    nodeCount,
    shortestPath(from, to) {
      requireNode(from, nodeCount, "from");
      requireNode(to, nodeCount, "to");
      const kernel = search(from, to);
      const distance = kernel.distanceTo(to);
      if (distance === Number.POSITIVE_INFINITY) return null;
      const path: number[] = [];
      for (let node = to; node !== NONE; node = kernel.previous(node)) path.push(node);
      return { distance, path: path.reverse() };
    },
    distancesFrom(from) {
      requireNode(from, nodeCount, "from");
      const kernel = search(from, NONE);
      return new Float64Array(nodeCount).map((_, node) => kernel.distanceTo(node));
    },
  };
}

function hostFor(rows: CompressedRows): Host {
  if (rows.image.length > MAX_SHARED_BYTES) return { kernel: newKernel() };
  sharedHost ??= { kernel: newKernel() };
  return sharedHost;
}
