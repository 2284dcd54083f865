// One pass of A* over the portals. It keeps only the lower envelope of the labels on each portal, so the number of
// routes never enters. For a shortest path under the ceiling, that envelope is at most the length up to each crossing.
import { NodeQueue } from "../numerics/node-queue.js";
import { type Bound, constantBound, partOf, partUnder, Window } from "./bound.js";
import { carried, tangentAt } from "./carry.js";
import type { Passage } from "./passage.js";
import type { Portal } from "./portal.js";
import type { Query, Stop } from "./query.js";

/** Lower bounds of what is left to go, for a path through a portal. The least of them holds at each place. */
export type Estimate = (portal: Portal) => readonly Bound[];

/** The beginning of a route, up to a portal. */
export interface Label {
  readonly portal: Portal;
  readonly parent?: Label;
  /** No whole path that begins so is shorter. */
  key: number;
  /** The place where that is attained. */
  best: number;
  /** Of its length to each place, once that is needed. */
  bound?: Bound;
}

export interface SweepLimits {
  /** Paths of this length or more are of no interest. It may be lowered on the way. */
  ceiling: number;
  /** A passage is solved where a label needs it, unless it is known to about this already. */
  precision: number;
  /** A bound may be too high by twice this for each room. */
  rounding: number;
}

const ZERO = constantBound(0, 0);

export class Sweep {
  private readonly envelopes = new Map<Portal, Bound[]>();
  private readonly labels: Label[] = [];
  private readonly queue = new NodeQueue();
  private readonly target: Portal;

  constructor(
    private readonly query: Query,
    private readonly start: Portal,
    private readonly estimate: Estimate,
    private readonly limits: SweepLimits,
  ) {
    this.target = start === query.from ? query.to : query.from;
  }

  get firstLabel(): Label {
    return { portal: this.start, key: 0, best: 0, bound: ZERO };
  }

  /** Yields the first label that reaches the other end, if one does, and goes on until all is done. */
  *run(): Generator<Label> {
    let hasArrived = false;
    for (const first of this.successors(this.firstLabel)) this.push(first);
    for (let next = this.queue.pop(); next !== undefined; next = this.queue.pop()) {
      const label = this.labels[next];
      const { key, portal } = label;
      if (key >= this.limits.ceiling) return;
      if ((portal.isEnd && hasArrived) || !this.measure(label, this.envelopes.get(portal))) continue;
      if (label.key > key + this.limits.rounding || this.refine(label)) this.queue.push(next, label.key);
      else if (portal.isEnd) {
        hasArrived = true;
        yield label;
      } else {
        this.envelopes.set(portal, [...(this.envelopes.get(portal) ?? []), label.bound as Bound]);
        for (const successor of this.successors(label)) this.push(successor);
      }
    }
  }

  /** What a finished sweep has shown, for one in the other direction. */
  asEstimate(): Estimate {
    const { envelopes } = this;
    return (portal) => envelopes.get(portal.twin) ?? [];
  }

  /** The ways on from a label. A shortest path meets a narrow only once. */
  successors(parent: Label): Label[] {
    const { portal, key } = parent;
    const found: Label[] = [];
    for (const { twin: exit } of this.query.rooms.entrancesBeside(portal)) {
      if (exit === portal || exit === portal.twin || this.estimate(exit).length === 0) continue;
      found.push({ portal: exit, parent, key, best: 0 });
    }
    if (portal.room === this.target.room) found.push({ portal: this.target, parent, key, best: 0 });
    return found;
  }

  /** Cuts a label's bound down to where it may be of use, and sets its key. Returns false if nothing is left. */
  measure(label: Label, rivals: readonly Bound[] = []): boolean {
    const { ceiling, rounding } = this.limits;
    const beyond = label.portal.isEnd ? [ZERO] : this.estimate(label.portal);
    const windowOf = (bound: Bound): Window => {
      const window = new Window();
      for (const other of beyond) window.include(bound, 1, other, ceiling);
      return window;
    };
    let bound: Bound | undefined = label.bound ?? this.carry(label, beyond);
    if (!bound) return false;
    let window = windowOf(bound);
    if (window.isEmpty) return false;
    const whole = partOf(bound, window.low, window.high);
    bound = whole;
    // One rival's cut may open the way for another's. Rounding alone could nibble at the ends for ever.
    for (let passes = rivals.length; passes > 0; passes--) {
      const before: Bound = bound;
      for (const rival of rivals) bound &&= partUnder(bound, rival, rounding);
      if (!bound) return false;
      if (bound === before) break;
    }
    if (bound !== whole) window = windowOf(bound);
    label.bound = bound;
    label.key = Math.max(label.key, window.least);
    label.best = window.lowestAt;
    return !window.isEmpty;
  }

  /** The places that attain a label's key, from the query's start to its end. */
  stopsOf(last: Label): Stop[] {
    const stops: Stop[] = [];
    const isForwards = this.start === this.query.from;
    for (let label: Label | undefined = last, s = 0; label; label = label.parent) {
      stops.push({ portal: isForwards ? label.portal : label.portal.twin, s });
      if (label.parent) s = this.tangents(label)(s).s;
    }
    return isForwards ? stops.reverse() : stops;
  }

  private push(label: Label): void {
    this.queue.push(this.labels.push(label) - 1, label.key);
  }

  private passageTo({ parent, portal }: Label): Passage {
    return this.query.passage((parent as Label).portal, portal.twin);
  }

  private tangents(label: Label): (t: number) => ReturnType<typeof tangentAt> {
    const { portal, bound } = label.parent as Label;
    const passage = this.passageTo(label);
    const side = passage.sideOf(portal);
    return (t) => tangentAt(bound as Bound, passage.planes, side, t);
  }

  private carry(label: Label, beyond: readonly Bound[]): Bound | undefined {
    const { from, to, rooms } = this.query;
    const { portal } = label;
    // Going down to a place and up again takes some length, which bounds the places of interest.
    const deepest = Math.min(rooms.profile.bottom, 0.5 * (this.limits.ceiling + from.depth + to.depth));
    const reach = portal.isEnd ? 0 : deepest - portal.depth;
    if (reach < 0) return undefined;
    let rest = Infinity;
    let widest = 0;
    for (const { places, values } of beyond) {
      for (const value of values) rest = Math.min(rest, value);
      widest = Math.max(widest, -places[0], places[places.length - 1]);
    }
    const { ceiling, rounding } = this.limits;
    return carried(this.tangents(label), {
      reach: Math.min(reach, widest),
      ceiling: ceiling - rest,
      tolerance: rounding,
    });
  }

  /** Solves the passage to a label where its bound is least, if that is worthwhile. Returns whether it did. */
  private refine(label: Label): boolean {
    const passage = this.passageTo(label);
    const [s, t] = passage.length === undefined ? [0, 0] : [this.tangents(label)(label.best).s, label.best];
    const places = passage.sideOf(label.portal.twin) === 1 ? ([s, t] as const) : ([t, s] as const);
    if (passage.isKnownAt(places, this.limits.precision)) return false;
    this.query.solvePassage(passage, passage.stepTowards(places), this.limits.precision);
    label.bound = undefined;
    return true;
  }
}
