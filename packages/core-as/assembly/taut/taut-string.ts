import { mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Diagram, HalfEdge } from "../medial/diagram";
import { Place } from "../medial/locate";
import { Pose, relativeGap, turnBetween } from "../medial/pose";
import { EPSILON } from "../medial/scalars";
import { advanceRoughly } from "./advance";
import { inflections, isConvexBetween, mayBeConcave } from "./edge-curvature";
import { lengthAlong } from "./edge-length";
import { hasHeadroom } from "./headroom";
import { aimedLink, axisLink, COINCIDENT, freeLink, Link, measured } from "./link";
import { Arc, arcOf, tangentTo } from "./tangent";

/** A string does not leave the outline at a corner that is flatter than this: rounding hides the short cut. */
const SMOOTH: f64 = 2e-8;

const MOST_EXCHANGES = 40;

/**
 * The geodesic between two places of one cell, as links of positive length. The outline is a row of arcs that hang
 * down into the cell, so the geodesic is the lower hull of their convex parts in the metric of the cell's site.
 */
export function tautString(from: Place, to: Place, margin: f64): List<Link> {
  const ascends = from.edge === to.edge ? to.t >= from.t : to.edge.index > from.edge.index;
  const links = ascending(ascends ? from : to, ascends ? to : from, margin);
  if (ascends) return links;
  links.reverse();
  for (let index = 0; index < links.length; index++) links.at(index).reverse();
  return links;
}

function ascending(from: Place, to: Place, margin: f64): List<Link> {
  const cell = from.edge.cell;
  const links = listFor<Link>(2);
  const direct = aimedLink(cell.site, from, to, margin);
  if (direct.reach < COINCIDENT) {
    addIfPositive(links, measured(direct));
  } else if (from.edge === to.edge && from.onOutline && to.onOutline && !mayBeConcave(from.edge)) {
    const along = axisLink(from.edge, from, to, from.t, to.t, margin);
    links.push(along.length > 0 ? along : measured(direct));
  } else {
    const contacts = lowerHull(from, to, direct);
    if (contacts.length > 0) thread(links, from, to, contacts, margin);
    else links.push(measured(direct));
  }
  return links;
}

/** An arc on which the string ends is convex, so a direct link that stands off it there does not meet it again. */
function isCleared(edge: HalfEdge, from: Place, to: Place, direct: Link): bool {
  if (edge === from.edge && from.onOutline) {
    const start = edge.at(from.t);
    return direct.startX * start.dirY - direct.startY * start.dirX >= 0;
  }
  if (edge === to.edge && to.onOutline) {
    const end = edge.at(to.t);
    return end.dirX * direct.endY - end.dirY * direct.endX >= 0;
  }
  return false;
}

/** The arcs that the string touches, each from where it is joined to its `departure`. */
function lowerHull(from: Place, to: Place, direct: Link): List<Arc> {
  const contacts = listFor<Arc>(2);
  for (let index = from.edge.index; index <= to.edge.index; index++) {
    const edge = from.edge.cell.outline.at(index);
    const low = edge === from.edge ? from.t : edge.low;
    const high = edge === to.edge ? to.t : edge.high;
    if (!(high > low) || edge.isSpoke) continue;
    if (mayBeConcave(edge)) {
      offerConvexParts(contacts, arcOf(edge, low, high, direct.margin), from);
      continue;
    }
    const isOuter = edge === from.edge || edge === to.edge;
    if (!(isOuter ? isCleared(edge, from, to, direct) : hasHeadroom(direct, edge)))
      offer(contacts, arcOf(edge, low, high, direct.margin), from);
  }
  for (; contacts.length > 0; contacts.pop()) {
    const top = contacts.last;
    top.departure = tangentTo(top, to, -1, top.high);
    if (top.departure > top.low) break;
  }
  return contacts;
}

function offerConvexParts(contacts: List<Arc>, arc: Arc, from: Pose): void {
  const places = inflections(arc.edge, arc.low, arc.high, arc.margin);
  for (let index = 1; index < places.length; index++) {
    const part = arcOf(arc.edge, places.at(index - 1), places.at(index), arc.margin);
    if (isConvexBetween(part.edge, part.low, part.high, part.margin)) offer(contacts, part, from);
  }
}

