// A narrow is a place where the clearance is least along the medial axis. The two nearest boundary points are opposite
// there, so the segment between them is a geodesic, and the shortest path between any two of its points.
import { mark, release } from "../arena/arena";
import { Curve } from "../medial/bisector";
import { asConic } from "../medial/conic";
import { HalfEdge } from "../medial/diagram";
import { clamp } from "../medial/scalars";

/** A segment that bends by this angle, as beside a corner that is too flat for a cell, shifts a bound by its square. */
const STRAIGHT: f64 = 1e-8;

/** The parameter of a narrow on an edge, or NaN if it has none. */
export function narrowOn(edge: HalfEdge): f64 {
  const bisector = edge.bisector;
  if (edge.isSpoke) return NaN;
  if (bisector.curve === Curve.Conic) return narrowOnConic(edge);
  if (bisector.curve !== Curve.Linear) {
    const t = clamp(0, edge.low, edge.high);
    return abs(t) <= STRAIGHT * bisector.h ? t : NaN;
  }
  // Between parallel sides any place will do. One near the origin has the most digits.
  const inset = min(bisector.h, (edge.high - edge.low) / 2);
  return abs(bisector.slope) <= STRAIGHT ? clamp(0, edge.low + inset, edge.high - inset) : NaN;
}

/** The edge widens at an angle whose sine is about t (κ₁ + κ₂) / 2. Between concentric circles any place will do. */
function narrowOnConic(edge: HalfEdge): f64 {
  const conic = asConic(edge.bisector);
  if (abs(conic.mean) * conic.period <= STRAIGHT) return (edge.low + edge.high) / 2;
  const t = clamp(0, edge.low, edge.high);
  return conic.mean > 0 && abs(t) * max(conic.mean, sqrt(abs(conic.product))) <= STRAIGHT ? t : NaN;
}

/** The clearance at an edge's narrow, or infinity if it has none. Of equal ones, that on a vertex counts as wider. */
export function widthOfNarrow(edge: HalfEdge): f64 {
  const t = narrowOn(edge);
  if (Number.isNaN(t)) return Infinity;
  const scope = mark();
  const clearance = edge.at(t).h;
  release(scope);
  return t > edge.low && t < edge.high ? clearance : clearance * (1 + STRAIGHT);
}
