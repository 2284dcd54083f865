// What is known of the distance D(s₀, s₁) across a room, between two of its portals. It is a convex function, since
// the room is CAT(0) and the portals are geodesics. So a tangent plane is a lower bound everywhere, for every query.
import { bytesOf, mark, release } from "../arena/arena";
import { Pool } from "../arena/pool";
import { logRatio } from "../medial/elementary";
import { gap, Pose, xOf, yOf } from "../medial/pose";
import { Forest } from "./forest";
import { DEEPEST, flatMinorant } from "./minorant";
import { Plane, Planes, planesIn } from "./planes";
import { Portal } from "./portal";
import { Trail } from "./trail";
import { newTransfer } from "./transfer";

/** A tangent plane outlives its query if no kept one comes about this close to D at its place, and if there is room. */
export const KEPT_PRECISION: f64 = 0.03;
const MOST_KEPT = 28;
const FIRST_CAPACITY = 7;

/** More than the rounding of a bound in closed form, or of one that is held in 32 bits. */
const MARGIN: f64 = 1e-6;

@unmanaged
export class Passage {
  /** Side 0 is the portal with the lesser index. */
  portal0: Portal;
  portal1: Portal;
  kept: Planes;
  /** The kept planes and those of the query with this number. */
  recent: Planes;
  query: i32;
  trail: Trail | null;
  isSolved: bool;

  planes(query: i32): Planes {
    return this.query === query ? this.recent : this.kept;
  }

  sideOf(portal: Portal): usize {
    return usize(portal === this.portal1);
  }

  /** `scratch` is the query's own memory. */
  add(plane: Plane, query: i32, scratch: Pool): void {
    const isKept = this.kept.count < MOST_KEPT && !touchesNear(this.kept, plane.touch0, plane.touch1, KEPT_PRECISION);
    this.isSolved = true;
    if (isKept) {
      this.kept = this.kept.plus(plane, this.portal1.pool);
      entryAt(this.portal1, this.portal0.index).least = roundedDown(leastOf(this.kept));
    } else if (this.query !== query) {
      this.recent = this.kept.copyInto(scratch, this.kept.count + 4);
      this.query = query;
    }
    if (this.query === query) this.recent = this.recent.plus(plane, scratch);
  }
}

/** A guess that some plane is within `precision` of D at a place. D has a curvature of about 1, and less deep down. */
export function touchesNear(planes: Planes, s0: f64, s1: f64, precision: f64): bool {
  const reach = precision * (1 + (s0 * s0 + s1 * s1) / 2);
  for (let plane = planes.first, end = planes.end; plane !== end; plane = plane.next) {
    const off0 = f64(plane.touch0 - f32(s0));
    const off1 = f64(plane.touch1 - f32(s1));
    if (off0 * off0 + off1 * off1 <= reach) return true;
  }
  return false;
}

/** A portal's row has an entry for each portal of its room with a lesser index. */
@unmanaged
export class Entry {
  /** No two places of the two portals are closer. */
  least: f32;
  passage: Passage | null;
}

function entryAt(owner: Portal, index: i32): Entry {
  return changetype<Entry>(owner.row + usize(index) * offsetof<Entry>());
}

export function entryBetween(forest: Forest, a: Portal, b: Portal): Entry {
  const owner = a.index > b.index ? a : b;
  const other = a.index > b.index ? b : a;
  if (!owner.row) {
    owner.row = owner.pool.allocate(usize(owner.index) * offsetof<Entry>());
    memory.fill(owner.row, 0, usize(owner.index) * offsetof<Entry>());
  }
  const entry = entryAt(owner, other.index);
  if (entry.least === 0) entry.least = roundedDown(max(widthBetween(forest, a, b), leastByFeet(a, b)));
  return entry;
}

export function passageBetween(forest: Forest, a: Portal, b: Portal): Passage {
  const entry = entryBetween(forest, a, b);
  const known = entry.passage;
  if (known) return known;
  const owner = a.index > b.index ? a : b;
  const passage = changetype<Passage>(owner.pool.allocate(bytesOf<Passage>()));
  passage.portal0 = owner === a ? b : a;
  passage.portal1 = owner;
  passage.kept = firstPlanes(passage.portal0, owner, entry.least);
  passage.query = 0;
  passage.trail = null;
  passage.isSolved = false;
  entry.passage = passage;
  return passage;
}

/** Never 0, which marks an entry that is not filled in. */
function roundedDown(bound: f64): f32 {
  return f32(max(0, bound) * (1 - MARGIN) - MARGIN * MARGIN);
}

/** A path crosses the spokes under each edge between the two portals, at no more than the edge's clearance. */
function widthBetween(forest: Forest, a: Portal, b: Portal): f64 {
  if (a.edge.bisector === b.edge.bisector) return 0;
  const fork = min(forest.commonAncestor(a.node, b.node).width, min(a.width, b.width));
  return (a.width + b.width) * (1 - 1e-12) - 2 * fork;
}

/**
 * If p and q are the feet of x and y, d grows no faster than the distance from them, so k(x, y) is at least
 * log(|p − q|² / (4 d(x) d(y))). On p's half of a portal d is h e^(∓s), and on the other half k falls no faster than |s|.
 */
function firstPlanes(a: Portal, b: Portal, least: f64): Planes {
  const planes = planesIn(b.pool, FIRST_CAPACITY);
  addPlane(planes, 0, 0, least);
  for (let slopeA: f64 = a.isEnd ? 0 : -1; slopeA < 2; slopeA += 2) {
    for (let slopeB: f64 = b.isEnd ? 0 : -1; slopeB < 2; slopeB += 2) {
      const square = squareBetween(slopeA < 0 ? a.lowFoot : a.highFoot, slopeB < 0 ? b.lowFoot : b.highFoot);
      // The feet are rounded, which matters where they are close.
      const isApart = square > MARGIN * max(a.h, b.h) * max(a.h, b.h);
      if (isApart) addPlane(planes, slopeA, slopeB, logRatio(square, 4 * a.h * b.h) - MARGIN);
    }
  }
  return planes;
}

/** The least value of the mean of two opposite planes of those. */
function leastByFeet(a: Portal, b: Portal): f64 {
  const alike = squareBetween(a.lowFoot, b.lowFoot) * squareBetween(a.highFoot, b.highFoot);
  const crossed = squareBetween(a.lowFoot, b.highFoot) * squareBetween(a.highFoot, b.lowFoot);
  const product = sqrt(max(alike, crossed));
  return product > 4 * a.h * b.h ? logRatio(product, 4 * a.h * b.h) : 0;
}

function squareBetween(p: Pose, q: Pose): f64 {
  const way = gap(p, q);
  return xOf(way) * xOf(way) + yOf(way) * yOf(way);
}

function addPlane(planes: Planes, slope0: f64, slope1: f64, intercept: f64): void {
  const plane = planes.end;
  plane.slope0 = slope0;
  plane.slope1 = slope1;
  plane.intercept = intercept;
  plane.touch0 = plane.touch1 = NaN;
  planes.count++;
}

function leastOf(planes: Planes): f64 {
  const scope = mark();
  const transfer = newTransfer();
  transfer.load(flatMinorant(DEEPEST), planes, 0);
  const least = transfer.least(DEEPEST);
  release(scope);
  return least;
}
