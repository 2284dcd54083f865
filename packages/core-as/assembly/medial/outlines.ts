import { make } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { filledList, List, listFor } from "../arena/list";
import { Cell, HalfEdge, Vertex } from "./diagram";
import { Feature, Joint } from "./feature";
import { Front } from "./run-out";
import { NO_CELL } from "./site";

/** Collects the edges of a diagram into the outlines of its cells, which are empty until they are closed. */
@unmanaged
export class Outlines {
  cycle: List<Feature>;
  /** One for each site. */
  cells: List<Cell>;
  /** For each feature, the ends of its part of an outline, which grows both ways from where it was first met. */
  firsts: List<HalfEdge | null>;
  lasts: List<HalfEdge | null>;

  /** Ends a front at the parameter `high`. */
  addEdge(front: Front, high: f64, end: Vertex): HalfEdge {
    const right = front.right;
    const left = front.left;
    const edge = halfEdge(front, this.cellOf(right), front.ball, false);
    const twin = halfEdge(front, this.cellOf(left), end, true);
    edge.twin = twin;
    twin.twin = edge;
    edge.low = front.t;
    twin.low = -max(front.t, high);
    const isLeaf = left === right + 1;
    const standsOnJoint = isLeaf || left - right === this.cycle.length - 1;
    edge.isSpoke = twin.isSpoke = standsOnJoint && this.cycle.at(isLeaf ? right : left).joint === Joint.Spoke;

    const last = this.lasts.at(right);
    if (last) last.next = edge;
    else this.firsts.set(right, edge);
    this.lasts.set(right, edge);
    twin.next = this.firsts.at(left);
    if (!twin.next) this.lasts.set(left, twin);
    this.firsts.set(left, twin);
    return edge;
  }

  /** The cycle enters a hole in the middle of a site. Parts that come before their site's start wait for the end. */
  close(): void {
    const waiting = listFor<i32>(0);
    for (let index = 0; index < this.cycle.length; index++) {
      const feature = this.cycle.at(index);
      if (feature.start === feature.site.start || this.cellOf(index).outline.length > 0) this.appendPart(index);
      else waiting.push(index);
    }
    for (let index = 0; index < waiting.length; index++) this.appendPart(waiting.at(index));
  }

  private cellOf(feature: i32): Cell {
    return this.cells.at(this.cycle.at(feature).site.cell);
  }

  private appendPart(feature: i32): void {
    const outline = this.cellOf(feature).outline;
    let edge = this.firsts.at(feature);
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
}

export function emptyOutlines(cycle: List<Feature>): Outlines {
  const outlines = make<Outlines>();
  outlines.cycle = cycle;
  outlines.cells = listFor<Cell>(cycle.length);
  outlines.firsts = filledList<HalfEdge | null>(cycle.length, null);
  outlines.lasts = filledList<HalfEdge | null>(cycle.length, null);
  for (let index = 0; index < cycle.length; index++) {
    const site = cycle.at(index).site;
    if (site.cell !== NO_CELL) continue;
    const cell = make<Cell>();
    cell.site = site;
    cell.outline = listFor<HalfEdge>(4);
    site.cell = outlines.cells.length;
    outlines.cells.push(cell);
  }
  return outlines;
}

function halfEdge(front: Front, cell: Cell, start: Vertex, isReversed: bool): HalfEdge {
  const edge = make<HalfEdge>();
  edge.bisector = front.bisector;
  edge.cell = cell;
  edge.start = start;
  edge.isReversed = isReversed;
  edge.startX = edge.leave = NaN;
  edge.next = edge.previous = null;
  return edge;
}
