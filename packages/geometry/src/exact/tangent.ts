import type { HalfEdge } from "../medial/diagram.js";
import { SideSite } from "../medial/sites.js";
import type { Spot } from "../medial/spot.js";
import { advance, curvatureOf, freeLink, lengthAlong } from "./link.js";

/** The part of a roof edge from `low` to `high`. */
export interface Arc {
  readonly edge: HalfEdge;
  readonly low: number;
  readonly high: number;
}

/** Spots this close in the metric have no direction between them. */
export const COINCIDENT = 3e-13;

const MOST_STEPS = 60;

/**
 * Where a geodesic of the cell from a spot touches an arc that lies ahead of it (sense 1) or behind it (−1).
 * It is an end of the arc if the tangent point lies beyond that end. `guess` is where the search begins.
 */
export function tangentTo(arc: Arc, from: Spot, sense: number, guess: number): number {
  const { edge } = arc;
  const { site } = edge.cell;
  let near = sense > 0 ? arc.low : arc.high;
  let far = sense > 0 ? arc.high : arc.low;
  let nearSeen = false;
  let farSeen = false;
  let t = guess;
  for (let step = 0; step < MOST_STEPS; step++) {
    const spot = edge.at(t);
    const { length, endX, endY } = freeLink(site, from, spot);
    if (length < COINCIDENT) return t;
    // The sine of the angle at which the geodesic runs into the roof, which is 0 at the tangent point.
    const sine = spot.dirX * endY - spot.dirY * endX;
    if (sine > 0) near = t;
    else far = t;
    nearSeen ||= sine > 0;
    farSeen ||= !(sine > 0);
    if (near === far) return t;
    // Model the roof as a circle: the tangent from a point at distance ℓ has length √(ℓ² + 2 ℓ sine / curvature).
    const reach = site instanceof SideSite ? Math.tanh(length) : length;
    const cosine = sense * (spot.dirX * endX + spot.dirY * endY);
    const square = reach * reach + (2 * reach * sine) / curvatureOf(edge, t);
    const move = Math.min(Math.sqrt(Math.max(square, 0)) - reach * cosine, 2 + step * step);
    const next = advance(edge, t, sense * move);
    const settled = Math.abs(move) < 1e-9 * Math.min(1, 1e3 * reach);
    if (sense * (next - near) <= 0) t = settled || !nearSeen ? near : halfway(edge, near, far);
    else if (sense * (far - next) > 0) t = next;
    else t = settled || !farSeen ? far : halfway(edge, near, far);
    if (settled || (nearSeen && farSeen && (t === near || t === far))) return t;
  }
  return t;
}

function halfway(edge: HalfEdge, a: number, b: number): number {
  const low = Math.min(a, b);
  const length = lengthAlong(edge, low, Math.max(a, b));
  return length > 1 ? advance(edge, low, length / 2) : (a + b) / 2;
}
