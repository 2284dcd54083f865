import { GraphError } from "./graph-error.js";

export type Edge = readonly [from: number, to: number, weight: number];

/** Edges as three arrays of one length, which spares a large graph an object for each edge. */
export interface EdgeColumns {
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly weight: ArrayLike<number>;
}

export interface GraphSpec {
  /** The nodes are the integers from 0 to `nodeCount` − 1. */
  readonly nodeCount: number;
  /** Weights are finite and not negative. Loops and parallel edges are allowed. */
  readonly edges: readonly Edge[] | EdgeColumns;
  /** By default each edge can be walked both ways. */
  readonly directed?: boolean;
}

// Together these keep the graph, its labels and the fullest possible heap within WebAssembly's 4 GB.
const MAX_NODES = 20_000_000;
const MAX_EDGES = 30_000_000;

/** Checks the whole of a spec, and returns its edges as columns. */
export function checkedEdges(spec: GraphSpec): EdgeColumns {
  const { nodeCount, directed = false }: Partial<GraphSpec> = spec ?? {};
  if (nodeCount === undefined || !Number.isInteger(nodeCount) || nodeCount < 0) {
    throw new GraphError("invalid-graph", `nodeCount must be a whole number, 0 or more, but is ${String(nodeCount)}`);
  }
  if (typeof directed !== "boolean") throw new GraphError("invalid-graph", "directed must be true or false");
  requireAtMost(nodeCount, MAX_NODES, "nodes");
  const edges = Array.isArray(spec.edges) ? toColumns(spec.edges) : checkedColumns(spec.edges as EdgeColumns);
  let total = 0;
  for (let edge = 0; edge < edges.weight.length; edge++) {
    if (!isNode(edges.from[edge], nodeCount)) throw nodeError(`the start of edge ${edge}`, edges.from[edge], nodeCount);
    if (!isNode(edges.to[edge], nodeCount)) throw nodeError(`the end of edge ${edge}`, edges.to[edge], nodeCount);
    const weight = edges.weight[edge];
    if (!Number.isFinite(weight) || weight < 0) {
      const message = `edge ${edge} has the weight ${String(weight)}; a weight must be a finite number, 0 or more`;
      throw new GraphError("invalid-weight", message);
    }
    total += weight;
  }
  if (!Number.isFinite(total)) throw new GraphError("invalid-weight", "the weights' sum overflows; scale them down");
  return edges;
}

export function requireNode(node: number, nodeCount: number, argument: string): void {
  if (!isNode(node, nodeCount)) throw nodeError(argument, node, nodeCount);
}

function isNode(node: number, nodeCount: number): boolean {
  return Number.isInteger(node) && node >= 0 && node < nodeCount;
}

function nodeError(place: string, node: number, nodeCount: number): GraphError {
  const message = `${place} is ${String(node)}, but a node is a whole number, 0 or more and below ${nodeCount}`;
  return new GraphError("invalid-node", message);
}

function toColumns(edges: readonly Edge[]): EdgeColumns {
  requireAtMost(edges.length, MAX_EDGES, "edges");
  const faulty = edges.findIndex((edge) => edge?.length !== 3);
  if (faulty >= 0) throw new GraphError("invalid-graph", `edge ${faulty} must be [from, to, weight]`);
  return { from: edges.map((e) => e[0]), to: edges.map((e) => e[1]), weight: edges.map((e) => e[2]) };
}

function checkedColumns(edges: EdgeColumns): EdgeColumns {
  const length = edges?.weight?.length;
  if (!Number.isInteger(length) || edges.from?.length !== length || edges.to?.length !== length) {
    const message = "edges must be an array of [from, to, weight], or { from, to, weight } with arrays of one length";
    throw new GraphError("invalid-graph", message);
  }
  requireAtMost(length, MAX_EDGES, "edges");
  return edges;
}

function requireAtMost(count: number, limit: number, what: string): void {
  if (count > limit) throw new GraphError("limit-exceeded", `the graph has ${count} ${what}; the limit is ${limit}`);
}
