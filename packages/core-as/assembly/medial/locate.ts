import { make } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { listFor } from "../arena/list";
import { Curve } from "./bisector";
import { Cell, Diagram, HalfEdge } from "./diagram";
import { searchIn } from "./feature-search";
import { chordBetween, Pose, pastSpoke, poseAt, roundingAt, separation, sineBetween } from "./pose";
import { clamp, EPSILON, norm } from "./scalars";
import { Site } from "./site";

/** A point of a cell, with the place on the outline straight above it. */
@unmanaged
export class Place extends Pose {
  t: f64;
  edge: HalfEdge;
  /** True if the point is on the outline itself. */
  onOutline: bool;
}

/** A point with its height over the site of a cell, in which it need not lie. */
@unmanaged
class Containment {
  pose: Pose;
  /** The edge above the point, or the one that parts it from the cell. */
  edge: HalfEdge;
  /** How far the point is outside the cell, relative to its height. It is not positive for a point inside. */
  excess: f64;
}

/** A point with no more excess than this is in the cell, as far as rounding can tell. */
const INSIDE: f64 = 8 * EPSILON;

function containmentOf(pose: Pose, edge: HalfEdge, excess: f64): Containment {
  const containment = make<Containment>();
  containment.pose = pose;
  containment.edge = edge;
  containment.excess = excess;
  return containment;
}

function containmentIn(cell: Cell, point: Pose): Containment {
  const site = cell.site;
  const outline = cell.outline;
  const pose = site.above(point);
  if (!(pose.h > 0)) return containmentOf(pose, site.along(site.start, pose) < 0 ? outline.at(0) : outline.last, 1);
  const before = -beyond(site.start, pose, site);
  const after = beyond(site.end, pose, site);
  // The two ends of a round site may have opposite normals, so the nearer one counts.
  const nearStart = site.isSide ? before > after : site.facesStart(pose.dirX, pose.dirY);
  const outside = nearStart ? before : after;
  let low = i32(outline.at(0).isSpoke);
  let high = outline.length - 1 - i32(outline.last.isSpoke);
  // The cell of a hollow arc may be a whole sector, with spokes alone.
  if (low > high) return containmentOf(pose, nearStart ? outline.at(0) : outline.last, outside);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (site.along(outline.at(middle).end, pose) > 0) low = middle + 1;
    else high = middle;
  }
  const overOutline = excessOver(outline.at(low), pose);
  // A point on the line of a spoke may be past it by rounding, and yet far above the outline.
  if (outside > 0 && outside > overOutline)
    return containmentOf(pose, nearStart ? outline.at(0) : outline.last, outside);
  return containmentOf(pose, outline.at(low), overOutline);
}

/**
 * The cell of a point beside a side is a needle, in which the two distances hardly differ. So over a parabola the
 * excess is measured from the edge's height H, and scaled by the sine √(p / 2H) of the edge's slant to the spoke.
 */
function excessOver(edge: HalfEdge, pose: Pose): f64 {
  const focus = edge.bisector;
  if (focus.curve !== Curve.Parabola) return 1 - edge.twin.site.heightOf(pose) / pose.h;
  const site = edge.site;
  const sine = site.isSide ? focus.h / norm(site.along(focus, pose), focus.h) : chordBetween(pose, focus) / 2;
  return max<f64>(-1, sine - focus.h / (2 * sine * pose.h));
}

/** How far a pose is past the spoke over a foot, relative to its height. */
function beyond(foot: Pose, pose: Pose, site: Site): f64 {
  if (site.isSide) return pastSpoke(foot, pose) / pose.h;
  return site.radius < 0 ? sineBetween(foot, pose) : sineBetween(pose, foot);
}

/** The cell that holds a point of the region, and the point's place in it. */
export function locate(diagram: Diagram, x: f64, y: f64): Place {
  const features = diagram.tree.features;
  const ball = poseAt(x, y);
  const search = searchIn(diagram.tree);
  const nearest = search.nearestTo(ball);
  ball.h = features.at(nearest).distanceTo(ball);
  return settle(diagram.cells.at(features.at(search.frontOf(nearest, ball)).site.cell), ball);
}

/** Moves on from a cell that nearly holds a point to the one that does. */
function settle(start: Cell, point: Pose): Place {
  const seen = listFor<Cell>(2);
  let best = containmentIn(start, point);
  seen.push(start);
  for (let cell = best.edge.twin.cell; best.excess > INSIDE && !seen.includes(cell); ) {
    seen.push(cell);
    const containment = containmentIn(cell, point);
    if (containment.excess < best.excess) best = containment;
    cell = containment.edge.twin.cell;
  }
  if (best.excess > 1e-8) fail(Fault.LostPath);
  return placeUnder(best.edge, best.pose);
}

/** The place of a point that is in an edge's cell, or outside it by rounding only. */
export function placeUnder(edge: HalfEdge, pose: Pose): Place {
  const place = make<Place>();
  place.copyFrom(pose);
  place.edge = edge;
  place.t = nearestOn(edge, pose);
  const ball = edge.at(place.t);
  place.onOutline = separation(ball, pose) <= roundingAt(ball);
  const rise = place.onOutline || edge.isSpoke ? 0 : edge.twin.site.riseToTouch(pose);
  if (rise > 0 && rise < Infinity) place.t = nearestOn(edge, pose.raised(rise));
  return place;
}

/** The parameter of the edge's point that is level with a pose. */
function nearestOn(edge: HalfEdge, pose: Pose): f64 {
  return clamp(edge.parameterOf(pose), edge.low, edge.high);
}
