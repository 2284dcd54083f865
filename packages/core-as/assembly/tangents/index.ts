// Euclidean shortest paths among the sites of one boundary, with one margin. The arena holds
//
//   the Session record | the boundary's image | the scene and its pool | one query
import { ARENA_START, allocate, make, mark, release } from "../arena/arena";
import { clearedList, List, listFor } from "../arena/list";
import { poolOf } from "../arena/pool";
import { headerOf, Site, siteOf } from "../boundary/image";
import { Bend, PLAY, pointBend } from "./bend";
import { Label } from "./label";
import { makeRope, Rope } from "./rope";
import { obstacleTo, ROOMY, Scene, slackOf } from "./scene";
import { makeSearch, Search } from "./search";
import { Spread, spreadOver } from "./spread";

/** The pool has room for each site's bends, and for their tangents up to a limit. */
const BEND_BYTES: usize = 128;
const TANGENT_BYTES: usize = 8192;
const MOST_TANGENT_BYTES: usize = 1 << 25;

@unmanaged
class Session {
  scene: Scene;
  queryStart: usize;
  queryCount: i32;
  search: Search;
  spread: Spread;
  rope: Rope;
  /** The end of the rope. */
  end: Bend;
  output: List<f64>;
}

const session = changetype<Session>(ARENA_START);

/** Drops the scene, and returns where the image of the next boundary goes. */
export function reserveImage(bytes: usize): usize {
  release(ARENA_START);
  allocate((offsetof<Session>() + 15) & ~15);
  return allocate((bytes + 15) & ~15);
}

/** `leastSize` is 0, unless the scene is for a rope: then it is the size of the route's coordinates. */
export function setScene(image: usize, margin: f64, leastSize: f64): void {
  const scene = make<Scene>();
  const count = headerOf(image).siteCount;
  scene.image = image;
  scene.margin = margin;
  scene.leastSize = leastSize;
  scene.hasPunctures = margin > 0 || leastSize > 0;
  scene.segment = make<Site>();
  memory.fill(changetype<usize>(scene.segment), 0, offsetof<Site>());
  let slack: f64 = 0;
  for (let index = 0; index < count; index++) slack = max(slack, slackOf(scene, siteOf(image, index)));
  scene.reach = margin + ROOMY * slack;
  scene.bends = clearedList<usize>(count);
  scene.pool = poolOf(
    usize(count) * BEND_BYTES + min<usize>(count, MOST_TANGENT_BYTES / TANGENT_BYTES) * TANGENT_BYTES,
  );
  session.scene = scene;
  session.queryStart = mark();
  session.queryCount = 0;
}

/** 0 if a segment is well clear of the obstacles, and otherwise the slack of one that it is too near. */
export function crowding(ax: f64, ay: f64, bx: f64, by: f64): f64 {
  const obstacle = obstacleTo(session.scene, ax, ay, bx, by, ROOMY);
  return obstacle ? slackOf(session.scene, obstacle) : 0;
}

function bendAt(x: f64, y: f64): Bend {
  return pointBend(changetype<usize>(make<Bend>()), x, y);
}

function beginQuery(): void {
  const scene = session.scene;
  release(session.queryStart);
  if (scene.pool.hasOverflowed || session.queryCount === i32.MAX_VALUE) {
    scene.pool.clear();
    memory.fill(scene.bends.items, 0, usize(scene.bends.length) << alignof<usize>());
    session.queryCount = 0;
  }
  session.queryCount++;
  session.output = listFor<f64>(64);
}

/** The label of a shortest path, or 0. With a tolerance, `predecessors` gives all that tie with it. */
export function shortest(fromX: f64, fromY: f64, toX: f64, toY: f64, tolerance: f64): Label | null {
  beginQuery();
  session.search = makeSearch(session.scene, bendAt(toX, toY), tolerance, session.queryCount);
  return session.search.run(bendAt(fromX, fromY), Infinity);
}

/** Finds the shortest paths from a point to all bends within reach, for `distanceTo` and `fans`. */
export function spreadFrom(x: f64, y: f64, reach: f64): void {
  beginQuery();
  session.spread = spreadOver(makeSearch(session.scene, null, 0, session.queryCount), bendAt(x, y), reach);
}

export function distanceTo(x: f64, y: f64): f64 {
  return session.spread.distanceTo(x, y);
}

export function fans(): List<f64> {
  session.output.length = 0;
  session.spread.describeFans(session.output);
  return session.output;
}

export function beginRope(fromX: f64, fromY: f64, toX: f64, toY: f64): void {
  beginQuery();
  session.end = bendAt(toX, toY);
  session.rope = makeRope(session.scene, bendAt(fromX, fromY), session.end);
}

export function drawRope(x: f64, y: f64): bool {
  const from = session.end;
  session.end = bendAt(x, y);
  return session.rope.draw(from, session.end);
}

export function finishRope(): Label | null {
  return session.rope.finish();
}

/** Nine numbers for a label's bend and the way on from it. src/tangents/contacts.ts reads them. */
function describe(label: Label, turn: f64, length: f64, excess: f64): void {
  const output = session.output;
  const bend = label.bend;
  output.push(label.parent ? f64(changetype<usize>(label)) : 0);
  output.push(excess);
  output.push(bend.x);
  output.push(bend.y);
  output.push(bend.radius);
  output.push(label.sense);
  output.push(turn);
  output.push(bend.isRounded ? -bend.slack : bend.slack);
  output.push(min(length, label.length));
}

/** The bends of a label's path, from the last but one back to the start. */
export function ancestors(label: Label): List<f64> {
  session.output.length = 0;
  for (let parent = label.parent; parent; parent = (parent as Label).parent) {
    describe(parent, label.turn, label.length, 0);
    label = parent;
  }
  return session.output;
}

/** The labels from which a path can go on along the tangent of this one, each with the length that it loses. */
export function predecessors(label: Label): List<f64> {
  session.output.length = 0;
  const parent = label.parent as Label;
  const bend = parent.bend;
  for (let other = session.search.labelsOn(bend); other; other = (other as Label).next) {
    const turn = other === parent ? label.turn : bend.turn(other.arrival, label.departure, other.sense);
    if (other.sense !== parent.sense || turn < -PLAY) continue;
    describe(other, turn, label.length, other.costOf(turn, label.length) - label.cost);
  }
  return session.output;
}

/** The labels that have reached the goal, likewise. */
export function arrivals(best: Label): List<f64> {
  session.output.length = 0;
  for (let other = session.search.labelsOn(best.bend); other; other = (other as Label).next)
    describe(other, 0, 0, other.cost - best.cost);
  return session.output;
}

export function costOf(label: Label): f64 {
  return label.cost;
}
