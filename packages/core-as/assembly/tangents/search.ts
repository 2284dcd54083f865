// A* on the graph of tangents between bends. A tangent is tested against the obstacles only when its label is taken
// from the queue, and a label queues its successors in batches, the most promising first.
import { allocate, bytesOf, make } from "../arena/arena";
import { emptyQueue, Queue } from "../arena/queue";
import { norm } from "../boundary/accurate";
import { Bend, PLAY } from "./bend";
import { Label } from "./label";
import { Scene } from "./scene";
import { Ellipse, makeSweep, Sweep, UNLIMITED } from "./sweep";
import { Clearance, Tangent } from "./tangent";

/** In place of a bend's tangents: there are too many to keep, so each label sweeps for those that it needs. */
const TOO_MANY: usize = 1;
const MOST_KEPT_STEPS = 4096;
/** The first batch goes this share beyond the label's own key, and each later one goes `GROWTH` times as far. */
const FIRST_BATCH: f64 = 1.0 / 64;
const GROWTH: f64 = 4;

/** A bend's tangents in the pool: this header, and then the tangents. */
@unmanaged
class KeptTangents {
  count: i64;

  at(index: i32): Tangent {
    return changetype<Tangent>(changetype<usize>(this) + bytesOf<KeptTangents>() + usize(index) * bytesOf<Tangent>());
  }
}

@unmanaged
export class Search {
  scene: Scene;
  sweep: Sweep;
  queue: Queue<Label>;
  spare: Label | null;
  /** Without one, the search goes everywhere. */
  goal: Bend | null;
  ellipse: Ellipse;
  scratch: Tangent;
  query: i32;
  /** Paths within this share of the shortest are kept too. If it is 0, any shortest one will do. */
  tolerance: f64;
  /** The least key beyond the batch that is being queued. */
  private nextKey: f64;

  /** Returns the label of a shortest path to the goal, if there is one within reach. */
  run(start: Bend, reach: f64): Label | null {
    const first = make<Label>();
    first.begin(start);
    this.queue.push(this.estimateFrom(start.x, start.y), first);
    let best: Label | null = null;
    while (!this.queue.isEmpty) {
      const key = this.queue.leastKey;
      if (key > reach || (best !== null && key >= best.cost * (1 + this.tolerance))) break;
      const label = this.queue.pop();
      if (!label.isSettled && !this.settle(label, key)) {
        label.next = this.spare;
        this.spare = label;
      } else if (label.bend !== this.goal) this.expand(label, key);
      else if (!best) best = label;
    }
    return best;
  }

  labelsOn(bend: Bend): Label | null {
    return bend.query === this.query ? changetype<Label>(bend.labels) : null;
  }

  /** The length of the shortest known path to a position on a bend. */
  costAt(bend: Bend, position: f64): f64 {
    let least: f64 = Infinity;
    for (let label = this.labelsOn(bend); label; label = (label as Label).next) {
      least = min(least, label.cost + bend.between(label.arrival, position));
    }
    return least;
  }

  private estimateFrom(x: f64, y: f64): f64 {
    const goal = this.goal;
    return goal ? norm(goal.x - x, goal.y - y) : 0;
  }

  private isBeaten(bend: Bend, position: f64, cost: f64, key: f64): bool {
    return this.costAt(bend, position) <= cost - this.tolerance * key;
  }

  /** Returns false if the label is of no use. */
  private settle(label: Label, key: f64): bool {
    const bend = label.bend;
    if (this.isBeaten(bend, label.arrival, label.cost, key)) return false;
    // Tied paths that go on along one tangent share a label.
    for (let other = this.labelsOn(bend); other; other = (other as Label).next) {
      const isSame = other.arrival === label.arrival && other.sense === label.sense;
      if (isSame && (other.parent as Label).bend === (label.parent as Label).bend) return false;
    }
    const kept = label.kept;
    if (kept && kept.clearance === Clearance.Blocked) return false;
    const isClear = (kept !== null && kept.clearance === Clearance.Clear) || label.isClear(this.scene);
    if (kept) kept.clearance = i16(isClear ? Clearance.Clear : Clearance.Blocked);
    if (!isClear) return false;
    label.isSettled = true;
    label.next = this.labelsOn(bend);
    bend.labels = changetype<usize>(label);
    bend.query = this.query;
    return true;
  }

