// A region's walks, indexed as a boundary image whose corners are numbered in walking order. A point on a walk has the
// position "corner number + fraction of the step". The points of each walk that are nearest to the two ends are its
// marks. Two feet are rivals if they are on different walks, or if the marks part them: only between rivals can a gap
// lead from one end towards the other, and every other gap opens on a dead end.
import { cross, depthInCircle, norm } from "../boundary/accurate";
import { footOnArc, nearestEndOfArc, normalOfArc, offsetFromArc } from "../boundary/arc";
import { laneOf, squaredBoxDistances } from "../boundary/boxes";
import { ARC, Child, CIRCLE, childOf, headerOf, LEAF, nodeOf, POINT, SIDE, Site, siteOf } from "../boundary/image";
import { distanceTo, footOn } from "../boundary/site";

export const NO_SITE: i32 = -1;
export const STEP_BYTES: usize = 48;
const PARALLEL: f64 = -0.98;
/** In radians. The tangents at a smooth join or a cusp may be crossed by so much. */
const ROUNDED_TURN: f64 = 1e-6;

/** What the image does not say about a step. There is one for each corner number; the loader fills them in. */
@unmanaged
class Step {
  /** For a side or an arc, a point on the tangent that comes in at its start, or NaN. For a part of a circle, its start. */
  x0: f64;
  y0: f64;
  /** A point on the tangent that goes out there, or the part's end. */
  x1: f64;
  y1: f64;
  walk: i32;
  clockwise: i32;
  /** 1 if either tangent is that of an arc, and so is rounded. */
  isRounded: f64;
}

/** A point of the boundary where the distance from a given point has a local minimum. */
@unmanaged
export class Foot {
  distance: f64;
  awayX: f64;
  awayY: f64;
  position: f64;
  site: i32;

  copyFrom(other: Foot): void {
    this.distance = other.distance;
    this.awayX = other.awayX;
    this.awayY = other.awayY;
    this.position = other.position;
    this.site = other.site;
  }
}

const trial = changetype<Foot>(memory.data(40, 8));
export const nearest: Foot = changetype<Foot>(memory.data(40, 8));
export const rival: Foot = changetype<Foot>(memory.data(40, 8));

export let image: usize = 0;
let steps: usize = 0;
/** Four f64 for each walk: the position and the distance of the mark of each end. */
let marks: usize = 0;
let pointX: f64 = 0;
let pointY: f64 = 0;
let nearestWalk = 0;
let lowMark: f64 = 0;
let highMark: f64 = 0;

/** The steps follow the image. */
export function useWalls(address: usize, imageBytes: usize): void {
  image = address;
  steps = address + imageBytes;
}

function stepOf(site: Site): Step {
  return changetype<Step>(steps + <usize>site.cornerA * STEP_BYTES);
}

/** Grows from 0 to 4 with the angle from (ux, uy) to (vx, vy), taken the way that the step runs. */
function sweep(step: Step, ux: f64, uy: f64, vx: f64, vy: f64): f64 {
  const sine = (ux * vy - uy * vx) * (step.clockwise ? -1 : 1);
  const cosine = ux * vx + uy * vy;
  const share = cosine / (abs(sine) + abs(cosine));
  return sine >= 0 ? 1 - share : 3 + share;
}

function standOn(distance: f64, dx: f64, dy: f64, position: f64): bool {
  trial.distance = distance;
  trial.awayX = dx;
  trial.awayY = dy;
  trial.position = position;
  return true;
}

function facesCircle(site: Site, step: Step): bool {
  const depth = depthInCircle(site.ax, site.ay, site.length, pointX, pointY);
  if (depth > 0 === (step.clockwise !== 0)) return false;
  const dx = pointX === site.ax && pointY === site.ay ? step.x0 - site.ax : pointX - site.ax;
  const dy = pointX === site.ax && pointY === site.ay ? step.y0 - site.ay : pointY - site.ay;
  const turn = sweep(step, step.x0 - site.ax, step.y0 - site.ay, dx, dy);
  const isWhole = step.x0 === step.x1 && step.y0 === step.y1;
  if (!isWhole && turn > sweep(step, step.x0 - site.ax, step.y0 - site.ay, step.x1 - site.ax, step.y1 - site.ay))
    return false;
  const outward = copysign(1 / norm(dx, dy), -depth);
  return standOn(abs(depth), dx * outward, dy * outward, site.cornerA + 0.25 * turn);
}

