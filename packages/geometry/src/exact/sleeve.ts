import type { HalfEdge } from "../medial/diagram.js";
import { type Place, placeOf } from "../medial/locate.js";
import type { Spot } from "../medial/spot.js";
import type { Link } from "./link.js";
import { COINCIDENT } from "./tangent.js";
import { tautString } from "./taut-string.js";

/** Where a path leaves a cell through an edge of its roof. A larger t is further to the path's right. */
export class Gate {
  readonly exit: Place;
  readonly entry: Place;
  /** The leg that arrives here, and the place from which it was last drawn. */
  leg: Leg = NO_LEG;
  legStart: Place | undefined = undefined;
  /** Set when Newton's method has nothing left to do here. */
  calm = false;

  constructor(
    readonly edge: HalfEdge,
    readonly t: number,
    end?: Place,
  ) {
    this.exit = end ?? { spot: edge.at(t), edge, t, onRoof: true };
    this.entry = { spot: this.exit.spot, edge: edge.twin, t: -t, onRoof: true };
  }

  /** The vertex of the diagram on which the gate sits, if any. */
  get vertex(): Spot | undefined {
    const { low, high, start, end } = this.edge.span;
    return this.t >= high ? end : this.t <= low ? start : undefined;
  }

  /** Draws the leg from a place, unless it is drawn already. */
  reachFrom(start: Place): Leg {
    if (start === this.legStart) return this.leg;
    const links = tautString(start, this.exit);
    let length = 0;
    for (const link of links) length += link.length;
    this.leg = { links, length };
    this.legStart = start;
    this.calm = false;
    return this.leg;
  }
}

/** The geodesic across one cell. */
export interface Leg {
  readonly links: readonly Link[];
  readonly length: number;
}

const NO_LEG: Leg = { links: [], length: 0 };

/**
 * A path as the row of cells that it visits. Cells are convex and their edges are geodesics, so the length is a
 * convex function of the gates' places. The last gate is the end point.
 */
export class Sleeve {
  gates: Gate[];
  /** Links shorter than this are taken to have no direction. */
  blur = COINCIDENT;
  /** How many more legs may be drawn in pulling the path taut. */
  workLeft = 0;
  /** The first and last edges, once the ends are known not to lie on them. */
  #firstEdge: HalfEdge | undefined;
  #lastEdge: HalfEdge | undefined;

  constructor(
    public from: Place,
    crossings: readonly Gate[],
    to: Place,
  ) {
    this.gates = [...crossings, endGate(to)];
  }

  /** The place where the leg to a gate starts. */
  startOf(index: number): Place {
    return index === 0 ? this.from : this.gates[index - 1].entry;
  }

  /** Drops needless gates, draws the legs that have changed, and returns the length. */
  redraw(): number {
    this.#dropUTurns();
    this.#dropGatesAtEnds();
    let length = 0;
    for (let index = 0; index < this.gates.length; index++)
      length += this.gates[index].reachFrom(this.startOf(index)).length;
    return length;
  }

  /** The last link before a gate that has a direction. */
  arrivingAt(index: number): Link | undefined {
    for (let gate = index; gate >= 0; gate--) {
      const { links } = this.gates[gate].leg;
      for (let link = links.length - 1; link >= 0; link--) if (links[link].length >= this.blur) return links[link];
    }
    return undefined;
  }

  /** The first link after a gate that has a direction. */
  leavingFrom(index: number): Link | undefined {
    for (let gate = index + 1; gate < this.gates.length; gate++) {
      for (const link of this.gates[gate].leg.links) if (link.length >= this.blur) return link;
    }
    return undefined;
  }

  links(): Link[] {
    const links: Link[] = [];
    for (const { leg } of this.gates) for (const link of leg.links) links.push(link);
    return links;
  }

  /** A geodesic does not come back to a convex cell. */
  #dropUTurns(): void {
    const { gates } = this;
    let kept = 0;
    for (let index = 0; index < gates.length; index++) {
      const turnsBack = kept > 0 && index < gates.length - 1 && gates[kept - 1].edge.twin === gates[index].edge;
      if (turnsBack) kept--;
      else gates[kept++] = gates[index];
    }
    gates.length = kept;
  }

  /** An end point that lies on the first or last edge to be crossed is in the cell beyond it too. */
  #dropGatesAtEnds(): void {
    const { gates } = this;
    if (gates.length === 1 || (gates[0].edge === this.#firstEdge && gates[gates.length - 2].edge === this.#lastEdge))
      return;
    while (gates.length > 1) {
      const beyond = across(this.from, gates[0].edge);
      if (!beyond) break;
      this.from = beyond;
      gates.shift();
    }
    while (gates.length > 1) {
      const before = across(gates[gates.length - 1].exit, gates[gates.length - 2].edge.twin);
      if (!before) break;
      gates.splice(-2, 2, endGate(before));
    }
    this.#firstEdge = gates[0].edge;
    this.#lastEdge = gates.at(-2)?.edge;
  }
}

function endGate(place: Place): Gate {
  return new Gate(place.edge, place.t, place);
}

function across(end: Place, edge: HalfEdge): Place | undefined {
  const place = placeOf({ spot: edge.twin.cell.site.above(end.spot), edge: edge.twin });
  return place.onRoof ? place : undefined;
}
