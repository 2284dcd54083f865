import { laneOf, squaredBoxDistances } from "./boxes";
import { childOf, headerOf, LEAF, nodeOf, siteOf } from "./image";
import { distanceTo } from "./site";

let bestSite = 0;
let bestDistance: f64 = 0;

function scan(image: usize, first: i32, end: i32, x: f64, y: f64): void {
  for (let index = first; index < end; index++) {
    const distance = distanceTo(siteOf(image, index), x, y);
    if (distance < bestDistance) {
      bestDistance = distance;
      bestSite = index;
    }
  }
}

function descend(image: usize, index: i32, x: f64, y: f64): void {
  const node = nodeOf(image, index);
  const squares = squaredBoxDistances(node, x, y);
  const nearer = <i32>(f64x2.extract_lane(squares, 1) < f64x2.extract_lane(squares, 0));
  for (let turn = 0; turn < 2; turn++) {
    const which = nearer ^ turn;
    if (laneOf(squares, which) > bestDistance * bestDistance) return;
    const child = childOf(node, which);
    if (child.node === LEAF) scan(image, child.firstSite, child.endSite, x, y);
    else descend(image, child.node, x, y);
  }
}

/** The distance to the boundary. `guess` is any site; one that was nearest to a point close by saves time. */
export function clearance(image: usize, x: f64, y: f64, guess: i32 = 0): f64 {
  bestSite = guess;
  bestDistance = distanceTo(siteOf(image, guess), x, y);
  scan(image, 0, headerOf(image).unboundedCount, x, y);
  descend(image, 0, x, y);
  return bestDistance;
}

/** The site that the last call of `clearance` found nearest. */
export function lastNearestSite(): i32 {
  return bestSite;
}