/** True if the walk turns right at a side's start, or back on itself as at the tip of a slit. */
function isReflex(site: Site, step: Step): bool {
  const turn = cross(step.x0, step.y0, site.ax, site.ay, step.x1, step.y1);
  if (step.isRounded === 0) return turn < 0 || (step.x0 === step.x1 && step.y0 === step.y1);
  return turn < ROUNDED_TURN * site.length * norm(site.ax - step.x0, site.ay - step.y0);
}

function facesArc(site: Site): bool {
  if (nearestEndOfArc(site, pointX, pointY) !== 0) return false;
  const offset = offsetFromArc(site, pointX, pointY);
  if (!(offset > 0)) return false;
  const foot = footOnArc(site, pointX, pointY);
  const x = laneOf(foot, 0);
  const y = laneOf(foot, 1);
  const fromStart = norm(x - site.ax, y - site.ay);
  const position = site.cornerA + fromStart / (fromStart + norm(x - site.bx, y - site.by));
  const normal = normalOfArc(site, x, y);
  return standOn(offset, laneOf(normal, 0), laneOf(normal, 1), position);
}

function facesCorner(site: Site, step: Step): bool {
  const dx = pointX - site.ax;
  const dy = pointY - site.ay;
  if (site.kind !== POINT) {
    // A rounded tangent must leave no sliver between a corner and its arc.
    const slack = step.isRounded * ROUNDED_TURN * (abs(dx) + abs(dy));
    const inward = dx * (site.ax - step.x0) + dy * (site.ay - step.y0);
    if (!(inward >= -slack * (abs(site.ax - step.x0) + abs(site.ay - step.y0)))) return false;
    if (site.kind === ARC && dx * (step.x1 - site.ax) + dy * (step.y1 - site.ay) > slack * site.length) return false;
    // Rounding can leave a point between the two sides of a corner that is all but straight.
    const isObtuse = (step.x1 - site.ax) * (site.ax - step.x0) + (step.y1 - site.ay) * (site.ay - step.y0) > 0;
    if (!isReflex(site, step) && !(isObtuse && cross(site.ax, site.ay, step.x1, step.y1, pointX, pointY) > 0))
      return false;
  }
  const distance = norm(dx, dy);
  return standOn(distance, dx / distance, dy / distance, site.cornerA);
}

/** True if the point has a foot on a step or on its first corner, which is then left in `trial`. */
function faces(index: i32): bool {
  const site = siteOf(image, index);
  trial.site = index;
  if (site.kind === CIRCLE) return facesCircle(site, stepOf(site));
  if (site.kind === ARC) return facesArc(site) || facesCorner(site, stepOf(site));
  const sideX = site.bx - site.ax;
  const sideY = site.by - site.ay;
  const along = (pointX - site.ax) * sideX + (pointY - site.ay) * sideY;
  if (along <= 0 && facesCorner(site, stepOf(site))) return true;
  if (along < 0 || site.kind === POINT || (pointX - site.bx) * sideX + (pointY - site.by) * sideY > 0) return false;
  const inverse = 1 / site.length;
  const offset = cross(site.ax, site.ay, site.bx, site.by, pointX, pointY) * inverse;
  return offset > 0 && standOn(offset, -sideY * inverse, sideX * inverse, site.cornerA + along * inverse * inverse);
}

/** Sets the marks of one end, 0 or 1. `table` has room for all walks, and is the same for both ends. */
export function markWalks(table: usize, end: i32, x: f64, y: f64): void {
  marks = table;
  pointX = x;
  pointY = y;
  for (let index = 0; index < headerOf(image).siteCount; index++) {
    if (!faces(index)) continue;
    const mark = marks + (stepOf(siteOf(image, index)).walk << 5) + (end << 4);
    if (trial.distance < load<f64>(mark, 8)) v128.store(mark, f64x2(trial.position, trial.distance));
  }
}

/** True if the whole stretch of the nearest foot's walk is on that foot's side of the marks. */
function isAllied(from: f64, to: f64): bool {
  const position = nearest.position;
  if (position === lowMark || position === highMark) return from === position && to === position;
  if (position > lowMark && position < highMark) return from > lowMark && to < highMark;
  return to < lowMark || from > highMark;
}

function isAlliedRun(child: Child): bool {
  const first = siteOf(image, child.firstSite);
  return (
    child.isRun &&
    stepOf(first).walk === nearestWalk &&
    isAllied(first.cornerA, siteOf(image, child.endSite - 1).cornerA + 1)
  );
}

