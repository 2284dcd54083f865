import { createGraph, GraphError } from "@hypath/core-as";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { watchKernelMemory } from "./support/watch-kernel-memory.js";

function bellmanFord({ nodeCount, edges, directed }, source) {
  const distances = new Array(nodeCount).fill(Infinity);
  distances[source] = 0;
  for (let round = 0; round < nodeCount; round++) {
    for (const [from, to, weight] of edges) {
      distances[to] = Math.min(distances[to], distances[from] + weight);
      if (!directed) distances[from] = Math.min(distances[from], distances[to] + weight);
    }
  }
  return distances;
}

function lightestEdge({ edges, directed }, a, b) {
  const joining = edges.filter(([from, to]) => (from === a && to === b) || (!directed && from === b && to === a));
  return Math.min(...joining.map((edge) => edge[2]));
}

const specs = fc.integer({ min: 1, max: 30 }).chain((nodeCount) => {
  const node = fc.nat(nodeCount - 1);
  const weight = fc.oneof(fc.nat(3), fc.double({ min: 0, max: 100, noNaN: true }));
  const edges = fc.array(fc.tuple(node, node, weight), { maxLength: 90, size: "max" });
  return fc.record({ nodeCount: fc.constant(nodeCount), edges, directed: fc.boolean() });
});

/** Node k of a chain is k from node 0; the heavy spokes from node 0 fill the heap with stale entries. */
function chainWithSpokes(nodeCount) {
  const chain = Array.from({ length: nodeCount - 1 }, (_, k) => [k, k + 1, 1]);
  const spokes = chain.map(([, k]) => [0, k, k + ((k * 7919) % 1000) + 1]);
  return { nodeCount, edges: [...chain, ...spokes] };
}

describe("createGraph", () => {
  test("agrees with Bellman–Ford, and its paths weigh what it says", () => {
    const property = fc.property(specs, (spec) => {
      const graph = createGraph(spec);
      const expected = bellmanFord(spec, 0);
      expect([...graph.distancesFrom(0)]).toEqual(expected);
      for (const [to, distance] of expected.entries()) {
        const found = graph.shortestPath(0, to);
        expect(found === null).toBe(distance === Infinity);
        if (found === null) continue;
        const { path } = found;
        const weight = path.slice(1).reduce((sum, node, k) => sum + lightestEdge(spec, path[k], node), 0);
        expect([found.distance, weight, path[0], path.at(-1)]).toEqual([distance, distance, 0, to]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("takes columns, and keeps its own copy", () => {
    const edges = { from: Int32Array.of(0, 1, 0), to: Int32Array.of(1, 2, 2), weight: Float64Array.of(1, 2, 4) };
    const graph = createGraph({ nodeCount: 3, edges });
    edges.weight.fill(9);
    expect(graph.shortestPath(2, 0)).toEqual({ distance: 3, path: [2, 1, 0] });
  });

  test("small and large graphs can be queried in turn", () => {
    const graphs = [10, 700, 50_000].map((size) => createGraph(chainWithSpokes(size)));
    for (const graph of [...graphs, ...graphs]) {
      expect(graph.distancesFrom(0).every((distance, node) => distance === node)).toBe(true);
    }
  });

  test("memory does not grow over 10,000 queries", async () => {
    const bytes = watchKernelMemory();
    vi.resetModules();
    const fresh = await import("@hypath/core-as");
    const graphs = [600, 300].map((size) => fresh.createGraph(chainWithSpokes(size)));
    for (const graph of graphs) graph.distancesFrom(0);
    const before = bytes();
    let total = 0;
    for (let query = 0; query < 10_000; query++) total += graphs[query % 2].shortestPath(0, query % 100).distance;
    expect(total).toBe(100 * 4950);
    expect(before).toHaveLength(1);
    expect(bytes()).toEqual(before);
  });

  const withEdges = (...edges) => ({ nodeCount: 2, edges });
  test.each([
    [undefined, "invalid-graph", /nodeCount/],
    [{ nodeCount: 1.5, edges: [] }, "invalid-graph", /1.5/],
    [{ nodeCount: 2 }, "invalid-graph", /edges must be/],
    [{ nodeCount: 2, edges: [], directed: "no" }, "invalid-graph", /directed/],
    [{ nodeCount: 2, edges: { from: [0], to: [], weight: [1] } }, "invalid-graph", /one length/],
    [withEdges([0, 1, 1], [0, 1]), "invalid-graph", /edge 1/],
    [withEdges([0, 2, 1]), "invalid-node", /end of edge 0 is 2/],
    [withEdges(["0", 1, 1]), "invalid-node", /start of edge 0/],
    [withEdges([0, 1, -1]), "invalid-weight", /-1/],
    [withEdges([0, 1, NaN]), "invalid-weight", /NaN/],
    [withEdges([0, 1, 1e308], [0, 1, 1e308]), "invalid-weight", /overflows/],
    [{ nodeCount: 1e9, edges: [] }, "limit-exceeded", /limit is 20000000/],
  ])("refuses %j", (spec, code, message) => {
    expect(() => createGraph(spec)).toThrow(GraphError);
    expect(() => createGraph(spec)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
  });

  test("refuses a query for a node that is not there", () => {
    const graph = createGraph(withEdges([0, 1, 1]));
    expect(() => graph.shortestPath(0, 2)).toThrow(/^to is 2/);
    expect(() => graph.distancesFrom(-1)).toThrow(/^from is -1/);
  });
});
