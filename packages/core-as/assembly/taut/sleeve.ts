import { allocate, bytesOf, copyOf, make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { HalfEdge } from "../medial/diagram";
import { Place, placeUnder } from "../medial/locate";
import { RunBoxes } from "../medial/run-boxes";
import { concavityOf } from "./edge-curvature";
import { Gate, gateAt } from "./gate";
import { COINCIDENT, Link } from "./link";
import { isShortCut } from "./short-cuts";

/** Old legs may take up this much memory, and this much more for each gate. */
const GARBAGE_BYTES: usize = 1 << 20;
const GARBAGE_BYTES_PER_GATE: usize = 2048;

/**
 * A path as the row of cells that it visits. Cells are convex and their edges are geodesics, so the length is a
 * convex function of the gates' places. The last gate is the end point. The sleeve owns all that is made after it.
 */
@unmanaged
export class Sleeve {
  /** Links shorter than this are taken to have no direction. */
  blur: f64;
  /** Gates with less than this 1 − cos of a kink move only to gain length. With 0 the junctions get all their digits. */
  leastKink: f64;
  /** d is the clearance less this. */
  margin: f64;
  boundary: RunBoxes;
  from: Place;
  gates: List<Gate>;
  /** The first and last edges, once the ends are known not to lie on them. */
  firstEdge: HalfEdge | null;
  lastEdge: HalfEdge | null;
  /** The arena's mark after the garbage was last collected. */
  collectedAt: usize;

  /** The place where the leg to a gate starts. */
  startOf(index: i32): Place {
    return index === 0 ? this.from : this.gates.at(index - 1).entry;
  }

  /** Drops needless gates, draws the legs that have changed, and returns the length. */
  redraw(): f64 {
    this.dropUTurns();
    this.dropGatesAtEnds();
    let length: f64 = 0;
    for (let index = 0; index < this.gates.length; index++)
      length += this.gates.at(index).reachFrom(this.startOf(index), this.margin);
    if (mark() - this.collectedAt > GARBAGE_BYTES + GARBAGE_BYTES_PER_GATE * usize(this.gates.length)) this.collect();
    return length;
  }

  /** The last link before a gate that has a direction. */
  arrivingAt(index: i32): Link | null {
    for (let gate = index; gate >= 0; gate--) {
      const leg = this.gates.at(gate).leg;
      for (let link = leg.length - 1; link >= 0; link--) if (leg.at(link).length >= this.blur) return leg.at(link);
    }
    return null;
  }

  /** The first link after a gate that has a direction. */
  leavingFrom(index: i32): Link | null {
    for (let gate = index + 1; gate < this.gates.length; gate++) {
      const leg = this.gates.at(gate).leg;
      for (let link = 0; link < leg.length; link++) if (leg.at(link).length >= this.blur) return leg.at(link);
    }
    return null;
  }

  links(): List<Link> {
    const links = listFor<Link>(2 * this.gates.length);
    for (let gate = 0; gate < this.gates.length; gate++) {
      const leg = this.gates.at(gate).leg;
      for (let link = 0; link < leg.length; link++) links.push(leg.at(link));
    }
    return links;
  }

  /** A geodesic comes back to a cell only across a concave edge. */
  private dropUTurns(): void {
    const gates = this.gates;
    let kept = 0;
    for (let index = 0; index < gates.length; index++) {
      const turnsBack = kept > 0 && index < gates.length - 1 && gates.at(kept - 1).edge.twin === gates.at(index).edge;
      if (turnsBack && !isShortCut(this, kept - 1, index)) kept--;
      else gates.set(kept++, gates.at(index));
    }
    gates.length = kept;
  }

  /** An end point that lies on the first or last edge to be crossed is in the cell beyond it too. */
  private dropGatesAtEnds(): void {
    const gates = this.gates;
    if (gates.length === 1) return;
    if (gates.at(0).edge === this.firstEdge && gates.at(gates.length - 2).edge === this.lastEdge) return;
    for (; gates.length > 1; gates.dropFirst()) {
      const beyond = across(this.from, gates.at(0).edge);
      if (!beyond.onOutline) break;
      if (this.isConcave(gates.at(0), -beyond.t)) return;
      this.from = beyond;
    }
    for (; gates.length > 1; gates.pop()) {
      const before = across(gates.last, gates.at(gates.length - 2).edge.twin);
      if (!before.onOutline) break;
      if (this.isConcave(gates.at(gates.length - 2).entry, -before.t)) return;
      gates.set(gates.length - 2, gateAt(before));
    }
    this.firstEdge = gates.at(0).edge;
    this.lastEdge = gates.length > 1 ? gates.at(gates.length - 2).edge : null;
  }

  /** Of a place's edge, from there to t. */
  private isConcave(place: Place, t: f64): bool {
    return concavityOf(place.edge, min(place.t, t), max(place.t, t), this.margin) > 0;
  }

  /** Moves the gates and the start down to the sleeve itself, frees all else, and draws the same legs again. */
  private collect(): void {
    const count = this.gates.length;
    const floor = changetype<usize>(this) + bytesOf<Sleeve>();
    const copies = mark();
    for (let index = 0; index < count; index++) copyOf(this.gates.at(index));
    copyOf(this.from);
    const bytes = mark() - copies;
    release(floor);
    memory.copy(allocate(bytes), copies, bytes);
    this.from = changetype<Place>(mark() - bytesOf<Place>());
    this.gates = listFor<Gate>(count);
    for (let index = 0; index < count; index++) {
      const gate = changetype<Gate>(floor + usize(index) * bytesOf<Gate>()).open();
      const calm = gate.calm;
      gate.reachFrom(this.startOf(index), this.margin);
      gate.calm = calm;
      this.gates.push(gate);
    }
    this.collectedAt = mark();
  }
}

/** A sleeve with no gates yet. */
export function sleeveFrom(from: Place, boundary: RunBoxes, margin: f64): Sleeve {
  const sleeve = make<Sleeve>();
  sleeve.blur = COINCIDENT;
  sleeve.leastKink = 0;
  sleeve.margin = margin;
  sleeve.boundary = boundary;
  sleeve.from = from;
  sleeve.gates = listFor<Gate>(8);
  sleeve.firstEdge = sleeve.lastEdge = null;
  sleeve.collectedAt = mark();
  return sleeve;
}

function across(end: Place, edge: HalfEdge): Place {
  return placeUnder(edge.twin, edge.twin.site.above(end));
}
