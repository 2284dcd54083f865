// Each node is joined to the points around it of a dyadic lattice whose spacing follows the clearance. A geodesic has a
// local minimum of clearance only in a gap between rivals, so it keeps within a few clearances of a rival or of an end.
// Other points are left out, and a gap or an end at depth ε costs log(1/ε) nodes.
import { norm } from "../boundary/accurate";
import { siteOf } from "../boundary/image";
import { distanceTo } from "../boundary/site";
import { segmentClear } from "../boundary/visibility";
import { addNode, findNode, Node, newNode } from "./nodes";
import {
  areCorridorWalls,
  findNearest,
  findRival,
  followFeet,
  gapBetweenRivals,
  image,
  NO_SITE,
  nearest,
  rival,
} from "./walls";

/** The caller's length of the unit vector (ux, uy) at a point. The loader has checked what it returns. */
declare function callWeight(x: f64, y: f64, clearance: f64, ux: f64, uy: f64): f64;
/** The cost of an edge that meets a thin feature of a formula, and NaN for any other. */
declare function callThinCost(ax: f64, ay: f64, aClearance: f64, bx: f64, by: f64, bClearance: f64, onFloor: bool): f64;
/** True if a square has no thin feature. */
declare function callIsPlain(x: f64, y: f64, clearance: f64, half: f64): bool;
/** Looks for the floor of a thin valley in a square. `callFloor` then gives its coordinates, 0 and 1. */
declare function callFindFloor(x: f64, y: f64, clearance: f64, half: f64): bool;
declare function callFloor(coordinate: i32): f64;

/** Those few clearances. */
const RIVAL_REACH: f64 = 2.6;
const END_REACH: f64 = 2;
/** A node's size is this many to twice as many spacings. From √2 times as many, every other point is left out. */
const SPACINGS_PER_SIZE: f64 = 2.2;
/** In sizes. Being within the clearance, an edge needs no test of visibility. */
const LONGEST_EDGE: f64 = 0.97;
/** A caller's weight is sampled with sizes of this share of the distance from the ends, or between them. */
const CUSTOM_SIZE: f64 = 0.125;
/** No lattice is finer than this share of the coordinates. */
const FINEST_SPACING: f64 = 4 * f64.EPSILON;
/** In sizes. */
const SNAP_DISTANCE: f64 = 0.27;
/** In sizes: half the side of the square in which a valley's floor is sought. These squares cover the plane. */
const FLOOR_REACH: f64 = 0.25;
/** No edge leads to a clearance below this share of its start's. */
const STEEPEST_FALL: f64 = 0.5;
/** In clearances: a corridor is plain this far from its joints and from the ends, and has nodes this near its axis. */
const CORRIDOR_REACH: f64 = 6;
const CORRIDOR_WIDTH: f64 = 0.25;
/** Under a caller's weight, an edge is taken to cost at least this share of the harmonic mean of its ends. */
const LEAST_OF_ENDS: f64 = 0.97;
/** As a share of the margin. */
const DEAD_END_DEPTH: f64 = 0.01;
const MOST_NEIGHBOURS = 256;

/** The query, which the loader fills in. */
@unmanaged
export class Query {
  startX: f64;
  startY: f64;
  endX: f64;
  endY: f64;
  /** No node is further than this from the start. */
  horizon: f64;
  /** The greatest size of a node under a caller's weight, and 0 for the quasihyperbolic weight. */
  customSize: f64;
  /** The graph's error in comparing two routes: this many local units, plus this share of the length where they differ. */
  absoluteSlack: f64;
  relativeSlack: f64;
  /** A lower bound of a caller's weight. */
  leastWeight: f64;
  /** A node is kept away from gaps and ends if its clearance is this share of the greatest size. */
  openShare: f64;
  /** 1 or 0: the weight depends on the direction; it is a formula that may have thin features; floors are sought. */
  isAnisotropic: f64;
  mayBeThin: f64;
  seeksFloors: f64;
  /** The boundary is thickened by this, and a node's clearance is that much less. */
  margin: f64;
}

export const query: Query = changetype<Query>(memory.data(<i32>offsetof<Query>(), 8));
const neighbours = memory.data(4 * MOST_NEIGHBOURS, 4);

function distanceToEnds(x: f64, y: f64): f64 {
  return min(norm(x - query.startX, y - query.startY), norm(x - query.endX, y - query.endY));
}

