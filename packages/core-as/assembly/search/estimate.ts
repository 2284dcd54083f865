import { make } from "../arena/arena";
import { filledList, List } from "../arena/list";
import { emptyQueue } from "../arena/queue";
import { Label } from "./label";
import { Minorant } from "./minorant";
import { Portal } from "./portal";
import { Query } from "./query";

/**
 * Lower bounds of the distance from one end to the places on all portals. A sweep from the other end steers by them,
 * as in A*. At each place the bound is the least of the portal's labels and its number, and `cap` if that is less.
 */
@unmanaged
export class Estimate {
  cap: f64;
  /** Either may be null. Both go by the portal's number, for the direction away from the end. */
  numbers: List<f64> | null;
  envelopes: List<Label | null> | null;

  /** For a path that goes through a portal towards the end. */
  constantBeyond(portal: Portal): f64 {
    const numbers = this.numbers;
    return portal.isEnd ? 0 : numbers ? min(this.cap, numbers.at(portal.twin.number)) : this.cap;
  }

  labelsBeyond(portal: Portal): Label | null {
    const envelopes = this.envelopes;
    return envelopes && !portal.isEnd ? envelopes.at(portal.twin.number) : null;
  }

  leastBeyond(portal: Portal): f64 {
    let least = this.constantBeyond(portal);
    for (let label = this.labelsBeyond(portal); label; label = (label as Label).rival) {
      least = min(least, ((label as Label).minorant as Minorant).least);
    }
    return least;
  }
}

export function estimateOf(numbers: List<f64> | null, envelopes: List<Label | null> | null, cap: f64): Estimate {
  const estimate = make<Estimate>();
  estimate.numbers = numbers;
  estimate.envelopes = envelopes;
  estimate.cap = cap;
  return estimate;
}

/** The true distance is seldom more than this many times the rough one, and a little. */
const OVERSHOOT: f64 = 1.5;

/** Dijkstra's algorithm over the least distances between portals, until it is well past the other end. */
export function roughEstimate(query: Query, from: Portal, to: Portal): Estimate {
  const rooms = query.rooms;
  const distances = filledList<f64>(rooms.portals.length, Infinity);
  const queue = emptyQueue<Portal>();
  let reach = Infinity;
  queue.push(0, from);
  while (queue.leastKey < reach) {
    const distance = queue.leastKey;
    const portal = queue.pop();
    if (!portal.isEnd && distance > distances.at(portal.number)) continue;
    if (portal.room === to.room) reach = min(reach, OVERSHOOT * (distance + query.entry(portal, to).least) + 2);
    const entrances = rooms.entrancesBeside(portal);
    for (let index = 0; index < entrances.length; index++) {
      const exit = entrances.at(index).twin;
      if (exit === portal || exit === portal.twin || distances.at(exit.number) <= distance) continue;
      const further = distance + max<f64>(0, query.entry(portal, exit.twin).least);
      if (!(further < distances.at(exit.number))) continue;
      distances.set(exit.number, further);
      queue.push(further, exit);
    }
  }
  return estimateOf(distances, null, reach);
}
