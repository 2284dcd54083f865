import { make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Pool, poolOf } from "../arena/pool";
import { Diagram, HalfEdge } from "../medial/diagram";
import { Place } from "../medial/locate";
import { widthOf } from "../taut/edge-length";
import { Forest, Node } from "./forest";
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

/** The part of a region where the clearance exceeds a margin, cut at narrows into simply connected rooms. */
@unmanaged
export class Rooms {
  margin: f64;
  diagram: Diagram;
  forest: Forest;
  portals: List<Portal>;
  /** For each room that has a portal. These come first. */
  entrances: List<List<Portal>>;
  noEntrances: List<Portal>;
  /** For each of those, one room of all that can be reached from it. */
  components: List<i32>;
  /** Holds what queries learn. */
  pool: Pool;
  queryCount: i32;
  roomCount: i32;
  /** Among all that were made of the forest. */
  number: i32;

  entrancesBeside(portal: Portal): List<Portal> {
    return this.hasEntrances(portal.room) ? this.entrances.at(portal.room) : this.noEntrances;
  }

  areConnected(a: Portal, b: Portal): bool {
    if (!this.hasEntrances(a.room) || !this.hasEntrances(b.room)) return a.room === b.room;
    return this.componentOf(a.room) === this.componentOf(b.room);
  }

  componentOf(room: i32): i32 {
    const components = this.components;
    for (; components.at(room) !== room; room = components.at(room))
      components.set(room, components.at(components.at(room)));
    return room;
  }

  /** An end of a path, with a pool of its own. It comes after the entrances of its room. */
  endAt(place: Place): Portal {
    const forest = this.forest;
    const edge = place.edge;
    const isCut = forest.nodeOf(edge.start).up !== edge && forest.nodeOf(edge.end).up !== edge.twin;
    // It leads away from the root, or under an edge that was cut, to its own side of that.
    const isForwards = isCut ? place.t > narrowOn(edge) : forest.nodeOf(edge.end).up === edge.twin;
    const end = endAt(place, isForwards, this.margin);
    end.node = forest.nodeOf(end.edge.end);
    if (this.margin > 0 || forest.cuts.length > 0) this.findRoom(end);
    else end.room = 0;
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

  /** Sets a portal's room and width. */
  findRoom(portal: Portal): void {
    const edge = portal.edge;
    const t = portal.t;
    const isInTree = portal.node.up === edge.twin;
    const upwards = isInTree ? this.widthIfOpen(edge, edge.low, t) : Infinity;
    const downwards = upwards < Infinity ? Infinity : this.widthIfOpen(edge, t, edge.high);
    if (upwards === Infinity && downwards === Infinity) {
      // The middle of an edge between two hollow arcs may be all that the margin leaves of a room.
      portal.room = -changetype<i32>(edge);
      portal.width = 0;
      return;
    }
    const node = this.placed(upwards < Infinity ? this.forest.parentOf(portal.node) : portal.node);
    portal.room = node.room;
    portal.width = node.width + (upwards < Infinity ? upwards : isInTree ? -downwards : downwards);
  }

  /** Finds a node's room and width when they are first needed, so that a margin costs nothing in the dead ends. */
  private placed(node: Node): Node {
    const scope = mark();
    const below = listFor<Node>(16);
    let top = node;
    while (top.rooms !== this.number) {
      const up = top.up;
      top.rooms = this.number;
      top.width = up ? this.widthIfOpen(up, up.low, up.high) : Infinity;
      if (top.width < Infinity) {
        below.push(top);
        top = this.forest.parentOf(top);
      } else {
        top.width = 0;
        top.room = this.roomCount++;
      }
    }
    for (; below.length > 0; top = below.pop()) {
      below.last.width += top.width;
      below.last.room = top.room;
    }
    release(scope);
    return node;
  }

  private widthIfOpen(edge: HalfEdge, low: f64, high: f64): f64 {
    if (!(edge.leastBetween(low, high) > this.margin)) return Infinity;
    // Rounding may close what is only just open.
    const width = widthOf(edge, low, high, this.margin);
    return width < Infinity ? width : 0;
  }

  private hasEntrances(room: i32): bool {
    return room >= 0 && room < this.entrances.length;
  }

  /** Keeps the memory bounded. Call it between queries. Returns whether all that was learnt is gone. */
  forgetIfFull(): bool {
    if (!this.pool.hasOverflowed) return false;
    for (let index = 0; index < this.portals.length; index++) this.portals.at(index).row = 0;
    this.pool.clear();
    return true;
  }
}

export function roomsOf(diagram: Diagram, forest: Forest, margin: f64): Rooms {
  const rooms = make<Rooms>();
  rooms.margin = margin;
  rooms.diagram = diagram;
  rooms.forest = forest;
  rooms.queryCount = rooms.roomCount = 0;
  rooms.number = ++forest.roomsCount;
  rooms.portals = listFor<Portal>(2 * forest.cuts.length);
  rooms.entrances = listFor<List<Portal>>(forest.cuts.length + 1);
  rooms.components = listFor<i32>(forest.cuts.length + 1);
  rooms.noEntrances = listFor<Portal>(0);
  let passages: f64 = 0;
  for (let index = 0; index < forest.cuts.length; index++) {
    const cut = forest.cuts.at(index);
    if (!(cut.leastBetween(cut.low, cut.high) > margin)) continue;
    const forwards = addPortal(rooms, cut, narrowOn(cut));
    const backwards = addPortal(rooms, cut.twin, -narrowOn(cut));
    forwards.twin = backwards;
    backwards.twin = forwards;
    rooms.components.set(rooms.componentOf(forwards.room), rooms.componentOf(backwards.room));
    passages += f64(forwards.index + backwards.index + 1);
  }
  rooms.pool = poolOf(passages > 0 ? poolBytes(passages, diagram.vertexCount) : 0);
  for (let index = 0; index < rooms.portals.length; index++) rooms.portals.at(index).pool = rooms.pool;
  return rooms;
}

function addPortal(rooms: Rooms, edge: HalfEdge, t: f64): Portal {
  const portal = portalOn(edge, t, rooms.margin);
  portal.node = rooms.forest.nodeOf(edge.end);
  rooms.findRoom(portal);
  if (portal.room === rooms.entrances.length) {
    rooms.entrances.push(listFor<Portal>(4));
    rooms.components.push(portal.room);
  }
  const entrances = rooms.entrancesBeside(portal);
  portal.index = entrances.length;
  portal.number = rooms.portals.length;
  entrances.push(portal);
  rooms.portals.push(portal);
  return portal;
}
