import { type Bisector, LinearBisector } from "./bisectors.js";
import type { FeatureTree } from "./feature-tree.js";
import type { BoundarySite } from "./sites.js";
import type { Spot } from "./spot.js";

/** The Voronoi diagram of a region's sites: its medial axis, together with the spokes that part a side from its corner. */
export interface Diagram {
  readonly cells: ReadonlyMap<BoundarySite, Cell>;
  readonly tree: FeatureTree;
  readonly simplyConnected: boolean;
}

/**
 * The points nearest to one site. The roof is the cell's outline, in walking order with the cell on its right:
 * it rises from the start of the site and comes down at its end.
 */
export interface Cell {
  readonly site: BoundarySite;
  readonly roof: HalfEdge[];
}

/** An edge as one of its two cells sees it. The twin has the opposite parameter. */
export class HalfEdge {
  twin!: HalfEdge;
  /** The place in the cell's roof. */
  index = 0;
  private start: Spot | undefined = undefined;
  private end: Spot | undefined = undefined;

  constructor(
    readonly cell: Cell,
    readonly bisector: Bisector,
    /** 1 if the parameter is the bisector's own, and −1 if it is the opposite. */
    readonly sense: number,
    readonly span: Span,
  ) {}

  get next(): HalfEdge {
    return this.cell.roof[this.index + 1];
  }

  get previous(): HalfEdge {
    return this.cell.roof[this.index - 1];
  }

  /** The ball at t, facing along the roof. All edges that meet at a vertex put it at the very same place. */
  at(t: number): Spot {
    const { sense, span } = this;
    if (t > span.low && t < span.high) return this.bisector.at(sense * t, sense);
    if (t <= span.low) {
      this.start ??= this.atVertex(span.start, span.low);
      return this.start;
    }
    this.end ??= this.atVertex(span.end, span.high);
    return this.end;
  }

  private atVertex(vertex: Spot, t: number): Spot {
    const { dirX, dirY } = this.bisector.at(this.sense * t, this.sense);
    return vertex.facing(dirX, dirY);
  }

  parameterOf(spot: Spot): number {
    return this.sense * this.bisector.parameterOf(spot);
  }
}

/** The part of a bisector that is an edge. A vertex is identified by its ball. */
export interface Span {
  readonly low: number;
  readonly high: number;
  readonly start: Spot;
  readonly end: Spot;
  /** Spokes are not part of the medial axis. */
  readonly spoke: boolean;
}

/** The half-edge for the cell on the right, with its twin set. */
export function edgeBetween(right: Cell, left: Cell, bisector: Bisector, span: Span): HalfEdge {
  const { low, high, start, end, spoke } = span;
  const edge = new HalfEdge(right, bisector, 1, span);
  edge.twin = new HalfEdge(left, bisector, -1, { low: -high, high: -low, start: end, end: start, spoke });
  edge.twin.twin = edge;
  return edge;
}

/** The boundary has details that rounding hides, and the diagram cannot be built or followed there. */
export class DiagramFault extends Error {}

/** The point of least clearance on an edge between sides and points. Only a linear edge is not narrowest at t = 0. */
export function narrowestOn(edge: HalfEdge): Spot {
  const { low, high, start, end } = edge.span;
  if (low * high < 0 && !(edge.bisector instanceof LinearBisector)) return edge.at(0);
  return start.h < end.h ? start : end;
}
