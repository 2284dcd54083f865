import { make } from "../arena/arena";
import { List } from "../arena/list";
import { HalfEdge, Vertex } from "../medial/diagram";
import { Place } from "../medial/locate";
import { Pose } from "../medial/pose";
import { Link } from "./link";
import { tautString } from "./taut-string";

/** The place where a path leaves a cell through an edge of its outline. A larger t is further to the path's right. */
@unmanaged
export class Gate extends Place {
  /** Set when Newton's method has nothing left to do here. */
  calm: bool;
  /** The same point as a place of the next cell. */
  entry: Place;
  /** The leg is the geodesic across the cell that arrives here. It was last drawn from `legStart`. */
  legStart: Place | null;
  leg: List<Link>;
  legLength: f64;

  /** The vertex of the diagram on which the gate sits, if any. */
  get vertex(): Vertex | null {
    const edge = this.edge;
    return this.t >= edge.high ? edge.end : this.t <= edge.low ? edge.start : null;
  }

  /** True if the leg does not touch the outline. */
  get hasFreeLeg(): bool {
    return this.leg.length === 1 && !this.leg.at(0).edge;
  }

  /** Draws the leg from a place, unless it is drawn already, and returns its length. */
  reachFrom(start: Place, margin: f64): f64 {
    if (start === this.legStart) return this.legLength;
    const leg = tautString(start, this, margin);
    let length: f64 = 0;
    for (let index = 0; index < leg.length; index++) length += leg.at(index).length;
    this.leg = leg;
    this.legLength = length;
    this.legStart = start;
    this.calm = false;
    return length;
  }

  /** Makes the entry from the place, and forgets the leg. */
  open(): Gate {
    this.entry = make<Place>();
    placeOnOutline(this.entry, this, this.edge.twin, -this.t);
    this.legStart = null;
    return this;
  }
}

function placeOnOutline(place: Place, pose: Pose, edge: HalfEdge, t: f64): void {
  place.copyFrom(pose);
  place.edge = edge;
  place.t = t;
  place.onOutline = true;
}

export function gateOn(edge: HalfEdge, t: f64): Gate {
  const gate = make<Gate>();
  placeOnOutline(gate, edge.at(t), edge, t);
  return gate.open();
}

/** An end of a path, which need not lie on the outline. */
export function gateAt(place: Place): Gate {
  const gate = make<Gate>();
  placeOnOutline(gate, place, place.edge, place.t);
  gate.onOutline = place.onOutline;
  return gate.open();
}