/** Adds an arc if the string touches it, after dropping the contacts below which it hangs. */
function offer(contacts: List<Arc>, arc: Arc, from: Pose): void {
  for (; contacts.length > 0; contacts.pop()) {
    const top = contacts.last;
    top.departure = top.edge.next === arc.edge ? acrossCorner(top, arc) : bitangent(top, arc);
    if (top.departure !== top.low) break;
  }
  arc.low = contacts.length > 0 ? arc.arrival : tangentTo(arc, from, 1, arc.low);
  if (arc.low < arc.high) contacts.push(arc);
}

/** The common tangent of two neighbouring edges is the same for every string under one margin, so the first edge keeps it. */
function acrossCorner(first: Arc, second: Arc): f64 {
  const edge = first.edge;
  const next = second.edge;
  if (mayBeConcave(edge) || mayBeConcave(next)) return bitangent(first, second);
  if (Number.isNaN(edge.leave)) {
    const whole = arcOf(next, next.low, next.high, first.margin);
    edge.leave = bitangent(arcOf(edge, edge.low, edge.high, first.margin), whole);
    edge.join = whole.arrival;
  }
  if (edge.join > second.high) return bitangent(first, second);
  second.arrival = edge.join;
  return max(first.low, edge.leave);
}

export function forgetTangents(diagram: Diagram): void {
  const edges = diagram.edges;
  for (let index = 0; index < edges.length; index++) edges.at(index).leave = edges.at(index).twin.leave = NaN;
}

/** The angle of the outline's corner between two arcs, or −1 if they do not meet. */
function cornerBetween(first: Arc, second: Arc): f64 {
  const end = first.edge.at(first.high);
  const start = second.edge.at(second.low);
  return relativeGap(end, start) > 1e-9 ? -1 : abs(turnBetween(end, start));
}

/** Where the common tangent leaves the first arc, by taking tangents to and fro. Sets the second's `arrival`. */
function bitangent(first: Arc, second: Arc): f64 {
  const corner = cornerBetween(first, second);
  second.arrival = second.low;
  if (corner >= 0 && corner < SMOOTH) return first.high;
  const scope = mark();
  let leave = corner < 0 ? tangentTo(first, second.edge.at(second.low), -1, first.high) : nearEnd(first, corner);
  for (let exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
    second.arrival = tangentTo(second, first.edge.at(leave), 1, second.arrival);
    const previous = leave;
    leave = tangentTo(first, second.edge.at(second.arrival), -1, leave);
    const moved = lengthAlong(first.edge, min(leave, previous), max(leave, previous), first.margin, 1);
    if (moved < 1e-8 * (corner < 0 ? 0.1 : min(1, 100 * corner))) break;
  }
  release(scope);
  return leave;
}

/** A place from which the arc beyond a corner is in sight. Only at a hollow arc does an edge bend by over 3/2. */
function nearEnd(arc: Arc, corner: f64): f64 {
  const edge = arc.edge;
  let t = max(arc.low, advanceRoughly(edge, arc.high, -corner / 3, arc.margin));
  if (edge.site.radius >= 0) return t;
  while (abs(turnBetween(edge.at(t), edge.at(arc.high))) > corner / 4) t += max((arc.high - t) / 2, EPSILON * abs(t));
  return t;
}

/** Adds the links through the contacts. Neighbours share their pose, so the chain has no gaps. */
function thread(links: List<Link>, from: Place, to: Place, contacts: List<Arc>, margin: f64): void {
  const site = from.edge.site;
  let reached: Pose = from;
  for (let index = 0; index < contacts.length; index++) {
    const arc = contacts.at(index);
    const start = orNearby(arc.edge.at(arc.low), reached);
    addIfPositive(links, freeLink(site, reached, start, margin));
    reached = orNearby(arc.edge.at(arc.departure), to);
    addIfPositive(links, axisLink(arc.edge, start, reached, arc.low, arc.departure, margin));
  }
  addIfPositive(links, freeLink(site, reached, to, margin));
}

function orNearby(pose: Pose, nearby: Pose): Pose {
  return relativeGap(pose, nearby) < COINCIDENT ? nearby : pose;
}

function addIfPositive(links: List<Link>, link: Link): void {
  if (link.length > 0) links.push(link);
}
