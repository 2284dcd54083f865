import { make, mark, release } from "../arena/arena";
import { HalfEdge } from "../medial/diagram";
import { Pose } from "../medial/pose";
import { advanceRoughly } from "./advance";
import { curvatureOf } from "./edge-curvature";
import { lengthAlong } from "./edge-length";
import { aimedLink, COINCIDENT } from "./link";

/** The part of an outline edge from `low` to `high`. */
@unmanaged
export class Arc {
  low: f64;
  high: f64;
  /** Where a string from the arc before joins it, and where a string leaves it. */
  arrival: f64;
  departure: f64;
  margin: f64;
  edge: HalfEdge;
}

export function arcOf(edge: HalfEdge, low: f64, high: f64, margin: f64): Arc {
  const arc = make<Arc>();
  arc.edge = edge;
  arc.low = low;
  arc.high = high;
  arc.margin = margin;
  return arc;
}

const MOST_STEPS = 60;

/**
 * Where a geodesic of the cell from a pose touches an arc that lies ahead of it (sense 1) or behind it (−1).
 * It is an end of the arc if the tangent point lies beyond that end. `guess` is where the search begins.
 */
export function tangentTo(arc: Arc, from: Pose, sense: f64, guess: f64): f64 {
  const edge = arc.edge;
  const margin = arc.margin;
  const scope = mark();
  let near = sense > 0 ? arc.low : arc.high;
  let far = sense > 0 ? arc.high : arc.low;
  let nearSeen = false;
  let farSeen = false;
  let t = guess;
  for (let step = 0; step < MOST_STEPS; step++) {
    const pose = edge.at(t);
    const link = aimedLink(edge.site, from, pose, margin);
    const reach = link.reach;
    if (reach < COINCIDENT) break;
    // The sine of the angle at which the geodesic runs into the outline, which is 0 at the tangent point.
    const sine = pose.dirX * link.endY - pose.dirY * link.endX;
    if (sine > 0) {
      near = t;
      nearSeen = true;
    } else {
      far = t;
      farSeen = true;
    }
    if (near === far) break;
    // Model the outline as a circle: the tangent from a point at distance ℓ has length √(ℓ² + 2 ℓ sine / curvature).
    const cosine = sense * (pose.dirX * link.endX + pose.dirY * link.endY);
    const square = reach * reach + (2 * reach * sine) / max(1e-300, curvatureOf(edge, t, margin));
    const move = min(sqrt(max(square, 0)) - reach * cosine, f64(2 + step * step));
    const next = advanceRoughly(edge, t, sense * move, margin);
    const settled = abs(move) < 1e-9 * min(1, 1e3 * reach);
    if (sense * (next - near) <= 0) t = settled || !nearSeen ? near : halfway(edge, near, far, margin);
    else if (sense * (far - next) > 0) t = next;
    else t = settled || !farSeen ? far : halfway(edge, near, far, margin);
    if (settled || (nearSeen && farSeen && (t === near || t === far))) break;
  }
  release(scope);
  return t;
}

function halfway(edge: HalfEdge, a: f64, b: f64, margin: f64): f64 {
  const low = min(a, b);
  const length = lengthAlong(edge, low, max(a, b), margin);
  return length > 1 && length < Infinity ? advanceRoughly(edge, low, length / 2, margin) : (a + b) / 2;
}
