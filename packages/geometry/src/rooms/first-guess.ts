import { NodeQueue } from "../numerics/node-queue.js";
import { separation } from "../point.js";
import type { Bound } from "./bound.js";
import type { Portal } from "./portal.js";
import type { Query, Stop } from "./query.js";
import type { Estimate } from "./sweep.js";

/** The widths are followed to this many times that of the other end, and a little further. */
const OVERSHOOT = 1.5;
/** Further than any place of interest. */
const FAR = 1e100;

/**
 * Some route, and an estimate of the distances from the query's start, by Dijkstra's algorithm over the widths of the
 * rooms. The estimate adds the bounds of the Euclidean and of the quasihyperbolic length.
 */
export function firstGuess({ rooms, from, to }: Query): { stops: Stop[]; estimate: Estimate } {
  const widths = new Map([[from, 0]]);
  const parents = new Map<Portal, Portal>();
  const reached = [from];
  const settled = new Set<Portal>();
  const queue = new NodeQueue();
  let reach = Infinity;
  queue.push(0, 0);
  for (let next = queue.pop(); next !== undefined; next = queue.pop()) {
    const portal = reached[next];
    const width = widths.get(portal) as number;
    if (width >= reach) break;
    if (settled.has(portal)) continue;
    settled.add(portal);
    if (portal === to) {
      reach = OVERSHOOT * width + 2;
      continue;
    }
    for (const { twin: exit } of [...rooms.entrancesBeside(portal), ...(portal.room === to.room ? [to] : [])]) {
      if (exit === portal || exit === portal.twin || settled.has(exit)) continue;
      const further = width + rooms.widthBetween(portal, exit.twin);
      if (further >= (widths.get(exit) ?? Infinity)) continue;
      widths.set(exit, further);
      parents.set(exit, portal);
      queue.push(reached.push(exit) - 1, further);
    }
  }
  const stops: Stop[] = [];
  for (let portal: Portal | undefined = to; portal; portal = parents.get(portal)) stops.unshift({ portal, s: 0 });
  const known = new Map<Portal, Bound[]>();
  const estimate: Estimate = (portal) => {
    if (!known.has(portal)) {
      const width = Math.min(reach, widths.get(portal.twin) ?? Infinity);
      known.set(portal, width < Infinity ? [straightBound(portal, from, rooms.perLength, rooms.perWidth * width)] : []);
    }
    return known.get(portal) as Bound[];
  };
  return { stops, estimate };
}

/**
 * Under a constant plus a multiple of the Euclidean distance from an end. That distance is above its tangent in the
 * offset, and the offset is a concave function of the place on the rising half, and a convex one on the other.
 */
function straightBound(portal: Portal, end: Portal, perLength: number, constant: number): Bound {
  const { middle, half } = portal;
  const gap = separation(middle, end.middle);
  const slope = gap > 0 ? -portal.offsetOf(end.middle) / gap : 0;
  const [rise, near] = [0.75 * half, 1e-3 * half];
  const places = [-FAR, (-half * portal.placeAt(near)) / near / 1.01, 0, portal.placeAt(rise), FAR];
  const values = [-half, -half, 0, rise, rise].map((offset) => constant + perLength * (gap + Math.abs(slope) * offset));
  return slope >= 0 ? { places, values } : { places: places.map((s) => -s).reverse(), values: values.reverse() };
}
