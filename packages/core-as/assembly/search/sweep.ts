// One pass of A* over the portals. It keeps only the lower envelope of the labels on each portal, so the number of
// routes never enters. For a shortest path under the ceiling, that envelope is at most the length up to each crossing.
import { make, mark, release } from "../arena/arena";
import { clearedList, List } from "../arena/list";
import { emptyQueue, Queue } from "../arena/queue";
import { EPSILON } from "../medial/scalars";
import { Estimate, estimateOf } from "./estimate";
import { Label, labelAt, startLabel } from "./label";
import { DEEPEST, emptySublevel, Minorant, Sublevel } from "./minorant";
import { Passage, touchesNear } from "./passage";
import { Portal } from "./portal";
import { Query } from "./query";
import { Stage } from "./route-sleeve";

/** A label must be this much lower than its rivals somewhere, relatively, or else it ties with them. */
export const TIE: f64 = 2 * EPSILON;
const MOST_TRIMS = 8;
/** Until there is a ceiling, a minorant may be this much lower than its planes allow, which saves pieces. */
const ROUGH: f64 = 0.003;

@unmanaged
export class Sweep {
  /** Paths of this length or more are of no interest. It may be lowered on the way. */
  ceiling: f64;
  /** A passage is solved where a label needs it, unless it is known to about this already. */
  precision: f64;
  query: Query;
  from: Portal;
  /** Null for a sweep to everywhere. */
  to: Portal | null;
  estimate: Estimate;
  /** By the portals' numbers. */
  envelopes: List<Label | null>;
  queue: Queue<Label>;
  window: Sublevel;
  hasArrived: bool;

  /** Goes on until the first label reaches `to`, and returns it. Null once all is done, or at `mostWork`. */
  advance(mostWork: f64): Label | null {
    const queue = this.queue;
    while (queue.leastKey < this.ceiling && this.query.work < mostWork) {
      const label = queue.pop();
      if (label.portal.isEnd && this.hasArrived) continue;
      this.query.work++;
      if (!this.measure(label, true)) continue;
      if (label.key > queue.leastKey) queue.push(label.key, label);
      else if (this.refine(label)) {
        label.minorant = null;
        queue.push(label.key, label);
      } else if (label.portal.isEnd) {
        this.hasArrived = true;
        return label;
      } else {
        label.rival = this.envelopes.at(label.portal.number);
        this.envelopes.set(label.portal.number, label);
        this.expand(label);
      }
    }
    return null;
  }

  /** What this sweep has shown, for one in the other direction. Unless it is done, it must have had no estimate. */
  asEstimate(): Estimate {
    return estimateOf(null, this.envelopes, this.queue.leastKey < this.ceiling ? this.queue.leastKey : Infinity);
  }

  /** Queues the ways on from a label. A shortest path meets a narrow only once. */
  expand(label: Label): void {
    const portal = label.portal;
    const entrances = this.query.rooms.entrancesBeside(portal);
    for (let index = 0; index < entrances.length; index++) {
      const exit = entrances.at(index).twin;
      if (exit !== portal && exit !== portal.twin) this.offer(label, exit);
    }
    const to = this.to;
    if (to && to.room === portal.room) this.offer(label, to);
  }

  /**
   * Cuts a label's minorant down to where it may be of use: under the ceiling and, if asked, under its rivals. Sets its
   * key. Returns false if nothing is left.
   */
  measure(label: Label, againstRivals: bool): bool {
    const known = label.minorant;
    const passage = this.passageTo(label);
    const scope = mark();
    const reach = this.reachOn(label.portal);
    const minorant = known ? known : this.carried(label, passage, reach);
    const window = this.window;
    this.findWindow(label.portal, minorant, -reach, reach);
    const low = window.low;
    const high = window.high;
    if (againstRivals && !label.portal.isEnd) this.trimToEnvelope(label.portal, minorant);
    if (window.isEmpty) {
      release(scope);
      return false;
    }
    const isTrimmed = window.low > low || window.high < high;
    if (isTrimmed || !known) label.minorant = minorant.within(window.low, window.high);
    if (isTrimmed) this.findWindow(label.portal, minorant, window.low, window.high);
    label.key = max(label.key, window.least);
    label.best = window.lowestAt;
    return !window.isEmpty;
  }

  private offer(label: Label, exit: Portal): void {
    const beyond = this.estimate.leastBeyond(exit);
    const before = (label.minorant as Minorant).least;
    if (!(before + beyond < this.ceiling)) return;
    const key = max(label.key, before + this.query.entry(label.portal, exit.twin).least + beyond);
    if (key < this.ceiling) this.queue.push(key, labelAt(exit, label, key));
  }