function greatestSize(x: f64, y: f64): f64 {
  if (query.customSize === 0) return Infinity;
  const chord = norm(query.endX - query.startX, query.endY - query.startY);
  return min(query.customSize, CUSTOM_SIZE * max(chord, distanceToEnds(x, y)));
}

/** The length over which the weight is taken to change little. */
export function sizeOf(node: Node): f64 {
  return min(node.clearance, greatestSize(node.x, node.y));
}

function spacingFor(size: f64): f64 {
  return reinterpret<f64>(reinterpret<u64>(size / SPACINGS_PER_SIZE) & (u64(0x7ff) << 52));
}

/** True if a point, counted in half spacings, is on the lattice for a size of so many spacings. */
function isOnLattice(column: i64, row: i64, spacings: f64): bool {
  if (spacings < Math.SQRT1_2 * SPACINGS_PER_SIZE) return true;
  if (spacings < SPACINGS_PER_SIZE) return ((column + row) & 1) === 0;
  return ((column | row) & 1) === 0 && (spacings < Math.SQRT2 * SPACINGS_PER_SIZE || ((column + row) & 2) === 0);
}

/** False for a point that a finer lattice beside it has brought in. */
function isOnOwnLattice(node: Node): bool {
  const size = sizeOf(node);
  const spacing = spacingFor(size);
  const column = node.x / spacing;
  const row = node.y / spacing;
  return floor(column) === column && floor(row) === row && isOnLattice(2 * <i64>column, 2 * <i64>row, size / spacing);
}

function weightAt(x: f64, y: f64, clearance: f64, ux: f64, uy: f64): f64 {
  return query.customSize > 0 ? callWeight(x, y, clearance, ux, uy) : 1 / clearance;
}

/** Sets a node's weight, which under a tensor is the greatest of any direction, and its anisotropy. */
function weigh(node: Node): void {
  const alongX = weightAt(node.x, node.y, node.clearance, 1, 0);
  node.weight = alongX;
  node.anisotropy = 1;
  if (query.isAnisotropic === 0) return;
  const g = (weightAt(node.x, node.y, node.clearance, 0, 1) / alongX) ** 2;
  const f = (weightAt(node.x, node.y, node.clearance, Math.SQRT1_2, Math.SQRT1_2) / alongX) ** 2 - 0.5 * (1 + g);
  const greatest = 0.5 * (1 + g) + norm(0.5 * (1 - g), f);
  node.weight *= sqrt(greatest);
  node.tensorE = <f32>(1 / greatest);
  node.tensorF = <f32>(f / greatest);
  node.tensorG = <f32>(g / greatest);
  node.anisotropy = <f32>(greatest / sqrt(max(g - f * f, f64.EPSILON * greatest * greatest)));
}

function weightAlong(node: Node, ux: f64, uy: f64): f64 {
  if (query.isAnisotropic === 0) return node.weight;
  return node.weight * sqrt(max(1e-7, node.tensorE * ux * ux + 2 * node.tensorF * ux * uy + node.tensorG * uy * uy));
}

/** The weight around a node, which a thin feature through the node itself does not change. */
export function ambientWeight(node: Node): f64 {
  if (query.mayBeThin === 0 || query.isAnisotropic !== 0) return node.weight;
  if (node.ambient > 0) return node.ambient;
  const reach = 0.3 * sizeOf(node);
  const a = weightAt(node.x + 0.8 * reach, node.y + 0.6 * reach, node.clearance + 0.3 * reach, 1, 0);
  const b = weightAt(node.x - 0.9 * reach, node.y + 0.3 * reach, node.clearance - 0.3 * reach, 1, 0);
  const c = weightAt(node.x + 0.1 * reach, node.y - reach, node.clearance + 0.1 * reach, 1, 0);
  node.ambient = max(min(a, b), min(max(a, b), c));
  return node.ambient;
}

/** Asked once for each node, which saves asking for most of its edges. */
function isPlainAround(node: Node, length: f64): bool {
  const size = sizeOf(node);
  if (node.isPlain === 0) node.isPlain = callIsPlain(node.x, node.y, node.clearance, size) ? 1 : -1;
  return node.isPlain > 0 && length <= size;
}

/** Moves a node onto the floor of a valley that is too thin for the lattice. */
function snapToFloor(node: Node): bool {
  if (!callFindFloor(node.x, node.y, node.clearance, FLOOR_REACH * sizeOf(node))) return false;
  node.x = callFloor(0);
  node.y = callFloor(1);
  node.onFloor = locate(node, 2 * node.clearance);
  if (node.onFloor) weigh(node);
  return true;
}

