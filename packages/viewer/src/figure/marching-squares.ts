/**
 * The contours of a grid at a value, each as the cycle of the edges that it crosses, given as [lower node, higher node].
 * Nodes are numbered row by row, and those on the rim must be below the value.
 */
export function contourEdges(grid: Float64Array, stride: number, value: number): [low: number, high: number][][] {
  const next = linkEdges(grid, stride, value);
  const cycles: [number, number][][] = [];
  for (const start of next.keys()) {
    const cycle: [number, number][] = [];
    for (let edge: number | undefined = start; edge !== undefined; ) {
      const node = edge >> 1;
      const other = node + (edge & 1 ? stride : 1);
      cycle.push(grid[node] >= value ? [other, node] : [node, other]);
      const following: number | undefined = next.get(edge);
      next.delete(edge);
      edge = following;
    }
    cycles.push(cycle);
  }
  return cycles;
}

/**
 * For each edge by which the contour enters a cell, the edge by which it leaves. Edge 2n joins node n to its right
 * neighbour, and edge 2n + 1 to the one in the next row.
 */
function linkEdges(grid: Float64Array, stride: number, value: number): Map<number, number> {
  const next = new Map<number, number>();
  for (let node = 0; node < grid.length - stride - 1; node++) {
    const high =
      (grid[node] >= value ? 1 : 0) |
      (grid[node + 1] >= value ? 2 : 0) |
      (grid[node + stride + 1] >= value ? 4 : 0) |
      (grid[node + stride] >= value ? 8 : 0);
    if (high === 0 || high === 15) continue;
    const edges = [2 * node, 2 * node + 3, 2 * (node + stride), 2 * node + 1];
    const isHigh = (corner: number): number => (high >> (corner % 4)) & 1;
    for (let side = 0; side < 4; side++) {
      if (!isHigh(side) || isHigh(side + 1)) continue;
      let exit = side + 1;
      while (!isHigh(exit + 1)) exit++;
      next.set(edges[side], edges[exit % 4]);
    }
  }
  return next;
}