  private passageTo(label: Label): Passage {
    return this.query.passage((label.parent as Label).portal, label.portal.twin);
  }

  /** Going down to a place on a portal and up again takes some length, which bounds the places of interest. */
  private reachOn(portal: Portal): f64 {
    const to = this.to;
    if (portal.isEnd) return 0;
    return to ? max(0, min(DEEPEST, (this.ceiling - this.from.logH - to.logH) / 2 + portal.logH + 1)) : DEEPEST;
  }

  private carried(label: Label, passage: Passage, reach: f64): Minorant {
    const transfer = this.query.transfer;
    const parent = label.parent as Label;
    transfer.load(parent.minorant as Minorant, this.query.planesOf(passage), passage.sideOf(parent.portal));
    transfer.ceiling = this.ceiling - this.estimate.leastBeyond(label.portal);
    transfer.tolerance = this.ceiling < Infinity ? 0 : ROUGH;
    return transfer.between(-reach, reach, this.from.logH - label.portal.logH - 1e-12);
  }

  /** Finds the places where a minorant and the estimate together are under the ceiling. */
  private findWindow(portal: Portal, minorant: Minorant, low: f64, high: f64): void {
    const window = this.window.clear();
    const constant = this.estimate.constantBeyond(portal);
    if (constant < Infinity) {
      window.include(minorant, 1, this.query.zero, this.ceiling - constant, low, high);
      window.least += constant;
    }
    for (let other = this.estimate.labelsBeyond(portal); other; other = (other as Label).rival) {
      window.include(minorant, 1, (other as Label).minorant as Minorant, this.ceiling, low, high);
    }
  }

  /** Shrinks the window from both ends, to where a minorant is under all the labels that the portal has. */
  private trimToEnvelope(portal: Portal, minorant: Minorant): void {
    const window = this.window;
    const least = window.least;
    const lowestAt = window.lowestAt;
    for (let trim = 0, width = Infinity; trim < MOST_TRIMS && window.high - window.low < width; trim++) {
      width = window.high - window.low;
      for (let rival = this.envelopes.at(portal.number); rival && !window.isEmpty; rival = (rival as Label).rival) {
        const low = window.low;
        const high = window.high;
        window.clear().include(minorant, -1, (rival as Label).minorant as Minorant, -TIE * minorant.least, low, high);
      }
      if (window.isEmpty) return;
    }
    window.least = least;
    window.lowestAt = lowestAt;
  }

  /** Solves the passage to a label where its bound is least, if that is worthwhile. Returns whether it did. */
  private refine(label: Label): bool {
    const query = this.query;
    const passage = this.passageTo(label);
    if (!passage.isSolved) return query.solvePassage(passage, 0, 0);
    const parent = label.parent as Label;
    const side = passage.sideOf(parent.portal);
    const planes = query.planesOf(passage);
    query.transfer.load(parent.minorant as Minorant, planes, side);
    query.transfer.tangentAt(label.best);
    const s = parent.portal.isEnd ? 0 : query.transfer.s;
    const s0 = side === 0 ? s : label.best;
    const s1 = side === 0 ? label.best : s;
    return !touchesNear(planes, s0, s1, this.precision) && query.solvePassage(passage, s0, s1);
  }
}

export function beginSweep(query: Query, from: Portal, to: Portal | null, estimate: Estimate, ceiling: f64): Sweep {
  const sweep = make<Sweep>();
  sweep.ceiling = ceiling;
  sweep.precision = Infinity;
  sweep.query = query;
  sweep.from = from;
  sweep.to = to;
  sweep.estimate = estimate;
  sweep.envelopes = clearedList<Label | null>(query.rooms.portals.length);
  sweep.queue = emptyQueue<Label>();
  sweep.window = emptySublevel();
  sweep.hasArrived = false;
  sweep.expand(startLabel(from));
  return sweep;
}

/** What the planes that are known prove of one route. */
export function boundOfRoute(query: Query, stages: List<Stage>): f64 {
  const from = stages.at(0).entrance;
  const sweep = beginSweep(query, from, stages.last.exit, estimateOf(null, null, 0), f64.MAX_VALUE);
  let label = startLabel(from);
  for (let index = 0; index < stages.length; index++) {
    label = labelAt(stages.at(index).exit.twin, label, 0);
    sweep.measure(label, false);
  }
  return label.key;
}
