// The cells through which the last geodesic crossed a room. The next one starts from them, and is taut much sooner.
import { List } from "../arena/list";
import { Pool } from "../arena/pool";
import { HalfEdge } from "../medial/diagram";
import { Gate, gateOn } from "../taut/gate";

@unmanaged
class Stop {
  t: f64;
  edge: HalfEdge;
}

/** Its stops follow it in memory. The first and the last are over the two portals, and the others are gates. */
@unmanaged
export class Trail {
  count: i32;
  capacity: i32;

  /** The edge over the portal on a side of the passage, as the trail's cell there sees it. */
  edgeAt(side: usize): HalfEdge {
    return this.stop(side === 0 ? 0 : this.count - 1).edge;
  }

  /** Adds the gates of a path that enters on a side. */
  addGates(gates: List<Gate>, side: usize): void {
    for (let index = 1; index < this.count - 1; index++) {
      const stop = this.stop(side === 0 ? index : this.count - 1 - index);
      gates.push(side === 0 ? gateOn(stop.edge, stop.t) : gateOn(stop.edge.twin, -stop.t));
    }
  }

  setEdgeAt(side: usize, edge: HalfEdge): void {
    this.stop(side === 0 ? 0 : this.count - 1).edge = edge;
  }

  /** Sets a gate, counted along a path that enters on a side. */
  setGate(index: i32, gate: Gate, side: usize): void {
    const stop = this.stop(side === 0 ? index + 1 : this.count - 2 - index);
    stop.edge = side === 0 ? gate.edge : gate.edge.twin;
    stop.t = side === 0 ? gate.t : -gate.t;
  }

  private stop(index: i32): Stop {
    return changetype<Stop>(changetype<usize>(this) + 8 + (usize(index) << 4));
  }
}

/** A trail for this many gates, in the old one's place if they fit. Null if the pool cannot spare the memory. */
export function trailFor(old: Trail | null, gateCount: i32, pool: Pool): Trail | null {
  let trail = old;
  if (!trail || trail.capacity < gateCount + 2) {
    const capacity = gateCount + gateCount / 2 + 4;
    const bytes = 8 + (usize(capacity) << 4);
    if (!pool.canSpare(bytes)) return null;
    trail = changetype<Trail>(pool.allocate(bytes));
    trail.capacity = capacity;
  }
  trail.count = gateCount + 2;
  return trail;
}
