// Lays a sleeve along a route, room by room, and keeps what became of it as trails.
import { make } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Cell, HalfEdge, inner } from "../medial/diagram";
import { Place } from "../medial/locate";
import { Gate, gateAt, gateOn } from "../taut/gate";
import { Sleeve, sleeveFrom } from "../taut/sleeve";
import { Passage } from "./passage";
import { Portal } from "./portal";
import { Rooms } from "./rooms";
import { Trail, trailFor } from "./trail";

/** The way across one room. Both portals lead into it. */
@unmanaged
export class Stage {
  entrance: Portal;
  exit: Portal;
  /** Null in a room without portals, where nothing is kept. */
  passage: Passage | null;
}

export function stageOf(entrance: Portal, exit: Portal, passage: Passage | null): Stage {
  const stage = make<Stage>();
  stage.entrance = entrance;
  stage.exit = exit;
  stage.passage = passage;
  return stage;
}

/** Follows each stage's trail, or where it has none the medial axis. */
export function sleeveAlong(rooms: Rooms, stages: List<Stage>, from: Place, to: Place): Sleeve {
  const sleeve = sleeveFrom(from, rooms.diagram.tree, rooms.margin);
  let here = from.edge;
  for (let index = 0; index < stages.length; index++) {
    const stage = stages.at(index);
    const passage = stage.passage;
    const trail = passage ? passage.trail : changetype<Trail | null>(0);
    if (passage && trail) {
      const side = passage.sideOf(stage.entrance);
      changeSides(sleeve, here, trail.edgeAt(side), stage.entrance);
      trail.addGates(sleeve.gates, side);
      here = trail.edgeAt(1 - side);
    } else {
      const spine = rooms.spine(stage.entrance, stage.exit);
      changeSides(sleeve, here, spine.at(0), stage.entrance);
      addGatesBeside(sleeve, spine);
      here = spine.last;
    }
  }
  changeSides(sleeve, here, to.edge, stages.last.exit);
  sleeve.gates.push(gateAt(to));
  return sleeve;
}

/** Both edges are the one over the portal, as one of its two cells sees it. */
function changeSides(sleeve: Sleeve, here: HalfEdge, there: HalfEdge, portal: Portal): void {
  if (here !== there) sleeve.gates.push(gateOn(here, here === portal.edge ? portal.t : -portal.t));
}

/** Keeps to the cells on the right of the axis. */
function addGatesBeside(sleeve: Sleeve, spine: List<HalfEdge>): void {
  for (let index = 1; index < spine.length; index++) {
    for (let edge = inner(spine.at(index - 1).next); edge !== spine.at(index); edge = inner(edge.twin.next)) {
      sleeve.gates.push(gateOn(edge, edge.low));
    }
  }
}

/**
 * Cuts a sleeve where it passes under the edges of the portals, and makes each part its stage's trail. Nothing is kept
 * if an end lies so that it has moved to another cell.
 */
export function keepTrails(sleeve: Sleeve, stages: List<Stage>): void {
  const gates = sleeve.gates;
  if (!isOver(sleeve.from.edge, stages.at(0).entrance) || !isOver(gates.last.edge, stages.last.exit)) return;
  const legs = listFor<i32>(stages.length);
  for (let leg = 0; leg < gates.length; leg++) {
    const start = sleeve.startOf(leg);
    for (let edge = start.edge, t = start.t; legs.length < stages.length - 1; legs.push(leg)) {
      const exit = stages.at(legs.length).exit;
      if (!leavesBy(edge, t, gates.at(leg), exit)) break;
      edge = edgeIn(edge.cell, exit);
      t = edge === exit.edge ? -Infinity : Infinity;
    }
  }
  legs.push(gates.length - 1);
  if (legs.length < stages.length) return;
  for (let index = 0; index < stages.length; index++) {
    keepTrail(stages.at(index), gates, index === 0 ? 0 : legs.at(index - 1), legs.at(index));
  }
}

function isOver(edge: HalfEdge, portal: Portal): bool {
  return edge === portal.edge || edge === portal.edge.twin;
}

/** The edge over a portal, as a cell beside it sees it. */
function edgeIn(cell: Cell, portal: Portal): HalfEdge {
  return portal.edge.cell === cell ? portal.edge : portal.edge.twin;
}

/** Whether a leg from under an edge at t passes under an exit, outwards. */
function leavesBy(edge: HalfEdge, t: f64, end: Place, exit: Portal): bool {
  const over = edgeIn(edge.cell, exit);
  if (over.cell !== edge.cell) return false;
  return isWithin(edge, t, over, exit) && !isWithin(end.edge, end.t, over, exit);
}

/** Whether a place is on the inner side of a portal of its cell. One right on it is on the same side for both cells. */
function isWithin(edge: HalfEdge, t: f64, over: HalfEdge, portal: Portal): bool {
  const isForwards = over === portal.edge;
  if (edge !== over) return edge.index > over.index === isForwards;
  const past = (isForwards ? t : -t) - portal.t;
  return past > 0 || (past === 0 && portal.sense > 0);
}

function keepTrail(stage: Stage, gates: List<Gate>, firstLeg: i32, lastLeg: i32): void {
  const passage = stage.passage;
  const trail = passage
    ? trailFor(passage.trail, lastLeg - firstLeg, passage.portal1.pool)
    : changetype<Trail | null>(0);
  if (!passage || !trail) return;
  const side = passage.sideOf(stage.entrance);
  trail.setEdgeAt(side, edgeIn(gates.at(firstLeg).edge.cell, stage.entrance));
  trail.setEdgeAt(1 - side, edgeIn(gates.at(lastLeg).edge.cell, stage.exit));
  for (let leg = firstLeg; leg < lastLeg; leg++) trail.setGate(leg - firstLeg, gates.at(leg), side);
  passage.trail = trail;
}
