// One point after another is asked for its clearance, each near the last. So the leaves of the boundary's tree that
// meet a ball are listed, and stand in for the tree as long as the points and their nearest sites stay in that ball.
import { norm } from "../boundary/accurate";
import { laneOf, squaredBoxDistances } from "../boundary/boxes";
import { Child, childOf, headerOf, LEAF, nodeOf, siteOf } from "../boundary/image";
import { clearance, lastNearestSite } from "../boundary/nearest";
import { distanceTo } from "../boundary/site";
import { imageAddress } from "./chain";

/** The ball's radius, in clearances of its centre. */
const REACH: f64 = 3;
/** The share of the radius that is relied on. The rest is for rounding. */
const TRUSTED: f64 = 0.99;
/** With more leaves than this, the tree is the quicker. */
const MOST_LEAVES = 12;

const leaves = memory.data(4 * MOST_LEAVES, 4);
let leafCount = 0;
let centerX: f64 = 0;
let centerY: f64 = 0;
let radius: f64 = 0;
let least: f64 = 0;

/** What `distanceToBoundary` leaves behind. */
export let nearestSite: i32 = 0;

/** Call it before each curve, whose boundary may be another. */
export function forgetVicinity(): void {
  leafCount = 0;
  radius = 0;
}

function listLeaves(index: i32): void {
  const node = nodeOf(imageAddress(), index);
  const squares = squaredBoxDistances(node, centerX, centerY);
  for (let which = 0; which < 2 && leafCount <= MOST_LEAVES; which++) {
    if (laneOf(squares, which) > radius * radius) continue;
    const child = childOf(node, which);
    if (child.node !== LEAF) listLeaves(child.node);
    else if (leafCount++ < MOST_LEAVES) store<Child>(leaves + ((leafCount - 1) << 2), child);
  }
}

function scan(first: i32, end: i32, x: f64, y: f64): void {
  for (let index = first; index < end; index++) {
    const distance = distanceTo(siteOf(imageAddress(), index), x, y);
    if (distance >= least) continue;
    least = distance;
    nearestSite = index;
  }
}

function scanLeaves(x: f64, y: f64, guess: i32): void {
  least = Infinity;
  scan(guess, guess + 1, x, y);
  scan(0, headerOf(imageAddress()).unboundedCount, x, y);
  for (let index = 0; index < leafCount; index++) {
    const leaf = load<Child>(leaves + (index << 2));
    // Read from a child's own address, the first lane is that child's box.
    const square = laneOf(squaredBoxDistances(changetype<usize>(leaf), x, y), 0);
    if (square <= least * least) scan(leaf.firstSite, leaf.endSite, x, y);
  }
}

/** `guess` is any site. One that was nearest to a point close by saves time. */
export function distanceToBoundary(x: f64, y: f64, guess: i32): f64 {
  const covered = TRUSTED * radius - norm(x - centerX, y - centerY);
  if (covered > 0 && leafCount <= MOST_LEAVES) {
    scanLeaves(x, y, guess);
    if (least < covered) return least;
  }
  const distance = clearance(imageAddress(), x, y, guess);
  nearestSite = lastNearestSite();
  if (distance < covered) return distance;
  centerX = x;
  centerY = y;
  radius = REACH * distance;
  leafCount = 0;
  listLeaves(0);
  return distance;
}
