// One search is: reserveWalls, begin, searchForward until done, beginBackward, searchBackward until done, finish.
import { query } from "./lattice";
import { beginSearch, end, start } from "./search";
import { linkCount, links, subgraphCount, writeSubgraph } from "./subgraph";
import { markWalks, STEP_BYTES, useWalls } from "./walls";

export { beginBackward, searchBackward, searchForward } from "./search";

/** Five i32: the address and the number of the subgraph's nodes, the same for its links, and the end's number. */
const summary = memory.data(20, 4);

/** Frees all else, and returns where the image and its steps go. The same walls get the same place, untouched. */
export function reserveWalls(imageBytes: usize, stepCount: usize): usize {
  heap.reset();
  const address = heap.alloc(imageBytes + stepCount * STEP_BYTES);
  useWalls(address, imageBytes);
  return address;
}

export function queryAddress(): usize {
  return changetype<usize>(query);
}

export function begin(walkCount: i32): void {
  const marks = heap.alloc(walkCount << 5);
  for (let mark = 0; mark < 2 * walkCount; mark++) v128.store(marks + (mark << 4), f64x2(-1, Infinity));
  markWalks(marks, 0, query.startX, query.startY);
  markWalks(marks, 1, query.endX, query.endY);
  beginSearch();
}

export function finish(): usize {
  store<usize>(summary, writeSubgraph(start));
  store<i32>(summary, subgraphCount, 4);
  store<usize>(summary, links, 8);
  store<usize>(summary, linkCount, 12);
  store<i32>(summary, end.number, 16);
  return summary;
}
