import { Fault, fail } from "../arena/fault";
import { List } from "../arena/list";
import { Bisector, Curve } from "./bisector";
import { Pose } from "./pose";
import { RunBoxes } from "./run-boxes";
import { Site, sameSite } from "./site";

/**
 * The Voronoi diagram of a region's sites: its medial axis, together with the spokes that part a side from its corner.
 */
@unmanaged
export class Diagram {
  cells: List<Cell>;
  /** One of each pair of twins, in the order in which they lie in memory. */
  edges: List<HalfEdge>;
  tree: RunBoxes;
  vertexCount: i32;

  get isDisk(): bool {
    const cells = this.cells;
    for (let index = 1; index < cells.length; index++)
      if (!sameSite(cells.at(0).site, cells.at(index).site)) return false;
    return true;
  }
}

/**
 * The points nearest to one site. The outline is in walking order, with the cell on its right: it rises from
 * the start of the site and comes down at its end.
 */
@unmanaged
export class Cell {
  site: Site;
  outline: List<HalfEdge>;
}

/** The ball where edges meet. */
@unmanaged
export class Vertex extends Pose {
  number: i32;
}

/** An edge as one of its two cells sees it. The twin has the opposite parameter. */
@unmanaged
export class HalfEdge {
  low: f64;
  /** The direction at the start, or NaN until it is needed. */
  startX: f64;
  startY: f64;
  /** Where a string that cuts the corner to the next edge leaves this one and joins that, or NaN until it is needed. */
  leave: f64;
  join: f64;
  bisector: Bisector;
  cell: Cell;
  twin: HalfEdge;
  start: Vertex;
  next: HalfEdge | null;
  previous: HalfEdge | null;
  /** The place in the cell's outline. */
  index: i32;
  /** Spokes are not part of the medial axis. */
  isSpoke: bool;
  /** Set if the parameter is the opposite of the bisector's. */
  isReversed: bool;

  get high(): f64 {
    return -this.twin.low;
  }

  get sense(): f64 {
    return this.isReversed ? -1 : 1;
  }

  get site(): Site {
    return this.cell.site;
  }

  get end(): Vertex {
    return this.twin.start;
  }

  /** The ball at t, facing along the outline. All edges that meet at a vertex put it at the very same place. */
  at(t: f64): Pose {
    if (t > this.low && t < this.high) return this.bisector.at(this.sense * t, this.sense);
    return t <= this.low ? this.atStart(1) : this.twin.atStart(-1);
  }

  parameterOf(pose: Pose): f64 {
    return this.sense * this.bisector.parameterOf(pose);
  }

  /** The least clearance between two parameters. */
  leastBetween(low: f64, high: f64): f64 {
    const bisector = this.bisector;
    const least = min(this.clearanceAt(low), this.clearanceAt(high));
    return low < 0 && high > 0 && bisector.curve !== Curve.Linear ? min(least, bisector.clearanceAt(0)) : least;
  }

  clearanceAt(t: f64): f64 {
    return t <= this.low ? this.start.h : t >= this.high ? this.end.h : this.bisector.clearanceAt(this.sense * t);
  }

  private atStart(sense: f64): Pose {
    if (Number.isNaN(this.startX)) {
      const ball = this.bisector.at(this.sense * this.low, this.sense);
      this.startX = ball.dirX;
      this.startY = ball.dirY;
    }
    return this.start.facing(sense * this.startX, sense * this.startY);
  }
}

/** The neighbour of an edge at a vertex that is not on the boundary. */
export function inner(neighbour: HalfEdge | null): HalfEdge {
  if (!neighbour) fail(Fault.LostPath);
  return neighbour as HalfEdge;
}