  private expand(label: Label, key: f64): void {
    const bend = label.bend;
    const goal = this.goal;
    const ellipse = this.ellipse;
    const isFirstBatch = label.horizon === -Infinity;
    if (isFirstBatch && goal && this.scratch.joinEnd(bend, label.sense, goal))
      this.offer(label, this.scratch, Infinity, false);
    const kept = this.keptTangents(bend, label.sense);
    let horizon = key + FIRST_BATCH * key;
    if (!isFirstBatch || !kept) {
      ellipse.x = bend.xAt(label.arrival);
      ellipse.y = bend.yAt(label.arrival);
      horizon = max(horizon, key + (GROWTH - 1) * (key - label.cost - this.estimateFrom(ellipse.x, ellipse.y)));
    }
    this.nextKey = Infinity;
    if (kept) for (let i = 0; i < i32(kept.count); i++) this.offer(label, kept.at(i), horizon, true);
    else this.sweepUpTo(label, horizon);
    label.horizon = horizon;
    if (this.nextKey < Infinity) this.queue.push(this.nextKey, label);
  }

  /** Offers the tangents that the label can turn to, and that may have keys below the horizon. */
  private sweepUpTo(label: Label, horizon: f64): void {
    const bend = label.bend;
    const sweep = this.sweep;
    const ellipse = this.ellipse;
    ellipse.length = horizon - label.cost + PLAY * horizon;
    ellipse.nextLength = Infinity;
    sweep.ellipse = ellipse;
    const low = label.sense > 0 ? label.arrival : 0;
    const width = bend.roomFrom(label.arrival, label.sense);
    sweep.run(bend, label.sense, low - PLAY, width + 2 * PLAY, UNLIMITED);
    this.nextKey = label.cost + ellipse.nextLength;
    for (let i = 0; i < sweep.count; i++) this.offer(label, sweep.tangents.at(i), horizon, false);
  }

  private offer(label: Label, tangent: Tangent, horizon: f64, isKept: bool): void {
    const turn = label.bend.turn(label.arrival, tangent.departure, label.sense);
    if (turn < -PLAY || tangent.departure > label.bend.span || tangent.clearance === Clearance.Blocked) return;
    const cost = label.costOf(turn, tangent.length);
    const key = cost + this.estimateFrom(tangent.x, tangent.y);
    if (key <= label.horizon || this.isBeaten(tangent.target, tangent.arrival, cost, key)) return;
    if (key > horizon) {
      this.nextKey = min(this.nextKey, key);
      return;
    }
    const spare = this.spare;
    const successor = spare ? spare : make<Label>();
    if (spare) this.spare = spare.next;
    successor.follow(label, turn, tangent);
    if (isKept) successor.kept = tangent;
    this.queue.push(key, successor);
  }

  /** All the tangents that leave a bend in one sense, unless they are too many. Those of the start last for the query. */
  private keptTangents(bend: Bend, sense: i32): KeptTangents | null {
    let kept = sense > 0 ? bend.leftTangents : bend.rightTangents;
    if (kept === 0) {
      kept = this.keepTangents(bend, sense);
      if (sense > 0) bend.leftTangents = kept;
      else bend.rightTangents = kept;
    }
    return kept === TOO_MANY ? null : changetype<KeptTangents>(kept);
  }

  private keepTangents(bend: Bend, sense: i32): usize {
    const pool = this.scene.pool;
    const sweep = this.sweep;
    const isStart = bend.slack === 0;
    sweep.ellipse = null;
    if (!isStart && !pool.canSpare(0)) return TOO_MANY;
    if (!sweep.run(bend, sense, -PLAY, bend.span + 2 * PLAY, MOST_KEPT_STEPS)) return TOO_MANY;
    const bytes = bytesOf<KeptTangents>() + usize(sweep.count) * bytesOf<Tangent>();
    const kept = changetype<KeptTangents>(isStart ? allocate(bytes) : pool.allocate(bytes));
    kept.count = sweep.count;
    for (let i = 0; i < sweep.count; i++) {
      memory.copy(changetype<usize>(kept.at(i)), changetype<usize>(sweep.tangents.at(i)), bytesOf<Tangent>());
    }
    return changetype<usize>(kept);
  }
}

export function makeSearch(scene: Scene, goal: Bend | null, tolerance: f64, query: i32): Search {
  const search = make<Search>();
  search.scene = scene;
  search.sweep = makeSweep(scene);
  search.queue = emptyQueue<Label>();
  search.spare = null;
  search.goal = goal;
  search.ellipse = make<Ellipse>();
  search.ellipse.otherFocus = goal;
  search.scratch = make<Tangent>();
  search.query = query;
  search.tolerance = tolerance;
  return search;
}