/** True if the nearest side stands between the point and `trial`. A gap behind a thin wall is none of ours. */
function isHidden(): bool {
  const wall = siteOf(image, nearest.site);
  const approach = trial.awayX * nearest.awayX + trial.awayY * nearest.awayY;
  if (wall.kind !== SIDE || nearest.position === wall.cornerA || approach * trial.distance <= nearest.distance)
    return false;
  const sideways =
    (trial.awayX * (wall.bx - wall.ax) + trial.awayY * (wall.by - wall.ay)) / (wall.length * wall.length);
  const crossing = nearest.position - wall.cornerA - (sideways * nearest.distance) / approach;
  return crossing > 0 && crossing < 1;
}

function isRival(): bool {
  const isOwnWalk = stepOf(siteOf(image, trial.site)).walk === nearestWalk;
  return !(isOwnWalk && isAllied(trial.position, trial.position)) && !isHidden();
}

function descend(index: i32, best: Foot): void {
  const node = nodeOf(image, index);
  const squares = squaredBoxDistances(node, pointX, pointY);
  const nearer = <i32>(laneOf(squares, 1) < laneOf(squares, 0));
  for (let turn = 0; turn < 2 && laneOf(squares, nearer ^ turn) < best.distance * best.distance; turn++) {
    const child = childOf(node, nearer ^ turn);
    if (best === rival && isAlliedRun(child)) continue;
    if (child.node !== LEAF) {
      descend(child.node, best);
      continue;
    }
    for (let site = child.firstSite; site < child.endSite; site++) {
      if (faces(site) && trial.distance < best.distance && (best === nearest || isRival())) best.copyFrom(trial);
    }
  }
}

/** Sets `nearest`, which must be closer than `bound`. */
export function findNearest(x: f64, y: f64, bound: f64): void {
  pointX = x;
  pointY = y;
  nearest.distance = bound;
  nearest.site = NO_SITE;
  descend(0, nearest);
}

/** Sets `rival` to the closest rival of `nearest`, if there is one closer than `bound`. */
export function findRival(bound: f64): bool {
  nearestWalk = stepOf(siteOf(image, nearest.site)).walk;
  const first = load<f64>(marks + (nearestWalk << 5));
  const second = load<f64>(marks + (nearestWalk << 5), 16);
  lowMark = min(first, second);
  highMark = max(first, second);
  rival.distance = bound;
  rival.site = NO_SITE;
  descend(0, rival);
  return rival.site !== NO_SITE;
}

/** Moves `nearest` and `rival` to a point close by. Returns false if either foot has left its step. */
export function followFeet(x: f64, y: f64): bool {
  pointX = x;
  pointY = y;
  if (!faces(nearest.site)) return false;
  nearest.copyFrom(trial);
  if (!faces(rival.site)) return false;
  rival.copyFrom(trial);
  return true;
}

/** From the point of one site that is nearest to (x, y), if that is within reach of the point, to another site. */
function gapFrom(site: Site, x: f64, y: f64, other: Site, reach: f64): f64 {
  const foot = footOn(site, x, y);
  const isNear = norm(laneOf(foot, 0) - pointX, laneOf(foot, 1) - pointY) < reach;
  return isNear ? distanceTo(other, laneOf(foot, 0), laneOf(foot, 1)) : Infinity;
}

/** An upper bound of the gap between the sites of `nearest` and `rival`, within a distance of the point. */
export function gapBetweenRivals(reach: f64): f64 {
  const a = siteOf(image, nearest.site);
  const b = siteOf(image, rival.site);
  const fromA = min(gapFrom(a, b.ax, b.ay, b, reach), gapFrom(a, b.bx, b.by, b, reach));
  return min(fromA, min(gapFrom(b, a.ax, a.ay, a, reach), gapFrom(b, a.bx, a.by, a, reach)));
}

/** The distance from the point to the nearer end of a foot's step. */
function distanceToJoint(foot: Foot): f64 {
  const site = siteOf(image, foot.site);
  if (site.kind !== CIRCLE)
    return min(norm(pointX - site.ax, pointY - site.ay), norm(pointX - site.bx, pointY - site.by));
  const step = stepOf(site);
  return min(norm(pointX - step.x0, pointY - step.y0), norm(pointX - step.x1, pointY - step.y1));
}

/** True if `nearest` and `rival` are opposite each other, on walls that have no opening within this distance. */
export function areCorridorWalls(reach: f64): bool {
  const alignment = nearest.awayX * rival.awayX + nearest.awayY * rival.awayY;
  return alignment < PARALLEL && distanceToJoint(nearest) > reach && distanceToJoint(rival) > reach;
}
