import { make, mark, release } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { List, listFor } from "../arena/list";
import { Diagram } from "../medial/diagram";
import { locate } from "../medial/locate";
import { Chain } from "../taut/chain";
import { forgetTangents } from "../taut/taut-string";
import { Forest, growForest } from "./forest";
import { routeOfPolyline } from "./polyline-route";
import { Portal } from "./portal";
import { beginQuery } from "./query";
import { Rooms, roomsOf } from "./rooms";
import { beginSearch } from "./shortest-route";
import { Source, sourceAt } from "./source";
import { boundOfRoute } from "./sweep";
import { addTies } from "./ties";

@unmanaged
export class Geodesics {
  /** No path between the two ends is shorter. */
  lower: f64;
  /** The best first, and then its ties. */
  chains: List<Chain>;
  isComplete: bool;
}

function onlyGeodesic(chain: Chain, lower: f64): Geodesics {
  const result = make<Geodesics>();
  result.lower = lower;
  result.chains = listFor<Chain>(2);
  result.chains.push(chain);
  result.isComplete = true;
  return result;
}

/** All that is kept of a region between queries. The arena holds it in this order, up to `end`. */
@unmanaged
export class Region {
  diagram: Diagram;
  forest: Forest | null;
  /** Those of the last margin. */
  rooms: Rooms | null;
  source: Source | null;
  holeCount: i32;
  /** Where the rooms and the source start, and where the arena is free. */
  roomsStart: usize;
  sourceStart: usize;
  end: usize;

  /** Whether the margin leaves a path from the source to a point. */
  joins(source: Source, toX: f64, toY: f64): bool {
    return (this.rooms as Rooms).areConnected(source.portal, this.targetAt(toX, toY));
  }

  /** The shortest geodesic from the source, and as many that tie with it as make `most`. */
  shortest(source: Source, toX: f64, toY: f64, tolerance: f64, most: i32): Geodesics {
    const query = beginQuery(this.rooms as Rooms);
    const to = this.targetAt(toX, toY);
    if (!query.rooms.areConnected(source.portal, to)) fail(Fault.LostPath);
    if (query.rooms.entrancesBeside(to).length === 0) {
      return onlyGeodesic(query.solveRoute(query.stagesOf(source.portal, listFor<Portal>(0), to)), Infinity);
    }
    const search = beginSearch(query, source.portal, to, most > 1);
    if (source.lastRoom === to.room) search.tryRoute(source.lastRoute);
    search.run(source.estimateFor(query, to), tolerance);
    const result = onlyGeodesic(search.best as Chain, search.lower);
    if (most > 1) result.isComplete = addTies(result.chains, search, most);
    source.record(search);
    return result;
  }

  /** The geodesic on the route of a polyline from a source. Its `lower` is the bound that all planes now give it. */
  along(source: Source, corners: List<f64>, toX: f64, toY: f64): Geodesics {
    const query = beginQuery(this.rooms as Rooms);
    const to = this.targetAt(toX, toY);
    const stages = query.stagesOf(source.portal, routeOfPolyline(query.rooms, source.portal, corners, to), to);
    const chain = query.solveRoute(stages);
    if (query.rooms.entrancesBeside(to).length === 0) return onlyGeodesic(chain, chain.lower);
    query.learnFrom(chain, stages);
    return onlyGeodesic(chain, boundOfRoute(query, stages));
  }

  private targetAt(x: f64, y: f64): Portal {
    const rooms = this.rooms as Rooms;
    const target = rooms.endAt(locate(this.diagram, x, y));
    // The source comes before it.
    target.index++;
    return target;
  }

  /** Call it before all else of a query is made. */
  setSource(x: f64, y: f64, margin: f64): void {
    const rooms = this.roomsFor(margin);
    let source = this.source;
    // A fault on the way must leave no half of a source behind.
    this.source = null;
    if (rooms.forgetIfFull() || !source || !source.isAt(x, y)) {
      release(this.sourceStart);
      source = sourceAt(this.diagram, rooms, x, y);
    } else source.growTree(rooms);
    this.source = source;
    this.end = source.end;
  }

  /** The diagram and the forest serve every margin. What queries have learnt does not. */
  private roomsFor(margin: f64): Rooms {
    const last = this.rooms;
    if (last && last.margin === margin) return last;
    if (!this.forest) {
      this.forest = growForest(this.diagram, this.holeCount);
      this.roomsStart = mark();
    } else forgetTangents(this.diagram);
    this.rooms = null;
    this.source = null;
    release(this.roomsStart);
    this.end = mark();
    const rooms = roomsOf(this.diagram, this.forest as Forest, margin);
    this.rooms = rooms;
    this.sourceStart = this.end = mark();
    return rooms;
  }
}
