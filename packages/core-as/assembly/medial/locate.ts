import { make } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { listFor } from "../arena/list";
import { Curve } from "./bisector";
import { Cell, Diagram, HalfEdge } from "./diagram";
import { frontOf, nearestTo, searchAmong } from "./feature-search";
import { clamp, EPSILON, norm } from "./scalars";
import { Site } from "./site";
import { chordBetween, pastSpoke, roundingAt, Spot, separation, sineBetween, spotAt } from "./spot";

/** A point of a cell, with the place on the roof straight above it. */
@unmanaged
export class Place extends Spot {
  t: f64;
  edge: HalfEdge;
  /** True if the point is on the roof itself. */
  onRoof: bool;
}

/** A point with its height over the site of a cell, in which it need not lie. */
@unmanaged
class Sighting {
  spot: Spot;
  /** The edge above the point, or the one that parts it from the cell. */
  edge: HalfEdge;
  /** How far the point is outside the cell, relative to its height. It is not positive for a point inside. */
  excess: f64;
}

/** A point with no more excess than this is in the cell, as far as rounding can tell. */
const INSIDE: f64 = 8 * EPSILON;

function sightingOf(spot: Spot, edge: HalfEdge, excess: f64): Sighting {
  const sighting = make<Sighting>();
  sighting.spot = spot;
  sighting.edge = edge;
  sighting.excess = excess;
  return sighting;
}

function sight(cell: Cell, point: Spot): Sighting {
  const site = cell.site;
  const roof = cell.roof;
  const spot = site.above(point);
  if (!(spot.h > 0)) return sightingOf(spot, site.along(site.start, spot) < 0 ? roof.at(0) : roof.last, 1);
  const before = -beyond(site.start, spot, site);
  const after = beyond(site.end, spot, site);
  // The two ends of a round site may have opposite normals, so the nearer one counts.
  const nearStart = site.isSide ? before > after : site.facesStart(spot.dirX, spot.dirY);
  const outside = nearStart ? before : after;
  let low = i32(roof.at(0).isSpoke);
  let high = roof.length - 1 - i32(roof.last.isSpoke);
  // The cell of a hollow arc may be a whole sector, with spokes alone.
  if (low > high) return sightingOf(spot, nearStart ? roof.at(0) : roof.last, outside);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (site.along(roof.at(middle).end, spot) > 0) low = middle + 1;
    else high = middle;
  }
  const overRoof = excessOver(roof.at(low), spot);
  // A point on the line of a spoke may be past it by rounding, and yet far above the roof.
  if (outside > 0 && outside > overRoof) return sightingOf(spot, nearStart ? roof.at(0) : roof.last, outside);
  return sightingOf(spot, roof.at(low), overRoof);
}

/**
 * The cell of a point beside a side is a needle, in which the two distances hardly differ. So over a parabola the
 * excess is measured from the roof's height H, and scaled by the sine √(p / 2H) of the roof's slant to the spoke.
 */
function excessOver(edge: HalfEdge, spot: Spot): f64 {
  const focus = edge.bisector;
  if (focus.curve !== Curve.Parabola) return 1 - edge.twin.site.heightOf(spot) / spot.h;
  const site = edge.site;
  const sine = site.isSide ? focus.h / norm(site.along(focus, spot), focus.h) : chordBetween(spot, focus) / 2;
  return max<f64>(-1, sine - focus.h / (2 * sine * spot.h));
}

/** How far a spot is past the spoke over a foot, relative to its height. */
function beyond(foot: Spot, spot: Spot, site: Site): f64 {
  if (site.isSide) return pastSpoke(foot, spot) / spot.h;
  return site.radius < 0 ? sineBetween(foot, spot) : sineBetween(spot, foot);
}

/** The cell that holds a point of the region, and the point's place in it. */
export function locate(diagram: Diagram, x: f64, y: f64): Place {
  const features = diagram.tree.features;
  const ball = spotAt(x, y);
  searchAmong(diagram.tree, 0, features.length - 1);
  const nearest = nearestTo(ball);
  ball.h = features.at(nearest).distanceTo(ball);
  return settle(diagram.cells.at(features.at(frontOf(nearest, ball)).site.cell), ball);
}

/** Moves on from a cell that nearly holds a point to the one that does. */
function settle(start: Cell, point: Spot): Place {
  const seen = listFor<Cell>(2);
  let best = sight(start, point);
  seen.push(start);
  for (let cell = best.edge.twin.cell; best.excess > INSIDE && !seen.includes(cell); ) {
    seen.push(cell);
    const sighting = sight(cell, point);
    if (sighting.excess < best.excess) best = sighting;
    cell = sighting.edge.twin.cell;
  }
  if (best.excess > 1e-8) fail(Fault.LostPath);
  return placeUnder(best.edge, best.spot);
}

/** The place of a point that is in an edge's cell, or outside it by rounding only. */
export function placeUnder(edge: HalfEdge, spot: Spot): Place {
  const place = make<Place>();
  place.copyFrom(spot);
  place.edge = edge;
  place.t = nearestOn(edge, spot);
  const ball = edge.at(place.t);
  place.onRoof = separation(ball, spot) <= roundingAt(ball);
  const rise = place.onRoof || edge.isSpoke ? 0 : edge.twin.site.riseToTouch(spot);
  if (rise > 0 && rise < Infinity) place.t = nearestOn(edge, spot.raised(rise));
  return place;
}

/** The parameter of the edge's point that is level with a spot. */
function nearestOn(edge: HalfEdge, spot: Spot): f64 {
  return clamp(edge.parameterOf(spot), edge.low, edge.high);
}
