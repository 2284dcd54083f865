import { make } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Pool, poolOf } from "../arena/pool";
import { Diagram, HalfEdge } from "../medial/diagram";
import { Place } from "../medial/locate";
import { Forest, growForest } from "./forest";
import { narrowOn } from "./narrows";
import { endAt, Portal, portalOn } from "./portal";

const BYTES_PER_PASSAGE: f64 = 2048;
const BYTES_PER_VERTEX: f64 = 64;
const MOST_BYTES: f64 = 96e6;
/** The trails of an end stay within one room. */
const END_VERTICES = 16_384;

/** What is learnt of some passages may take this much. Their trails grow with the diagram. */
function poolBytes(passages: f64, vertexCount: i32): usize {
  return usize(min(MOST_BYTES, BYTES_PER_PASSAGE * passages + BYTES_PER_VERTEX * f64(vertexCount)));
}

/** A region cut at narrows into simply connected rooms. */
@unmanaged
export class Rooms {
  diagram: Diagram;
  forest: Forest;
  portals: List<Portal>;
  /** For each room. */
  entrances: List<List<Portal>>;
  /** Holds what queries learn. */
  pool: Pool;
  queryCount: i32;

  entrancesBeside(portal: Portal): List<Portal> {
    return this.entrances.at(portal.node.room);
  }

  /** An end of a path, with a pool of its own. It comes after the entrances of its room. */
  endAt(place: Place): Portal {
    const forest = this.forest;
    const edge = place.edge;
    const isCut = forest.nodeOf(edge.start).up !== edge && forest.nodeOf(edge.end).up !== edge.twin;
    const end = endAt(forest, place, isCut ? narrowOn(edge) : Infinity);
    end.index = this.entrancesBeside(end).length;
    end.pool = poolOf(end.index > 0 ? poolBytes(end.index + 1, min(this.diagram.vertexCount, END_VERTICES)) : 0);
    return end;
  }

  /** The edges of the medial axis from the one over a portal to the one over another of its room. */
  spine(from: Portal, to: Portal): List<HalfEdge> {
    const edges = listFor<HalfEdge>(32);
    edges.push(from.edge);
    this.forest.addPath(edges, from.node, to.node);
    if (edges.length > 1 && edges.at(1) === from.edge.twin) edges.dropFirst();
    if (edges.last !== to.edge) edges.push(to.edge.twin);
    return edges;
  }

  /** Keeps the memory bounded. Call it between queries. Returns whether all that was learnt is gone. */
  forgetIfFull(): bool {
    if (!this.pool.hasOverflowed) return false;
    for (let index = 0; index < this.portals.length; index++) this.portals.at(index).row = 0;
    this.pool.clear();
    return true;
  }
}

export function roomsOf(diagram: Diagram, holeCount: i32): Rooms {
  const rooms = make<Rooms>();
  const forest = growForest(diagram, holeCount);
  rooms.diagram = diagram;
  rooms.forest = forest;
  rooms.queryCount = 0;
  rooms.portals = listFor<Portal>(2 * forest.cuts.length);
  rooms.entrances = listFor<List<Portal>>(forest.roomCount);
  for (let room = 0; room < forest.roomCount; room++) rooms.entrances.push(listFor<Portal>(4));
  let passages: f64 = 0;
  for (let index = 0; index < forest.cuts.length; index++) {
    const cut = forest.cuts.at(index);
    const forwards = addPortal(rooms, cut, narrowOn(cut));
    const backwards = addPortal(rooms, cut.twin, -narrowOn(cut));
    forwards.twin = backwards;
    backwards.twin = forwards;
    passages += f64(forwards.index + backwards.index + 1);
  }
  rooms.pool = poolOf(holeCount > 0 ? poolBytes(passages, diagram.vertexCount) : 0);
  for (let index = 0; index < rooms.portals.length; index++) rooms.portals.at(index).pool = rooms.pool;
  return rooms;
}

function addPortal(rooms: Rooms, edge: HalfEdge, t: f64): Portal {
  const portal = portalOn(rooms.forest, edge, t);
  const entrances = rooms.entrancesBeside(portal);
  portal.index = entrances.length;
  portal.number = rooms.portals.length;
  entrances.push(portal);
  rooms.portals.push(portal);
  return portal;
}
