import { LinearBisector } from "../medial/bisectors.js";
import { type Diagram, DiagramFault } from "../medial/diagram.js";
import { locate, nearestOn, placeOf, type Sighting, sight } from "../medial/locate.js";
import { Spot } from "../medial/spot.js";
import { norm } from "../numerics/scalars.js";
import type { Point } from "../point.js";
import { Gate, Sleeve } from "./sleeve.js";

/** A route that runs along an edge is not made to cross it at every rounding. */
const LEEWAY = 1e-9;
const MOST_CROSSINGS = 2e6;

/** The sleeve of a polyline that lies in the diagram's region. */
export function sleeveAlongRoute(diagram: Diagram, route: readonly Point[]): Sleeve {
  const from = locate(diagram, route[0]);
  const tracer = new Tracer({ spot: from.spot, edge: from.edge, excess: 0 });
  for (let index = 1; index < route.length; index++) tracer.follow(route[index - 1], route[index]);
  return new Sleeve(from, tracer.gates, placeOf(tracer.settled()));
}

class Tracer {
  readonly gates: Gate[] = [];
  #here: Sighting;

  constructor(start: Sighting) {
    this.#here = start;
  }

  /** Each half is measured from its own end, which may be much nearer to the boundary than the segment is long. */
  follow(start: Point, end: Point): void {
    const [x, y] = [end[0] - start[0], end[1] - start[1]];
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

  #walk(spotAt: (s: number) => Spot, start: number, end: number): void {
    for (let s = start; s < end; ) {
      let next = this.#stride(spotAt, s, end);
      let there = sight(this.#here.edge.cell, spotAt(next));
      if (there.excess > LEEWAY) {
        // Find where the cell is left, closely enough to tell by which edge.
        for (let inside = s, halving = 0; halving < 40 && (halving < 4 || !this.#leadsOn(there)); halving++) {
          const middle = (inside + next) / 2;
          const probe = sight(this.#here.edge.cell, spotAt(middle));
          if (probe.excess > LEEWAY) [next, there] = [middle, probe];
          else inside = middle;
        }
        for (let hop = 0; there.excess > LEEWAY && hop < 50; hop++) there = this.#cross(there);
        if (there.excess > 1e-6) throw new DiagramFault("a route cannot be followed through the cells");
      }
      if (!(next > s) || this.gates.length > MOST_CROSSINGS) throw new DiagramFault("a route leaves the domain");
      this.#here = there;
      s = next;
    }
  }

  /** Half the clearance passes no obstacle. Between two sides the cell is convex, so any stride within it is safe. */
  #stride(spotAt: (s: number) => Spot, s: number, end: number): number {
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

  #leadsOn({ edge, spot }: Sighting): boolean {
    return sight(edge.twin.cell, spot).excess <= LEEWAY;
  }

  #cross({ edge, spot }: Sighting): Sighting {
    this.gates.push(new Gate(edge, nearestOn(edge, spot)));
    this.#here = sight(edge.twin.cell, spot);
    return this.#here;
  }
}
