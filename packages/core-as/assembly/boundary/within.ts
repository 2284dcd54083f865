import { laneOf, squaredBoxDistances } from "./boxes";
import { childOf, headerOf, LEAF, nodeOf, siteOf } from "./image";
import { distanceTo } from "./site";

let centerX: f64 = 0;
let centerY: f64 = 0;
let reach: f64 = 0;
let list: usize = 0;
let room = 0;
let found = 0;

function scan(image: usize, first: i32, end: i32): void {
  for (let index = first; index < end; index++) {
    if (distanceTo(siteOf(image, index), centerX, centerY) > reach) continue;
    if (found < room) store<i32>(list + (found << 2), index);
    found++;
  }
}

function descend(image: usize, index: i32): void {
  const node = nodeOf(image, index);
  const squares = squaredBoxDistances(node, centerX, centerY);
  for (let which = 0; which < 2; which++) {
    if (laneOf(squares, which) > reach * reach) continue;
    const child = childOf(node, which);
    if (child.node === LEAF) scan(image, child.firstSite, child.endSite);
    else descend(image, child.node);
  }
}

/** Counts the sites within a radius, and writes the first `capacity` of their numbers to `out` as i32, ascending. */
export function sitesWithin(image: usize, x: f64, y: f64, radius: f64, out: usize, capacity: i32): i32 {
  centerX = x;
  centerY = y;
  reach = radius;
  list = out;
  room = capacity;
  found = 0;
  scan(image, 0, headerOf(image).unboundedCount);
  descend(image, 0);
  return found;
}
