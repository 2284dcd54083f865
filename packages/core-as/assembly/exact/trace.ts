// Follows a polyline through the cells.
import { mark, release } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { List } from "../arena/list";
import { Curve } from "../medial/bisector";
import { Diagram } from "../medial/diagram";
import { INSIDE, locate, nearestOn, placeUnder, Sighting, sight, sightingOf } from "../medial/locate";
import { norm } from "../medial/scalars";
import { Spot, spotAt } from "../medial/spot";
import { Gate, gateAt, gateOn } from "./gate";
import { Sleeve, sleeveFrom } from "./sleeve";

/** A route that runs along an edge is not made to cross it at every rounding. */
const LEEWAY: f64 = 1e-9;
/** Cells that may meet at one point of a route. */
const MOST_HOPS = 5000;
/** For half a segment, not counting those that end at a crossing. */
const MOST_STRIDES = 3000;
const MOST_CROSSINGS = 2_000_000;

let gates = changetype<List<Gate>>(0);
/** How far the route has been followed. It owns its spot, so that each stride can free all that it made. */
let here = changetype<Sighting>(0);

/** The present segment as a vector, and the end from which Euclidean distances along it are measured. */
let courseX: f64 = 0;
let courseY: f64 = 0;
let courseLength: f64 = 0;
let origin = changetype<Spot>(0);

/** The sleeve of a route in the diagram's region, given as x, y, x, y, … */
export function sleeveAlongRoute(diagram: Diagram, route: List<f64>): Sleeve {
  const from = locate(diagram, route.at(0), route.at(1));
  const sleeve = sleeveFrom(from);
  gates = sleeve.gates;
  here = sightingOf(from.raised(0), from.edge, 0);
  for (let index = 2; index < route.length; index += 2) {
    follow(spotAt(route.at(index - 2), route.at(index - 1)), spotAt(route.at(index), route.at(index + 1)));
  }
  // The last point must be in its cell without leeway.
  while (here.excess > INSIDE && sight(here.edge.twin.cell, here.spot).excess < here.excess) cross();
  const clearance = locate(diagram, route.at(route.length - 2), route.last).h;
  if (!(abs(here.spot.h / clearance - 1) < 1e-13)) fail(Fault.LostPath);
  gates.push(gateAt(placeUnder(here.edge, here.spot)));
  return sleeve;
}

/** Each half is measured from its own end, which may be much nearer to the boundary than the segment is long. */
function follow(start: Spot, end: Spot): void {
  courseX = end.x - start.x;
  courseY = end.y - start.y;
  courseLength = norm(courseX, courseY);
  origin = start;
  walk(0, courseLength / 2);
  origin = end;
  walk(-courseLength / 2, 0);
}

/** The point of the course at a distance from its origin, as the present cell sees it. */
function sightAt(s: f64): Sighting {
  const part = s / courseLength;
  return sight(here.edge.cell, origin.withOffset(part * courseX, part * courseY, 0, 0, 0));
}

function moveTo(there: Sighting): void {
  here.spot.copyFrom(there.spot);
  here.edge = there.edge;
  here.excess = there.excess;
}

function walk(start: f64, end: f64): void {
  for (let s = start, strides = 0; s < end; ) {
    const scope = mark();
    let next = firstDip(s, stride(s, end));
    let there = sightAt(next);
    if (there.excess > LEEWAY) {
      next = exitBetween(s, next);
      there = sightAt(next);
    } else strides++;
    moveTo(there);
    release(scope);
    for (let hop = 0; here.excess > LEEWAY && hop < MOST_HOPS; hop++) cross();
    if (here.excess > 1e-6 || !(next > s) || strides > MOST_STRIDES || gates.length > MOST_CROSSINGS) {
      fail(Fault.LostPath);
    }
    s = next;
  }
}

/** Only at the very place where the cell is left is the edge overhead sure to be the one that is crossed. */
function exitBetween(inside: f64, outside: f64): f64 {
  const width = (LEEWAY * here.spot.h) / 8;
  for (let middle = (inside + outside) / 2; outside - inside > width && middle > inside && middle < outside; ) {
    if (sightAt(middle).excess > LEEWAY) outside = middle;
    else inside = middle;
    middle = (inside + outside) / 2;
  }
  return outside;
}

/** Half the clearance passes no obstacle. Between two sides the cell is convex, so any stride within it is safe. */
function stride(s: f64, end: f64): f64 {
  const h = here.spot.h;
  for (let length = end - s; here.edge.bisector.curve === Curve.Linear && length > 4 * h; length /= 4) {
    const next = length === end - s ? end : s + length;
    const there = sightAt(next);
    if (there.edge === here.edge && there.excess <= LEEWAY) return next;
  }
  return min(end, s + h / 2);
}

function cross(): void {
  const edge = here.edge;
  gates.push(gateOn(edge, nearestOn(edge, here.spot)));
  moveTo(sight(edge.twin.cell, here.spot));
}

/**
 * The first place where a stretch of the course passes over a low point of the roof, or else its end. The cell of an
 * obstacle that nearly touches the site is a needle, and a stride could otherwise go from one side of it to the other.
 */
function firstDip(start: f64, end: f64): f64 {
  const cell = here.edge.cell;
  const a = sightAt(start);
  const b = sightAt(end);
  let first = end;
  for (let index = min(a.edge.index, b.edge.index); index <= max(a.edge.index, b.edge.index); index++) {
    const lowest = cell.roof.at(index).narrowest;
    if (lowest.h === 0 || lowest.h > 0.75 * max(a.spot.h, b.spot.h)) continue;
    const before = cell.site.along(lowest, a.spot);
    const after = cell.site.along(lowest, b.spot);
    const s = start + ((end - start) * before) / (before - after);
    if (s > start && s < first && sightAt(s).excess > LEEWAY) first = s;
  }
  return first;
}
