// The rooms as the loader sees them. It searches them itself under weights of the clearance other than 1/d.
import { List, listFor } from "../arena/list";
import { Curve } from "../medial/bisector";
import { HalfEdge } from "../medial/diagram";
import { locate } from "../medial/locate";
import { Pose, separation } from "../medial/pose";
import { clamp } from "../medial/scalars";
import { writePoint } from "../taut/output";
import { entryBetween } from "./passage";
import { Portal } from "./portal";
import { Rooms } from "./rooms";

/** As a share of the clearance. A chord of the axis that is no longer has no obstacle between itself and its arc. */
const LONGEST_CHORD: f64 = 0.7;
const MOST_HALVINGS = 40;

/** The portal with a number, or for a negative one an end at a point. */
export function portalOrEnd(rooms: Rooms, number: i32, x: f64, y: f64): Portal {
  return number >= 0 ? rooms.portals.at(number) : rooms.endAt(locate(rooms.diagram, x, y));
}

function deepestBall(rooms: Rooms): Pose {
  const cells = rooms.diagram.cells;
  let deepest: Pose = cells.at(0).outline.at(0).start;
  for (let cell = 0; cell < cells.length; cell++) {
    const outline = cells.at(cell).outline;
    for (let index = 0; index < outline.length; index++) {
      const edge = outline.at(index);
      if (edge.start.h > deepest.h) deepest = edge.start;
      // Between hollow arcs the clearance is greatest in the middle of an edge.
      const t = clamp(0, edge.low, edge.high);
      if (edge.bisector.curve === Curve.Conic && edge.clearanceAt(t) > deepest.h) deepest = edge.at(t);
    }
  }
  return deepest;
}

/** Writes the point of greatest clearance, and for each portal its room and its two feet. Twins are neighbours. */
export function describePortals(rooms: Rooms): List<f64> {
  const output = listFor<f64>(2 + 5 * rooms.portals.length);
  writePoint(output, deepestBall(rooms));
  for (let index = 0; index < rooms.portals.length; index++) {
    const portal = rooms.portals.at(index);
    output.push(portal.room);
    writePoint(output, portal.lowFoot);
    writePoint(output, portal.highFoot);
  }
  return output;
}

/** Writes a portal's room, and a lower bound of the quasihyperbolic distance to each entrance of that. */
export function describeRoom(rooms: Rooms, portal: Portal): List<f64> {
  const entrances = rooms.entrancesBeside(portal);
  const output = listFor<f64>(1 + entrances.length);
  output.push(portal.room);
  for (let index = 0; index < entrances.length; index++) {
    const other = entrances.at(index);
    output.push(other === portal ? 0 : max<f64>(0, entryBetween(rooms.forest, portal, other).least));
  }
  return output;
}

/** Writes points of the medial axis, from the one over a portal to the one over another of its room. */
export function describeSpine(rooms: Rooms, from: Portal, to: Portal): List<f64> {
  const edges = rooms.spine(from, to);
  const output = listFor<f64>(4 * edges.length);
  for (let index = 0; index < edges.length; index++) {
    const edge = edges.at(index);
    const start = index > 0 ? edge.low : edge === from.edge ? from.t : -from.t;
    const end = index + 1 < edges.length ? edge.high : edge === to.edge ? to.t : -to.t;
    if (index === 0) writePoint(output, edge.at(start));
    writeChords(output, edge, start, end, rooms.margin, 0);
  }
  return output;
}

function writeChords(output: List<f64>, edge: HalfEdge, start: f64, end: f64, margin: f64, halvings: i32): void {
  const first = edge.at(start);
  const last = edge.at(end);
  const curve = edge.bisector.curve;
  const isStraight = curve === Curve.Linear || curve === Curve.BetweenPoints;
  // The two ends of an ellipse's edge may be close, and the edge go all the way round.
  const isWhole = curve === Curve.Conic && halvings < 2;
  const isShort = !isWhole && separation(first, last) < LONGEST_CHORD * (min(first.h, last.h) - margin);
  if (isStraight || isShort || halvings === MOST_HALVINGS) {
    writePoint(output, last);
    return;
  }
  writeChords(output, edge, start, 0.5 * (start + end), margin, halvings + 1);
  writeChords(output, edge, 0.5 * (start + end), end, margin, halvings + 1);
}
