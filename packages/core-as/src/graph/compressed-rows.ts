import type { EdgeColumns } from "./graph-spec.js";

export interface CompressedRows {
  readonly arcCount: number;
  /** Laid out as assembly/graph/index.ts describes. */
  readonly image: Uint8Array;
}

/** Sorts the arcs by their tails, by counting. An undirected edge is two arcs. */
export function compressedRows(nodeCount: number, edges: EdgeColumns, directed: boolean): CompressedRows {
  const { from, to, weight } = edges;
  const arcCount = (directed ? 1 : 2) * weight.length;
  const image = new Uint8Array(12 * arcCount + 4 * (nodeCount + 1));
  const weights = new Float64Array(image.buffer, 0, arcCount);
  const heads = new Int32Array(image.buffer, 8 * arcCount, arcCount);
  const firstArc = new Int32Array(image.buffer, 12 * arcCount);

  for (let edge = 0; edge < weight.length; edge++) {
    firstArc[from[edge]]++;
    if (!directed) firstArc[to[edge]]++;
  }
  for (let node = 0; node < nodeCount; node++) firstArc[node + 1] += firstArc[node];

  // Each row fills from its end, which leaves firstArc at its start.
  const place = (tail: number, head: number, edge: number): void => {
    const arc = --firstArc[tail];
    heads[arc] = head;
    weights[arc] = weight[edge];
  };
  for (let edge = weight.length - 1; edge >= 0; edge--) {
    place(from[edge], to[edge], edge);
    if (!directed) place(to[edge], from[edge], edge);
  }
  return { arcCount, image };
}
