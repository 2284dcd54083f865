// Collects the edges of a diagram into the outlines of its cells.
import { make } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { filledList, List, listFor } from "../arena/list";
import { Cell, HalfEdge, Vertex } from "./diagram";
import { Feature, Joint } from "./feature";
import { Front } from "./run-out";
import { NO_CELL } from "./site";

let cycle = changetype<List<Feature>>(0);
let cells = changetype<List<Cell>>(0);
/** For each feature, the ends of its part of an outline, which grows both ways from where the feature was first met. */
let firsts = changetype<List<HalfEdge | null>>(0);
let lasts = changetype<List<HalfEdge | null>>(0);

/** Returns a cell for each site. The outlines are empty until they are closed. */
export function beginOutlines(features: List<Feature>): List<Cell> {
  cycle = features;
  cells = listFor<Cell>(cycle.length);
  firsts = filledList<HalfEdge | null>(cycle.length, null);
  lasts = filledList<HalfEdge | null>(cycle.length, null);
  for (let index = 0; index < cycle.length; index++) {
    const site = cycle.at(index).site;
    if (site.cell !== NO_CELL) continue;
    const cell = make<Cell>();
    cell.site = site;
    cell.outline = listFor<HalfEdge>(4);
    site.cell = cells.length;
    cells.push(cell);
  }
  return cells;
}

/** Ends a front at the parameter `high`. */
export function addEdge(front: Front, high: f64, end: Vertex): HalfEdge {
  const right = front.right;
  const left = front.left;
  const edge = halfEdge(front, right, front.ball, false);
  const twin = halfEdge(front, left, end, true);
  edge.twin = twin;
  twin.twin = edge;
  edge.low = front.t;
  twin.low = -max(front.t, high);
  const isLeaf = left === right + 1;
  const standsOnJoint = isLeaf || left - right === cycle.length - 1;
  edge.isSpoke = twin.isSpoke = standsOnJoint && cycle.at(isLeaf ? right : left).joint === Joint.Spoke;

  const last = lasts.at(right);
  if (last) last.next = edge;
  else firsts.set(right, edge);
  lasts.set(right, edge);
  twin.next = firsts.at(left);
  if (!twin.next) lasts.set(left, twin);
  firsts.set(left, twin);
  return edge;
}

function halfEdge(front: Front, feature: i32, start: Vertex, isReversed: bool): HalfEdge {
  const edge = make<HalfEdge>();
  edge.bisector = front.bisector;
  edge.cell = cellOf(feature);
  edge.start = start;
  edge.isReversed = isReversed;
  edge.startX = edge.leave = NaN;
  edge.next = edge.previous = null;
  return edge;
}

function cellOf(feature: i32): Cell {
  return cells.at(cycle.at(feature).site.cell);
}

/** The cycle enters a hole in the middle of a site. Parts that come before their site's start wait for the end. */
export function closeOutlines(): void {
  const waiting = listFor<i32>(0);
  for (let index = 0; index < cycle.length; index++) {
    const feature = cycle.at(index);
    if (feature.start === feature.site.start || cellOf(index).outline.length > 0) appendPart(index);
    else waiting.push(index);
  }
  for (let index = 0; index < waiting.length; index++) appendPart(waiting.at(index));
}

function appendPart(feature: i32): void {
  const outline = cellOf(feature).outline;
  let edge = firsts.at(feature);
  while (edge) {
    if (outline.length > 0) {
      if (outline.last.end !== edge.start) fail(Fault.Inconsistent);
      edge.previous = outline.last;
      outline.last.next = edge;
    }
    edge.index = outline.length;
    outline.push(edge);
    edge = edge.next;
  }
}
