export { createGraph, type Graph, type ShortestPath } from "./graph/create-graph.js";
export { GraphError, type GraphErrorCode } from "./graph/graph-error.js";
export type { Edge, EdgeColumns, GraphSpec } from "./graph/graph-spec.js";
