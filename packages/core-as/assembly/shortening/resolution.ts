// Samples cannot show that a weight has no thin ridge between them. The enclosure of a formula can.
import { norm } from "../boundary/accurate";
import { deltaX, deltaY, Vertex } from "./chain";

/**
 * By how much the weight may differ from a function that a few samples resolve, over the rectangle that reaches
 * ±(ux, uy) from its centre and `aside` to each side, with a clearance between the two given.
 */
declare function callUnresolved(x: f64, y: f64, ux: f64, uy: f64, aside: f64, least: f64, most: f64): f64;

/** The share of the tolerance that one edge may leave unresolved. */
const NEGLIGIBLE: f64 = 0.01;
/** A move may meet this share of the weight unresolved. */
const UNFELT: f64 = 1e-3;
/** As a share of the coordinates, at which alone the weight can be evaluated. */
const SHORTEST: f64 = 16 * f64.EPSILON;

export let hasEnclosure: bool = false;
/** No edge is longer than this: the width of the finest feature that the caller has declared. */
export let longestEdge: f64 = Infinity;
let tolerance: f64 = 0;

export function useResolution(enclosed: bool, finestFeature: f64, relativeTolerance: f64): void {
  hasEnclosure = enclosed;
  longestEdge = finestFeature;
  tolerance = relativeTolerance;
}

/** Over a part of the segment between two vertices, which is given by its middle and its half. */
export function unresolvedOn(start: Vertex, end: Vertex, middle: Vertex, ux: f64, uy: f64, aside: f64): f64 {
  const length = norm(deltaX(start, end), deltaY(start, end));
  const least = min(start.clearance, end.clearance);
  // d² − |z|² is concave, which bounds the sag. An edge that is longer than its clearance runs along a plain wall.
  const sag = min(0.3 * least, (length * length) / (7 * least));
  const rise = start.site(0) === end.site(0) ? sag : min(0.5 * length, least);
  const half = norm(ux, uy) + aside;
  const low = max(least - min(sag + aside, 0.5 * least), middle.clearance - half);
  const high = min(max(start.clearance, end.clearance) + rise + aside, middle.clearance + half);
  return callUnresolved(middle.x, middle.y, ux, uy, aside, min(low, high), high);
}

const center = changetype<Vertex>(memory.data(<i32>offsetof<Vertex>(), 8));

/** Over the whole segment between two vertices. */
export function unresolvedBetween(start: Vertex, end: Vertex, aside: f64): f64 {
  const ux = 0.5 * deltaX(start, end);
  const uy = 0.5 * deltaY(start, end);
  center.x = start.x + ux;
  center.y = start.y + uy;
  center.clearance = 0.5 * (start.clearance + end.clearance);
  return unresolvedOn(start, end, center, ux, uy, aside);
}

/** True if an edge between two vertices may hide something that matters to a curve of this energy and length. */
export function hidesFeature(start: Vertex, end: Vertex, energy: f64, totalLength: f64): bool {
  if (!hasEnclosure) return false;
  const length = norm(deltaX(start, end), deltaY(start, end));
  if (length < SHORTEST * (abs(start.x) + abs(start.y) + totalLength)) return false;
  return unresolvedBetween(start, end, 0) * length > NEGLIGIBLE * tolerance * energy;
}

/** How far a vertex can move along its way, up to `most`, without stepping into a feature. `rate` is ∂d along the way. */
export function resolvedReach(vertex: Vertex, most: f64, rate: f64): f64 {
  if (!hasEnclosure) return most;
  const d = vertex.clearance;
  const least = SHORTEST * (abs(vertex.x) + abs(vertex.y) + most);
  let reach = min(most, 4 * vertex.reach);
  for (; reach > least; reach *= 0.5) {
    const change = reach * min(1, abs(rate) + reach / d);
    const ux = reach * vertex.wayX;
    const uy = reach * vertex.wayY;
    if (callUnresolved(vertex.x, vertex.y, ux, uy, 0, d - change, d + change) <= UNFELT * vertex.weight) break;
  }
  return reach;
}
