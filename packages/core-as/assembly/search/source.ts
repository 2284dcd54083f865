// What is kept of the start of the last query, since balls, fields and matrices ask from one point again and again.
import { make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Diagram } from "../medial/diagram";
import { locate } from "../medial/locate";
import { Estimate, estimateOf, roughEstimate } from "./estimate";
import { KEPT_PRECISION } from "./passage";
import { Portal } from "./portal";
import { beginQuery, Query } from "./query";
import { Rooms } from "./rooms";
import { Search } from "./shortest-route";
import { beginSweep } from "./sweep";

const NO_ROOM = i32.MAX_VALUE;
const LONGEST_KEPT_ROUTE = 4096;

@unmanaged
export class Source {
  x: f64;
  y: f64;
  portal: Portal;
  /** The distances from here, as far as a sweep to everywhere has come. Null before the first one. */
  tree: Estimate | null;
  /** The last query's route, and the room in which it ended. The next one to there starts from it. */
  lastRoute: List<Portal>;
  lastRoom: i32;
  /** The steps that the queries from here have taken, and how many of them call for a new sweep. */
  work: f64;
  nextSweep: f64;
  queryCount: i32;
  /** Where the tree starts in the arena, and where it ends. */
  treeStart: usize;
  end: usize;

  isAt(x: f64, y: f64): bool {
    return this.x === x && this.y === y && !this.portal.pool.hasOverflowed;
  }

  record(search: Search): void {
    const route = search.route;
    const fits = route.length <= this.lastRoute.capacity;
    this.work += search.query.work;
    this.queryCount++;
    this.lastRoom = fits ? search.to.room : NO_ROOM;
    if (!fits) return;
    this.lastRoute.length = route.length;
    for (let index = 0; index < route.length; index++) this.lastRoute.set(index, route.at(index));
  }

  /**
   * Sweeps anew each time that the work of the queries has doubled, and with as much work as they took. So the sweeps
   * cost at most twice what they serve. Call it between queries.
   */
  growTree(rooms: Rooms): void {
    if (this.queryCount < 2 || this.work < this.nextSweep) return;
    release(this.treeStart);
    const sweep = beginSweep(beginQuery(rooms), this.portal, null, estimateOf(null, null, 0), Infinity);
    sweep.precision = KEPT_PRECISION;
    sweep.advance(this.work);
    this.tree = sweep.asEstimate();
    this.nextSweep = 2 * this.work;
    this.end = mark();
  }

  estimateFor(query: Query, to: Portal): Estimate {
    const tree = this.tree;
    if (tree) {
      const entrances = query.rooms.entrancesBeside(to);
      let isReached = tree.cap === Infinity || to.room === this.portal.room;
      for (let index = 0; index < entrances.length && !isReached; index++) {
        const entrance = entrances.at(index);
        isReached = tree.leastBeyond(entrance.twin) + query.entry(entrance, to).least + 1 < tree.cap;
      }
      if (isReached) return tree;
    }
    return roughEstimate(query, this.portal, to);
  }
}

export function sourceAt(diagram: Diagram, rooms: Rooms, x: f64, y: f64): Source {
  const source = make<Source>();
  source.x = x;
  source.y = y;
  source.portal = rooms.endAt(locate(diagram, x, y));
  source.lastRoute = listFor<Portal>(min(rooms.portals.length, LONGEST_KEPT_ROUTE));
  source.lastRoom = NO_ROOM;
  source.tree = null;
  source.work = source.nextSweep = 0;
  source.queryCount = 0;
  source.treeStart = source.end = mark();
  return source;
}
