// Joins the two end points to the lattice. Either way an end becomes a list of nodes, each with a cost.
import { norm } from "../boundary/accurate";
import { segmentClear } from "../boundary/visibility";
import { prepareAround } from "./blocks";
import { edgeWeight } from "./edge";
import { Endpoint, FROM, head, source, TO, target } from "./endpoint";
import { boundary, densityOf, distanceOf, isInBox, NONE, stride, xOf, yOf } from "./lattice";
import { reach, settings, tieTolerance } from "./settings";

/** In multiples of h. */
const FURTHEST_SNAP = 64;

/** A link is 16 bytes: the cost (f64), then the node (i32). */
export class Links {
  count: i32 = 0;
  private readonly entries: usize;

  constructor(capacity: i32) {
    this.entries = heap.alloc(16 * capacity);
  }

  add(node: i32, cost: f64): void {
    store<f64>(this.entries + 16 * this.count, cost);
    store<i32>(this.entries + 16 * this.count++, node, 8);
  }

  cost(k: i32): f64 {
    return load<f64>(this.entries + 16 * k);
  }

  node(k: i32): i32 {
    return load<i32>(this.entries + 16 * k, 8);
  }
}

export let sourceLinks = changetype<Links>(0);
export let targetLinks = changetype<Links>(0);
/** The weight of the edge between two inserted ends; infinite if there is none. */
export let directWeight: f64 = 0;
/** The length of the shortest whole path that is known. */
export let shortest: f64 = 0;

export function joinEnds(): void {
  sourceLinks = join(source, FROM, settings.fromX, settings.fromY);
  targetLinks = join(target, TO, settings.toX, settings.toY);
  directWeight = settings.inserts > 0 ? insertedWeight(source, target) : Infinity;
  shortest = directWeight;
}

/** Call this when the distance of one of the target's nodes has fallen. */
export function updateShortest(): void {
  for (let k = 0; k < targetLinks.count; k++) {
    shortest = min(shortest, distanceOf(targetLinks.node(k)) + targetLinks.cost(k));
  }
}

function join(end: Endpoint, id: i32, x: f64, y: f64): Links {
  if (settings.inserts > 0) {
    end.insertAt(id, x, y);
    return insert(end);
  }
  const links = new Links(1);
  const node = snap(x, y);
  if (node === NONE) return links;
  end.moveToNode(node);
  links.add(node, 0);
  return links;
}

function nearestLine(coordinate: f64, origin: f64): i32 {
  return i32(nearest((coordinate - origin) / settings.h) + settings.border);
}

function isNode(column: i32, row: i32): bool {
  if (!isInBox(column, row)) return false;
  prepareAround(column, row);
  return densityOf(row * stride + column) < Infinity;
}

function insert(end: Endpoint): Links {
  const radius = i32(reach() / settings.h) + 1;
  const links = new Links((2 * radius + 1) * (2 * radius + 1));
  const column = nearestLine(end.x, settings.x0);
  const row = nearestLine(end.y, settings.y0);
  for (let j = row - radius; j <= row + radius; j++) {
    for (let i = column - radius; i <= column + radius; i++) {
      if (!isNode(i, j)) continue;
      head.moveTo(i, j);
      const weight = insertedWeight(end, head);
      if (weight < Infinity) links.add(head.node, weight);
    }
  }
  return links;
}

function insertedWeight(end: Endpoint, other: Endpoint): f64 {
  const length = end.separation(other);
  if (length < settings.m * settings.h - settings.slack || length > reach()) return Infinity;
  return edgeWeight(end, other, length, Infinity);
}

/** The nearest node that the point can see. Of tied ones it is the lowest, and then the leftmost. */
function snap(x: f64, y: f64): i32 {
  let node = NONE;
  for (let radius = 1; node === NONE && radius <= FURTHEST_SNAP; radius *= 2) node = snapWithin(x, y, radius);
  return node;
}

function snapWithin(x: f64, y: f64, radius: i32): i32 {
  const column = nearestLine(x, settings.x0);
  const row = nearestLine(y, settings.y0);
  let limit = (f64(radius) + 0.25) * settings.h;
  let node = NONE;
  for (let j = row - radius; j <= row + radius; j++) {
    for (let i = column - radius; i <= column + radius; i++) {
      const gap = norm(xOf(i) - x, yOf(j) - y);
      if (gap >= limit || !isNode(i, j) || !segmentClear(boundary, x, y, xOf(i), yOf(j), settings.margin)) continue;
      limit = gap - tieTolerance() * settings.h;
      node = j * stride + i;
    }
  }
  return node;
}
