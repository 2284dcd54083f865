import { depthInCircle, norm } from "../boundary/accurate";
import { curvatureOf, lengthOf, nearestEndOfArc, normalOfArc, offsetFromArc } from "../boundary/arc";
import { laneOf, squaredBoxDistances } from "../boundary/boxes";
import { ARC, CIRCLE, childOf, headerOf, LEAF, LINE, nodeOf, SIDE, Site, siteOf } from "../boundary/image";
import { offsetFrom } from "../boundary/site";
import { imageAddress, NO_SITE, SITES_KEPT, Vertex } from "./chain";
import { distanceToBoundary, nearestSite } from "./vicinity";

/** The low part of a position is ignored below this share of the clearance. */
const NEGLIGIBLE: f64 = 2e-14;

// What `siteDistance` leaves behind: the unit gradient of the distance, and the curvature of its level line.
export let awayX: f64 = 0;
export let awayY: f64 = 0;
export let levelCurvature: f64 = 0;

/** The boundary is thickened by this. Every distance to it, and so the clearance, is that much less. */
export let margin: f64 = 0;

export function useMargin(width: f64): void {
  margin = width;
}

/** Positive, also where rounding has put a point within the margin. */
export function beyondMargin(distance: f64): f64 {
  return max(distance - margin, f64.EPSILON * margin);
}

function fromPoint(dx: f64, dy: f64): f64 {
  const distance = norm(dx, dy);
  levelCurvature = distance > 0 ? 1 / distance : 0;
  awayX = dx * levelCurvature;
  awayY = dy * levelCurvature;
  return distance;
}

function fromCircle(site: Site, at: Vertex): f64 {
  fromPoint(at.x - site.ax + at.xLow, at.y - site.ay + at.yLow);
  const height = awayX * at.xLow + awayY * at.yLow - depthInCircle(site.ax, site.ay, site.length, at.x, at.y);
  if (height < 0) {
    awayX = -awayX;
    awayY = -awayY;
    levelCurvature = -levelCurvature;
  }
  return abs(height);
}

function fromArc(site: Site, at: Vertex): f64 {
  const end = nearestEndOfArc(site, at.x, at.y);
  if (end < 0) return fromPoint(at.x - site.ax + at.xLow, at.y - site.ay + at.yLow);
  if (end > 0) return fromPoint(at.x - site.bx + at.xLow, at.y - site.by + at.yLow);
  const normal = normalOfArc(site, at.x, at.y);
  const inverse = lengthOf(normal) > 0 ? 1 / lengthOf(normal) : 0;
  const leftX = f64x2.extract_lane(normal, 0) * inverse;
  const leftY = f64x2.extract_lane(normal, 1) * inverse;
  const offset = offsetFromArc(site, at.x, at.y) + leftX * at.xLow + leftY * at.yLow;
  const sign = copysign(1, offset);
  awayX = sign * leftX;
  awayY = sign * leftY;
  levelCurvature = -sign * curvatureOf(site) * inverse;
  return abs(offset);
}

/** The distance from a vertex's full position to a site's margin. */
export function siteDistance(index: i32, at: Vertex): f64 {
  return beyondMargin(fromSite(index, at));
}

function fromSite(index: i32, at: Vertex): f64 {
  const site = siteOf(imageAddress(), index);
  if (site.kind === CIRCLE) return fromCircle(site, at);
  if (site.kind === ARC) return fromArc(site, at);
  const sideX = site.bx - site.ax;
  const sideY = site.by - site.ay;
  const ax = at.x - site.ax + at.xLow;
  const ay = at.y - site.ay + at.yLow;
  if (site.kind !== LINE && ax * sideX + ay * sideY <= 0) return fromPoint(ax, ay);
  const bx = at.x - site.bx + at.xLow;
  const by = at.y - site.by + at.yLow;
  if (site.kind === SIDE && bx * sideX + by * sideY >= 0) return fromPoint(bx, by);
  const offset = offsetFrom(site, at.x, at.y) + (sideX * at.yLow - sideY * at.xLow) / site.length;
  const leftward = copysign(1 / site.length, offset);
  awayX = -sideY * leftward;
  awayY = sideX * leftward;
  levelCurvature = 0;
  return abs(offset);
}