function finestSpacing(node: Node): f64 {
  return FINEST_SPACING * max(abs(node.x), abs(node.y));
}

function locate(node: Node, bound: f64): bool {
  findNearest(node.x, node.y, bound + query.margin);
  node.clearance = nearest.distance - query.margin;
  node.site = nearest.site;
  node.awayX = <f32>nearest.awayX;
  node.awayY = <f32>nearest.awayY;
  return nearest.site !== NO_SITE && node.clearance > 0;
}

function isInPlainCorridor(node: Node): bool {
  const reach = CORRIDOR_REACH * (0.5 * (nearest.distance + rival.distance) - query.margin);
  return (
    query.customSize === 0 && areCorridorWalls(norm(reach, nearest.distance)) && distanceToEnds(node.x, node.y) > reach
  );
}

/** Moves a node that is next to the medial axis onto it. Beside the axis, a corridor would cost a tenth too much. */
function snapToAxis(node: Node): bool {
  let limit = SNAP_DISTANCE * sizeOf(node);
  let round = 0;
  for (; round < 2 && (round === 0 || followFeet(node.x, node.y)); round++) {
    const dx = nearest.awayX - rival.awayX;
    const dy = nearest.awayY - rival.awayY;
    const square = dx * dx + dy * dy;
    const share = (rival.distance - nearest.distance) / square;
    if (!(square > 0.05 && abs(share) * sqrt(square) < limit)) break;
    node.x += share * dx;
    node.y += share * dy;
    limit *= 0.4;
  }
  if (round === 0) return false;
  node.inCorridor = isInPlainCorridor(node);
  const site = node.site;
  if (locate(node, 1.5 * node.clearance) && node.site === node.rivalSite) node.rivalSite = site;
  return true;
}

/** Deep in a gap that the margin closes, and with no end in there. A cusp would take nodes without number. */
function isInDeadEnd(node: Node): bool {
  const isDeep = node.clearance < DEAD_END_DEPTH * query.margin;
  return (
    isDeep &&
    distanceToEnds(node.x, node.y) > 2 * query.margin &&
    gapBetweenRivals(2 * query.margin) <= 2 * query.margin
  );
}

function examine(node: Node, bound: f64): void {
  if (norm(node.x - query.startX, node.y - query.startY) > query.horizon || !locate(node, bound)) return;
  if (node.clearance < 2 * SPACINGS_PER_SIZE * finestSpacing(node)) return;
  const isOwn = isOnOwnLattice(node);
  const openness = node.clearance / greatestSize(node.x, node.y);
  const isOpen = distanceToEnds(node.x, node.y) < END_REACH * node.clearance || openness > query.openShare;
  const hasRival = findRival((isOwn && !isOpen ? RIVAL_REACH : 1 + 2 * SNAP_DISTANCE) * node.clearance + query.margin);
  if (hasRival && isInDeadEnd(node)) return;
  node.rivalSite = rival.site;
  if (query.mayBeThin !== 0 && query.seeksFloors !== 0 && isOwn && (isOpen || hasRival) && snapToFloor(node)) return;
  const isOnAxis = hasRival && snapToAxis(node);
  const isBesideAxis = hasRival && !isOnAxis && isInPlainCorridor(node);
  if (isOnAxis || (isOwn && !isBesideAxis && (isOpen || hasRival))) weigh(node);
}

/** A lower bound of the distance to the end: the metric j, for the quasihyperbolic weight. */
export function estimateToEnd(node: Node, end: Node): f64 {
  if (query.customSize > 0) return query.leastWeight * norm(end.x - node.x, end.y - node.y);
  const ratio = 1 + norm(end.x - node.x, end.y - node.y) / min(node.clearance, end.clearance);
  // The bits of a double, read as an integer, fall short of its logarithm by at most 0.06.
  return <f64>(reinterpret<i64>(ratio) - (i64(1023) << 52)) * Math.LN2 * f64.EPSILON;
}

/** The node of an end. One that is within rounding of a wall is lifted to where there is a lattice. */
export function endNode(x: f64, y: f64): Node {
  const node = newNode(x, y);
  const lift = 16 * finestSpacing(node);
  if (locate(node, Infinity) && node.clearance < lift) {
    node.x += lift * nearest.awayX;
    node.y += lift * nearest.awayY;
    // In a gap that is itself within rounding of closed, the lift would lead through the opposite wall.
    if (!segmentClear(image, x, y, node.x, node.y, query.margin) || !locate(node, Infinity)) {
      node.x = x;
      node.y = y;
      locate(node, Infinity);
    }
  }
  weigh(node);
  return node;
}

