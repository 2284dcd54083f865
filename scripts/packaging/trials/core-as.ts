import { createGraph } from "@hypath/core-as";

const graph = createGraph({
  nodeCount: 3,
  edges: [
    [0, 1, 2],
    [1, 2, 1],
    [0, 2, 4],
  ],
});
const distance: number | undefined = graph.shortestPath(0, 2)?.distance;
if (distance !== 3) throw new Error(`the distance is ${distance}`);
