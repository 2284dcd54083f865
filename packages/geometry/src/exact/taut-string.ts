import type { HalfEdge } from "../medial/diagram.js";
import type { Place } from "../medial/locate.js";
import { relativeGap, type Spot } from "../medial/spot.js";
import { angleBetween } from "../numerics/scalars.js";
import { advance, axisLink, freeLink, type Link, lengthAlong, type Stop } from "./link.js";
import { type Arc, COINCIDENT, tangentTo } from "./tangent.js";

/** A string does not leave the roof at a corner that is flatter than this: rounding hides the short cut. */
const SMOOTH = 2e-8;

const MOST_EXCHANGES = 40;

/**
 * The geodesic between two places of one cell, as links of positive length. The roof is a row of convex arcs that
 * hang down into the cell, so the geodesic is their lower convex hull in the metric of the cell's site.
 */
export function tautString(from: Place, to: Place): Link[] {
  const order = to.edge.index - from.edge.index || to.t - from.t;
  if (order >= 0) return ascending(from, to);
  const links = ascending(to, from).reverse();
  return links.map((link) => link.reversed());
}

function ascending(from: Place, to: Place): Link[] {
  const { site, roof } = from.edge.cell;
  const direct = freeLink(site, from.spot, to.spot);
  if (direct.length < COINCIDENT) return positive([direct]);
  if (from.edge === to.edge && from.onRoof && to.onRoof) {
    const along = axisLink(from.edge, from, to);
    return [along.length > 0 ? along : direct];
  }
  const arcs: Arc[] = [];
  for (let index = from.edge.index; index <= to.edge.index; index++) {
    const edge = roof[index];
    const low = edge === from.edge ? from.t : edge.span.low;
    const high = edge === to.edge ? to.t : edge.span.high;
    if (high > low && !edge.span.spoke && !isCleared(edge, from, to, direct)) arcs.push({ edge, low, high });
  }
  if (arcs.length === 0) return [direct];
  return threaded(from, to, lowerHull(from, to, arcs));
}

/** An arc on which the string ends is convex, so a direct link that stands off it there does not meet it again. */
function isCleared(edge: HalfEdge, from: Place, to: Place, direct: Link): boolean {
  if (edge === from.edge && from.onRoof) {
    const { dirX, dirY } = edge.at(from.t);
    return direct.startX * dirY - direct.startY * dirX >= 0;
  }
  if (edge === to.edge && to.onRoof) {
    const { dirX, dirY } = edge.at(to.t);
    return dirX * direct.endY - dirY * direct.endX >= 0;
  }
  return false;
}

/** The parts of the arcs that the string touches, by a scan that drops a contact when a later one hangs lower. */
function lowerHull(from: Place, to: Place, arcs: readonly Arc[]): Arc[] {
  /** Each contact runs from where the string joins it to the end of its arc. */
  const contacts: Arc[] = [];
  const departures: number[] = [];
  for (const arc of arcs) {
    for (;;) {
      const top = contacts.at(-1);
      const { leave, join } = top ? bitangent(top, arc) : { leave: 0, join: tangentTo(arc, from.spot, 1, arc.low) };
      if (top && leave === top.low) {
        contacts.pop();
        continue;
      }
      if (join < arc.high) {
        if (top) departures[contacts.length - 1] = leave;
        contacts.push({ edge: arc.edge, low: join, high: arc.high });
      }
      break;
    }
  }
  for (let top = contacts.at(-1); top; top = contacts.at(-1)) {
    departures[contacts.length - 1] = tangentTo(top, to.spot, -1, top.high);
    if (departures[contacts.length - 1] > top.low) break;
    contacts.pop();
  }
  return contacts.map(({ edge, low }, index) => ({ edge, low, high: departures[index] }));
}

/** The angle of the roof's corner between two arcs, or −1 if they do not meet. */
function cornerBetween(first: Arc, second: Arc): number {
  const end = first.edge.at(first.high);
  const start = second.edge.at(second.low);
  if (relativeGap(end, start) > 1e-9) return -1;
  return Math.abs(angleBetween(end.dirX, end.dirY, start.dirX, start.dirY));
}

/** Where the common tangent leaves the first arc and joins the second, by taking tangents to and fro. */
function bitangent(first: Arc, second: Arc): { leave: number; join: number } {
  const corner = cornerBetween(first, second);
  if (corner >= 0 && corner < SMOOTH) return { leave: first.high, join: second.low };
  // The start must see the second arc. No roof bends by more than 3/2, so a third of the corner is near enough.
  let leave =
    corner < 0
      ? tangentTo(first, second.edge.at(second.low), -1, first.high)
      : Math.max(first.low, advance(first.edge, first.high, -corner / 3));
  let join = second.low;
  for (let exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
    join = tangentTo(second, first.edge.at(leave), 1, join);
    const previous = leave;
    leave = tangentTo(first, second.edge.at(join), -1, leave);
    const moved = lengthAlong(first.edge, Math.min(leave, previous), Math.max(leave, previous));
    if (moved < 1e-8 * (corner < 0 ? 0.1 : Math.min(1, 100 * corner))) break;
  }
  return { leave, join };
}

/** The links through the contacts. Neighbours share their spot, so the chain has no gaps. */
function threaded(from: Place, to: Place, contacts: readonly Arc[]): Link[] {
  const { site } = from.edge.cell;
  const links: Link[] = [];
  let reached = from.spot;
  const stopAt = (edge: HalfEdge, t: number, nearby: Spot): Stop => {
    const spot = edge.at(t);
    return { spot: relativeGap(spot, nearby) < COINCIDENT ? nearby : spot, t };
  };
  for (const { edge, low, high } of contacts) {
    const join = stopAt(edge, low, reached);
    const leave = stopAt(edge, high, to.spot);
    links.push(freeLink(site, reached, join.spot), axisLink(edge, join, leave));
    reached = leave.spot;
  }
  links.push(freeLink(site, reached, to.spot));
  return positive(links);
}

function positive(links: Link[]): Link[] {
  return links.filter((link) => link.length > 0);
}