export function isWithinReach(node: Node, other: Node): bool {
  return norm(other.x - node.x, other.y - node.y) <= LONGEST_EDGE * sizeOf(node);
}

export function neighbourAt(index: i32): Node {
  return load<Node>(neighbours + (index << 2));
}

/**
 * Lists the nodes around one, making those that are new if `creates` is set, and returns their number. Towards the
 * wall it takes the finer lattices that are expected there.
 */
export function listNeighbours(node: Node, creates: bool): i32 {
  const size = sizeOf(node);
  const spacing = spacingFor(size);
  if (!(spacing >= finestSpacing(node) && spacing > 0)) return 0;
  const half = 0.5 * spacing;
  const radius = (LONGEST_EDGE * size) / half;
  const column = node.x / half;
  const row = node.y / half;
  const spacings = size / spacing;
  const height = node.clearance / spacing;
  let count = 0;
  for (let i = ceil(column - radius); i <= column + radius; i++) {
    const extent = sqrt(max(0, radius * radius - (i - column) * (i - column)));
    for (let j = ceil(row - extent); j <= row + extent; j++) {
      const rise = 0.5 * ((i - column) * node.awayX + (j - row) * node.awayY);
      if (node.inCorridor && abs(rise) > CORRIDOR_WIDTH * height) continue;
      // In a corridor the lattice must be fine enough for one of its rows to be snapped to the axis.
      const expected = node.inCorridor ? Math.SQRT1_2 * spacings : min(spacings, height + rise);
      if (expected < STEEPEST_FALL * spacings || !isOnLattice(<i64>i, <i64>j, expected)) continue;
      // Adding zero turns −0, which hashes differently, into 0.
      const x = i * half + 0;
      const y = j * half + 0;
      let other = findNode(x, y);
      if (other === null && creates) {
        other = addNode(x, y);
        examine(other, 2 * node.clearance);
      }
      if (other !== null && other.weight > 0 && other !== node) store<Node>(neighbours + (count++ << 2), other);
    }
  }
  return count;
}

/** The weight part of the way from a to b, with the clearance taken from the sites of those two. */
function weightBetween(a: Node, b: Node, share: f64, length: f64): f64 {
  const x = a.x + share * (b.x - a.x);
  const y = a.y + share * (b.y - a.y);
  let clearance = distanceTo(siteOf(image, a.site), x, y);
  if (b.site !== a.site) clearance = min(clearance, distanceTo(siteOf(image, b.site), x, y));
  if (a.rivalSite !== NO_SITE && a.rivalSite !== b.site)
    clearance = min(clearance, distanceTo(siteOf(image, a.rivalSite), x, y));
  clearance -= query.margin;
  return clearance > 0 ? weightAt(x, y, clearance, (b.x - a.x) / length, (b.y - a.y) / length) : Infinity;
}

/**
 * Simpson's rule, on two halves where the weight is far from linear. Infinite if the edge might not be clear, or
 * plainly costs more than `limit`.
 */
export function edgeCost(a: Node, b: Node, limit: f64): f64 {
  const length = norm(b.x - a.x, b.y - a.y);
  if (length > 0.95 * (a.clearance + b.clearance)) return Infinity;
  if (query.leastWeight * length > limit) return Infinity;
  if (length === 0) return 0;
  if (query.mayBeThin !== 0 && !isPlainAround(a, length)) {
    const cost = callThinCost(a.x, a.y, a.clearance, b.x, b.y, b.clearance, a.onFloor && b.onFloor);
    if (!Number.isNaN(cost)) return cost;
  }
  const atA = weightAlong(a, (b.x - a.x) / length, (b.y - a.y) / length);
  const atB = weightAlong(b, (b.x - a.x) / length, (b.y - a.y) / length);
  const ends = atA + atB;
  const least = query.customSize === 0 ? 0.4 * ends : (LEAST_OF_ENDS * 2) / (1 / atA + 1 / atB);
  if (least * length > limit) return Infinity;
  const middle = weightBetween(a, b, 0.5, length);
  if (abs(ends - 2 * middle) < 0.12 * middle) return (length * (ends + 4 * middle)) / 6;
  return (
    (length * (ends + 2 * middle + 4 * (weightBetween(a, b, 0.25, length) + weightBetween(a, b, 0.75, length)))) / 12
  );
}