/** Puts a site first among a vertex's own, and forgets the oldest if need be. */
export function rememberSite(vertex: Vertex, site: i32): void {
  let carried = site;
  for (let slot = 0; slot < SITES_KEPT; slot++) {
    const displaced = vertex.site(slot);
    vertex.setSite(slot, carried);
    if (displaced === site) return;
    carried = displaced;
  }
}

/** Finds a vertex's clearance and its nearest site. */
export function locate(vertex: Vertex): void {
  vertex.clearance = beyondMargin(distanceToBoundary(vertex.x, vertex.y, vertex.site(0)));
  rememberSite(vertex, nearestSite);
  if (abs(vertex.xLow) + abs(vertex.yLow) <= NEGLIGIBLE * vertex.clearance) return;
  let nearest = vertex.site(0);
  vertex.clearance = Infinity;
  for (let slot = 0; slot < SITES_KEPT && vertex.site(slot) !== NO_SITE; slot++) {
    const distance = siteDistance(vertex.site(slot), vertex);
    if (distance >= vertex.clearance) continue;
    vertex.clearance = distance;
    nearest = vertex.site(slot);
  }
  rememberSite(vertex, nearest);
}

/** So little room beyond the clearance is not worth a search. */
const NEARLY_CLEARANCE: f64 = 1.3;

let leastRoom: f64 = 0;

/** Beside a circle, or a corner if the radius is 0. */
function leaveRoom(distance: f64, radius: f64): void {
  const gap = beyondMargin(distance);
  leastRoom = min(leastRoom, max(gap, 2 * sqrt(gap * (radius + margin))));
}

function leaveRoomAtCorner(x: f64, y: f64, at: Vertex): void {
  const dx = at.x - x + at.xLow;
  const dy = at.y - y + at.yLow;
  const reach = leastRoom + margin;
  if (dx * dx + dy * dy <= reach * reach) leaveRoom(norm(dx, dy), 0);
}

function scanForRoom(first: i32, end: i32, at: Vertex): void {
  for (let index = first; index < end; index++) {
    const site = siteOf(imageAddress(), index);
    if (site.kind === CIRCLE) {
      leaveRoom(fromCircle(site, at), site.length);
      continue;
    }
    if (site.kind === ARC) leaveRoom(fromArc(site, at), 1 / abs(curvatureOf(site)));
    if (site.kind !== LINE) leaveRoomAtCorner(site.ax, site.ay, at);
    if (site.kind === SIDE || site.kind === ARC) leaveRoomAtCorner(site.bx, site.by, at);
  }
}

function descendForRoom(index: i32, at: Vertex): void {
  const node = nodeOf(imageAddress(), index);
  const squares = squaredBoxDistances(node, at.x, at.y);
  const nearer = <i32>(laneOf(squares, 1) < laneOf(squares, 0));
  for (let turn = 0; turn < 2 && laneOf(squares, nearer ^ turn) < (leastRoom + margin) * (leastRoom + margin); turn++) {
    const child = childOf(node, nearer ^ turn);
    if (child.node === LEAF) scanForRoom(child.firstSite, child.endSite, at);
    else descendForRoom(child.node, at);
  }
}

/**
 * How long an edge may be beside a wall: only a corner or a circle can come between two points inside. This is the
 * distance to the nearest corner, or 2√(d r) for a circle, or `limit` if that is less.
 */
export function roomFromCorners(at: Vertex, limit: f64): f64 {
  leastRoom = limit;
  // No corner is nearer than the boundary, so one of the nearest site often settles it.
  scanForRoom(at.site(0), at.site(0) + 1, at);
  if (leastRoom <= NEARLY_CLEARANCE * at.clearance) return min(leastRoom, at.clearance);
  scanForRoom(0, headerOf(imageAddress()).unboundedCount, at);
  descendForRoom(0, at);
  return leastRoom;
}
