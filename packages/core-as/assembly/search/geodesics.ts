import { make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Diagram } from "../medial/diagram";
import { locate } from "../medial/locate";
import { Chain } from "../taut/chain";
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
  rooms: Rooms | null;
  source: Source | null;
  holeCount: i32;
  /** Where the source starts, and where the arena is free. */
  sourceStart: usize;
  end: usize;

  /** The shortest geodesic, and as many that tie with it as make `most`. */
  shortest(fromX: f64, fromY: f64, toX: f64, toY: f64, tolerance: f64, most: i32): Geodesics {
    const source = this.sourceFor(fromX, fromY);
    const query = beginQuery(this.rooms as Rooms);
    const to = this.targetAt(toX, toY);
    if (this.holeCount === 0) {
      return onlyGeodesic(query.solveRoute(query.stagesOf(source.portal, listFor<Portal>(0), to)), Infinity);
    }
    const search = beginSearch(query, source.portal, to, most > 1);
    if (source.lastRoom === to.node.room) search.tryRoute(source.lastRoute);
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
    if (this.holeCount === 0) return onlyGeodesic(chain, chain.lower);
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
  sourceFor(x: f64, y: f64): Source {
    if (!this.rooms) {
      this.rooms = roomsOf(this.diagram, this.holeCount);
      this.sourceStart = this.end = mark();
    }
    const rooms = this.rooms as Rooms;
    let source = this.source;
    // A fault on the way must leave no half of a source behind.
    this.source = null;
    if (rooms.forgetIfFull() || !source || !source.isAt(x, y)) {
      release(this.sourceStart);
      source = sourceAt(this.diagram, rooms, x, y);
    } else source.growTree(rooms);
    this.source = source;
    this.end = source.end;
    return source;
  }
}
