// Shortest paths in the graph of the paper's Algorithm 1, which is never built. The loader fills in the settings, calls
// `reserve`, copies the boundary's image there, and calls `start`, `advance` until it is done, and `tracePath`.
import { MinHeap } from "../graph/heap";
import { beginBlocks, readyShare } from "./blocks";
import { beginEdgeSearch, takeNextNode } from "./edge-search";
import { joinEnds, shortest, sourceLinks, targetLinks, updateShortest } from "./ends";
import { beginEnvelopes } from "./envelope";
import { allocateLattice, boundary, stride, tileAt, tileIndex } from "./lattice";
import { MIN_RULE, settings } from "./settings";
import { buildStencil } from "./stencil";
import { beginTileSearch, takeNextTile } from "./tile-search";
import { trail } from "./trace";

export { tracePath } from "./trace";

let queue = changetype<MinHeap>(0);

export function settingsAddress(): usize {
  return changetype<usize>(settings);
}

/** Forgets the last query, even one that a callback broke off. Returns where the boundary's image goes. */
export function reserve(boundaryBytes: usize): usize {
  heap.reset();
  allocateLattice(boundaryBytes);
  return boundary;
}

/** Returns 0, or 1 or 2 if the first or second end cannot be joined to the graph. */
export function start(): i32 {
  buildStencil();
  beginBlocks();
  beginEnvelopes();
  joinEnds();
  queue = new MinHeap();
  if (sourceLinks.count === 0) return shortest < Infinity ? 0 : 1;
  if (targetLinks.count === 0) return shortest < Infinity ? 0 : 2;
  for (let k = 0; k < targetLinks.count; k++) {
    tileAt(tileIndex(targetLinks.node(k) % stride, targetLinks.node(k) / stride)).holdsTarget = true;
  }
  if (settings.rule === MIN_RULE) beginTileSearch(queue);
  else beginEdgeSearch(queue);
  updateShortest();
  return 0;
}

/** Takes up to `budget` entries from the queue. True once the search is over. */
export function advance(budget: i32): bool {
  for (let k = 0; k < budget && queue.size > 0; k++) {
    if (settings.rule === MIN_RULE) takeNextTile();
    else takeNextNode();
  }
  return queue.size === 0;
}

export function progress(): f64 {
  return readyShare();
}

export function distance(): f64 {
  return shortest;
}

export function trailAddress(): usize {
  return trail;
}
