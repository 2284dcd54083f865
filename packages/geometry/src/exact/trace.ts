import { LinearBisector } from "../medial/bisectors.js";
import { type Cell, type Diagram, DiagramFault, narrowestOn } from "../medial/diagram.js";
import { locate, nearestOn, placeOf, type Sighting, sight } from "../medial/locate.js";
import { Spot } from "../medial/spot.js";
import { norm } from "../numerics/scalars.js";
import type { Point } from "../point.js";
import { Gate, Sleeve } from "./sleeve.js";

/** A route that runs along an edge is not made to cross it at every rounding. */
const LEEWAY = 1e-9;
/** Cells that may meet at one point of a route. */
const MOST_HOPS = 5000;
/** For half a segment, not counting those that end at a crossing. */
const MOST_STRIDES = 3000;
const MOST_CROSSINGS = 2e6;

/** The points of a segment, by their Euclidean distance along it. */
type Course = (s: number) => Spot;

/** The sleeve of a polyline that lies in the diagram's region. */
export function sleeveAlongRoute(diagram: Diagram, route: readonly Point[]): Sleeve {
  const from = locate(diagram, route[0]);
  const tracer = new Tracer({ spot: from.spot, edge: from.edge, excess: 0 });
  for (let index = 1; index < route.length; index++) tracer.follow(route[index - 1], route[index]);
  const to = placeOf(tracer.settled());
  if (!(Math.abs(to.spot.h / locate(diagram, route[route.length - 1]).spot.h - 1) < 1e-13)) {
    throw new DiagramFault("a route ends in the wrong cell");
  }
  return new Sleeve(from, tracer.gates, to);
}

class Tracer {
  readonly gates: Gate[] = [];
  #here: Sighting;

  constructor(start: Sighting) {
    this.#here = start;
  }

  /** Each half is measured from its own end, which may be much nearer to the boundary than the segment is long. */
  follow(start: Point, end: Point): void {
    const x = end[0] - start[0];
    const y = end[1] - start[1];
    const length = norm(x, y);
    if (length === 0) return;
    this.#walk((s) => new Spot(start, (s / length) * x, (s / length) * y, 0, 0, 0), 0, length / 2);
    this.#walk((s) => new Spot(end, (s / length) * x, (s / length) * y, 0, 0, 0), -length / 2, 0);
  }

  /** The last point, once it is in its cell without leeway. */
  settled(): Sighting {
    for (let best = this.#here; ; best = this.#here) {
      if (best.excess <= 8 * Number.EPSILON) return best;
      if (!(sight(best.edge.twin.cell, best.spot).excess < best.excess)) return best;
      this.#cross(best);
    }
  }

  #walk(spotAt: Course, start: number, end: number): void {
    for (let s = start, strides = 0; s < end; ) {
      const { cell } = this.#here.edge;
      const reach = this.#stride(spotAt, s, end);
      let next = firstDip(cell, spotAt, [s, reach]) ?? reach;
      let there = sight(cell, spotAt(next));
      if (there.excess <= LEEWAY && ++strides > MOST_STRIDES) throw new DiagramFault("a route creeps along a wall");
      if (there.excess > LEEWAY) {
        // Only at the very place where the cell is left is the edge overhead sure to be the one that is crossed.
        const width = (LEEWAY * this.#here.spot.h) / 8;
        for (let inside = s, middle = (s + next) / 2; next - inside > width && middle > inside && middle < next; ) {
          const probe = sight(cell, spotAt(middle));
          if (probe.excess > LEEWAY) [next, there] = [middle, probe];
          else inside = middle;
          middle = (inside + next) / 2;
        }
        for (let hop = 0; there.excess > LEEWAY && hop < MOST_HOPS; hop++) there = this.#cross(there);
        if (there.excess > 1e-6) throw new DiagramFault("a route cannot be followed through the cells");
      }
      if (!(next > s) || this.gates.length > MOST_CROSSINGS) throw new DiagramFault("a route leaves the domain");
      this.#here = there;
      s = next;
    }
  }

  /** Half the clearance passes no obstacle. Between two sides the cell is convex, so any stride within it is safe. */
  #stride(spotAt: Course, s: number, end: number): number {
    const { edge, spot } = this.#here;
    if (edge.bisector instanceof LinearBisector) {
      for (let stride = end - s; stride > 4 * spot.h; stride /= 4) {
        const next = stride === end - s ? end : s + stride;
        const there = sight(edge.cell, spotAt(next));
        if (there.edge === edge && there.excess <= LEEWAY) return next;
      }
    }
    return Math.min(end, s + spot.h / 2);
  }

  #cross({ edge, spot }: Sighting): Sighting {
    this.gates.push(new Gate(edge, nearestOn(edge, spot)));
    this.#here = sight(edge.twin.cell, spot);
    return this.#here;
  }
}

/**
 * The first place where a stretch of the course passes over a low point of the roof. The cell of an obstacle that
 * nearly touches the site is a needle, and a stride could otherwise go from one side of it to the other.
 */
function firstDip(cell: Cell, spotAt: Course, [start, end]: readonly number[]): number | undefined {
  const a = sight(cell, spotAt(start));
  const b = sight(cell, spotAt(end));
  let first: number | undefined;
  for (let index = Math.min(a.edge.index, b.edge.index); index <= Math.max(a.edge.index, b.edge.index); index++) {
    const lowest = narrowestOn(cell.roof[index]);
    if (lowest.h === 0 || lowest.h > 0.75 * Math.max(a.spot.h, b.spot.h)) continue;
    const before = cell.site.along(lowest, a.spot);
    const after = cell.site.along(lowest, b.spot);
    const s = start + ((end - start) * before) / (before - after);
    if (s > start && s < (first ?? end) && sight(cell, spotAt(s)).excess > LEEWAY) first = s;
  }
  return first;
}
