// A quick verdict on the edges into one node near the boundary. It leaves close calls to the exact test.
import { ARC, CIRCLE, POINT, SIDE, Site, siteOf } from "../boundary/image";
import { offsetFrom } from "../boundary/site";
import { sitesWithin } from "../boundary/within";
import { Endpoint } from "./endpoint";
import { boundary } from "./lattice";
import { reach, settings } from "./settings";

export const CLEAR = 0;
export const BLOCKED = 1;
export const UNSURE = 2;

/** With more sites than this around a tile, the boundary's index is faster than a list. */
const MAX_WALLS = 24;

/** A side or a puncture as the node sees it: its ends are relative to the node. Other sites are all NaN. */
@unmanaged
class Wall {
  offset: f64;
  normalX: f64;
  normalY: f64;
  ax: f64;
  ay: f64;
  bx: f64;
  by: f64;
}

const WALL_BYTES: usize = offsetof<Wall>();
const sites = memory.data(4 * MAX_WALLS, 4);
const walls = memory.data(i32(WALL_BYTES) * MAX_WALLS, 8);
let siteCount = 0;
let endOfWalls: usize = 0;

export function gatherWalls(x: f64, y: f64, radius: f64): void {
  // An edge may enter a margin without crossing any wall.
  siteCount = settings.margin > 0 ? MAX_WALLS + 1 : sitesWithin(boundary, x, y, radius + reach(), sites, MAX_WALLS);
}

/** Picks the gathered sites that matter to a node. False if there are none, so that all its edges are clear. */
export function faceWalls(node: Endpoint): bool {
  if (siteCount > MAX_WALLS) return true;
  endOfWalls = walls;
  for (let k = 0; k < siteCount; k++) {
    const site = siteOf(boundary, load<i32>(sites + 4 * k));
    if (site.kind === CIRCLE && site.gain > 0) continue;
    const offset =
      site.kind === CIRCLE || site.kind === ARC || site.kind === POINT ? 0 : offsetFrom(site, node.x, node.y);
    // An edge that leaves the domain and comes back does so through a side that has its back to the node.
    if (offset * site.gain < 0.5 * settings.h && abs(offset) < reach() + settings.guard) addWall(site, node, offset);
  }
  return endOfWalls > walls;
}

function addWall(site: Site, node: Endpoint, offset: f64): void {
  const wall = changetype<Wall>(endOfWalls);
  const isSide = site.kind === SIDE;
  wall.offset = offset;
  wall.normalX = isSide ? (site.ay - site.by) / site.length : NaN;
  wall.normalY = isSide ? (site.bx - site.ax) / site.length : NaN;
  wall.ax = isSide || site.kind === POINT ? site.ax - node.x : NaN;
  wall.ay = site.ay - node.y;
  wall.bx = site.bx - node.x;
  wall.by = site.by - node.y;
  endOfWalls += WALL_BYTES;
}

/** On the edge from the node to the point (dx, dy) away from it. */
export function verdictOn(dx: f64, dy: f64, length: f64): i32 {
  if (siteCount > MAX_WALLS) return UNSURE;
  const doubt = 4 * settings.guard;
  let verdict = CLEAR;
  for (let at = walls; at < endOfWalls; at += WALL_BYTES) {
    const wall = changetype<Wall>(at);
    const ofEdge = sides(wall.offset, wall.offset + dx * wall.normalX + dy * wall.normalY, doubt);
    if (ofEdge > 0) continue;
    const ofWall = sides(dx * wall.ay - dy * wall.ax, dx * wall.by - dy * wall.bx, doubt * length);
    if (ofWall > 0) continue;
    if (ofEdge < 0 && ofWall < 0) return BLOCKED;
    verdict = UNSURE;
  }
  return verdict;
}

/** Positive if two offsets from a line are on one side of it, negative if on opposite sides, and 0 if in doubt. */
function sides(a: f64, b: f64, doubt: f64): f64 {
  return abs(a) > doubt && abs(b) > doubt ? copysign(1, a) * b : 0;
}
