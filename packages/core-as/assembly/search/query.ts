import { keepOnly, make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Pool, poolOf } from "../arena/pool";
import { Place } from "../medial/locate";
import { lengthOf, roundingOf, slackOf } from "../taut/certificate";
import { Chain, chainOf } from "../taut/chain";
import { freeLink, Link } from "../taut/link";
import { pullTaut } from "../taut/pull-taut";
import { Crossing, crossingOf, crossingsOf, steadyLink } from "./crossings";
import { DEEPEST, flatMinorant, Minorant } from "./minorant";
import { Entry, entryBetween, Passage, passageBetween } from "./passage";
import { Plane, Planes } from "./planes";
import { Portal } from "./portal";
import { Rooms } from "./rooms";
import { keepTrails, Stage, sleeveAlong, stageOf } from "./route-sleeve";
import { newTransfer, Transfer } from "./transfer";

/** The angles of a chain with more slack than this are not to be trusted. */
const MOST_SLACK: f64 = 1e-12;
/** A plane needs its length to rounding, but its angles only to the square root of that. */
const LEAST_KINK: f64 = 2e-15;

/** One search's way to the rooms: it reads their bounds, and improves them with each geodesic that it solves. */
@unmanaged
export class Query {
  rooms: Rooms;
  /** The query's own memory. */
  scratch: Pool;
  transfer: Transfer;
  zero: Minorant;
  number: i32;
  /** The steps that its sweeps have taken. */
  work: f64;

  entry(a: Portal, b: Portal): Entry {
    return entryBetween(this.rooms.forest, a, b);
  }

  passage(a: Portal, b: Portal): Passage {
    return passageBetween(this.rooms.forest, a, b);
  }

  planesOf(passage: Passage): Planes {
    return passage.planes(this.number);
  }

  /** Adds the tangent plane at a place. Returns false if it could not be found. */
  solvePassage(passage: Passage, s0: f64, s1: f64): bool {
    const from = passage.portal0;
    const to = passage.portal1;
    const scope = mark();
    const stages = listFor<Stage>(1);
    stages.push(stageOf(from, to, passage));
    const place0 = from.placeAt(s0);
    const place1 = to.placeAt(s1);
    const links = this.tautLinks(stages, place0, place1, LEAST_KINK);
    const first = steadyLink(links, 0, 1);
    const last = steadyLink(links, links.length - 1, -1);
    const slack = slackOf(links);
    if (!first || !last || !(slack <= MOST_SLACK)) {
      release(scope);
      return false;
    }
    const length = lengthOf(links);
    const start = crossingOf(from, from.coordinateOf(place0, s0), first.startX, first.startY, 0);
    const end = crossingOf(to, to.coordinateOf(place1, s1), last.endX, last.endY, length);
    const plane = keepOnly(scope, tangentPlane(0, start, end, 2 * slack + roundingOf(links, length)));
    // A place that rounding hides is not to be asked for again.
    plane.touch0 = f32(s0);
    plane.touch1 = f32(s1);
    passage.add(plane, this.number, this.scratch);
    return true;
  }

  /** The stages of the route that crosses these portals in turn. */
  stagesOf(from: Portal, route: List<Portal>, to: Portal): List<Stage> {
    const stages = listFor<Stage>(route.length + 1);
    for (let index = 0; index <= route.length; index++) {
      const entrance = index === 0 ? from : route.at(index - 1);
      const exit = index === route.length ? to : route.at(index).twin;
      stages.push(
        stageOf(
          entrance,
          exit,
          this.rooms.entrancesBeside(from).length === 0 ? changetype<Passage | null>(0) : this.passage(entrance, exit),
        ),
      );
    }
    return stages;
  }

  /** The geodesic of a route. */
  solveRoute(stages: List<Stage>): Chain {
    const scope = mark();
    return chainOf(this.tautLinks(stages, stages.at(0).entrance.placeAt(0), stages.last.exit.placeAt(0), 0), scope);
  }

  /** Adds a tangent plane for each room that a geodesic crosses. Together they bound its route by its length. */
  learnFrom(chain: Chain, stages: List<Stage>): void {
    if (!(chain.slack <= MOST_SLACK * max(1, chain.length))) return;
    const crossings = crossingsOf(chain.links, stages);
    for (let index = 1; index < crossings.length; index++) {
      const stage = stages.at(index - 1);
      const passage = stage.passage as Passage;
      const end = crossings.at(index);
      const error = (chain.error * end.length) / chain.length;
      const plane = tangentPlane(passage.sideOf(stage.entrance), crossings.at(index - 1), end, error);
      passage.add(plane, this.number, this.scratch);
    }
  }

  private tautLinks(stages: List<Stage>, from: Place, to: Place, leastKink: f64): List<Link> {
    if (this.rooms.diagram.isDisk) return acrossDisk(from, to, this.rooms.margin);
    const sleeve = sleeveAlong(this.rooms, stages, from, to);
    sleeve.leastKink = leastKink;
    const links = pullTaut(sleeve);
    keepTrails(sleeve, stages);
    return links;
  }
}

/** The cells of a disk share one metric, so no gate is needed between them. */
function acrossDisk(from: Place, to: Place, margin: f64): List<Link> {
  const links = listFor<Link>(1);
  links.push(freeLink(from.edge.site, from, to, margin));
  return links;
}

/** Of a geodesic between two crossings, lowered by its error. The first crossing is on the given side. */
function tangentPlane(side: usize, start: Crossing, end: Crossing, error: f64): Plane {
  const plane = make<Plane>();
  plane.slope0 = side === 0 ? -start.cosine : end.cosine;
  plane.slope1 = side === 0 ? end.cosine : -start.cosine;
  plane.touch0 = f32(side === 0 ? start.s : end.s);
  plane.touch1 = f32(side === 0 ? end.s : start.s);
  plane.intercept = end.length - error + start.cosine * start.s - end.cosine * end.s;
  return plane;
}

export function beginQuery(rooms: Rooms): Query {
  const query = make<Query>();
  query.rooms = rooms;
  query.scratch = poolOf(0);
  query.transfer = newTransfer();
  query.zero = flatMinorant(DEEPEST);
  query.number = ++rooms.queryCount;
  query.work = 0;
  return query;
}
