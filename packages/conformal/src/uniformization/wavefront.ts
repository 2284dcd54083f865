import { SolveError } from "@hypath/geometry";
import { NodeQueue } from "@hypath/geometry/internal";
import type { Located, Page } from "../atlas/atlas.js";
import { Arrival, Arrivals, advanced, NONE } from "./arrivals.js";
import type { Jet } from "./development.js";
import { carried, distanceBetween, type Frame, looksAlike, type PlanePoint, remoteness } from "./half-plane.js";
import type { Leg } from "./route.js";
import type { Surface } from "./surface.js";

/** An end of a geodesic in one of the charts that hold it. */
export interface Stop {
  readonly page: Page;
  readonly depth: number;
  readonly jet: Frame;
}

/** One that is a point of the domain. */
export interface End extends Located {
  readonly jet: Jet;
}

/** A route to the target. */
export interface Candidate<Target extends Stop = Stop> {
  readonly arrival: Arrival;
  readonly end: Target;
  /** The copy of the end's frame that the route leads to. */
  readonly target: Frame;
  readonly distance: number;
  readonly error: number;
  legs(): Leg[];
}

/** A lower bound of the distance from a chart's core to the target. */
export type Estimate = (page: Page) => number;

/** A route that doubles back this far, which a geodesic never does, has lost its digits. */
const WORST_ERROR = 1e-3;
const FIRST_CAPACITY = 512;
const MOST_ARRIVALS_PER_CHART = 400;
/** In place of the arrival that a chart kept earlier: this one has since come by a more direct way. */
const REPLACED = -2;

/**
 * The shortest routes from one point, by Dijkstra's method on the universal cover. A chart keeps only the lifts of the
 * source that are the nearest for some point of it, so the work does not grow with the number of routes. The search goes
 * only as far as the targets so far have needed.
 */
export class Wavefront {
  readonly #arrivals: Arrivals;
  /** For each chart, the last arrival that it kept, and the last that it was offered. */
  readonly #kept: Int32Array;
  readonly #offered: Int32Array;
  /** For each arrival, the one that its chart kept before it. */
  readonly #older: number[] = [];
  readonly #queue = new NodeQueue();
  /** Arrivals that no target has needed yet, each with a lower bound for what it leads to. */
  #deferred: { number: number; bound: number }[] = [];
  #horizon = 0;
  /** Places to read arrivals into. */
  readonly #current = new Arrival();
  readonly #other = new Arrival();

  constructor(
    readonly surface: Surface,
    readonly starts: readonly Stop[],
    /** With this the search is A*, and serves only that target. */
    readonly estimate?: Estimate,
  ) {
    const { length } = surface.atlas.pages;
    this.#arrivals = new Arrivals(estimate ? FIRST_CAPACITY : 2 * length);
    this.#kept = new Int32Array(length).fill(NONE);
    this.#offered = new Int32Array(length).fill(NONE);
    for (const [i, start] of starts.entries()) {
      const error = surface.errorAt(start) + (start.jet.blur ?? 0);
      this.#kept[start.page.index] = this.#arrivals.add(start.jet, { distance: 0, error, skew: error }, NONE, i, 0);
      this.#older.push(NONE);
    }
    for (const [i, { page }] of starts.entries()) this.#spread(i, this.#arrivals.read(i), page);
  }

  arrivalsAt(page: Page): Arrival[] {
    const found: Arrival[] = [];
    for (let kept = this.#kept[page.index]; kept !== NONE; kept = this.#older[kept])
      found.push(this.#arrivals.read(kept));
    return found.reverse();
  }

  /** The legs that lead to an arrival, and on to an exit from its chart. */
  legsTo(last: Arrival, lastExit: Frame): Leg[] {
    const { development, transitions } = this.surface;
    const legs: Leg[] = [];
    let [arrival, exit] = [last, lastExit];
    while (arrival.previous !== NONE) {
      const [transition, previous] = [transitions.at(arrival.transition), this.#arrivals.read(arrival.previous)];
      legs.push({ page: transition.to, entry: transition.entry, exit });
      [arrival, exit] = [previous, development.turned(this.#pageOf(previous), transition.exit, arrival.turns)];
    }
    const { page, jet } = this.starts[arrival.transition];
    return [{ page, entry: jet, exit }, ...legs.reverse()];
  }

  /** The routes to a point that are the shortest, or within a share `slack` of it. The best is first. */
  routesTo<Target extends Stop>(ends: readonly Target[], slack: number): Candidate<Target>[] {
    const found = ends.flatMap((end) => this.arrivalsAt(end.page).flatMap((arrival) => this.#finish(arrival, end)));
    const reachOf = ({ distance, error }: Candidate): number => distance * (1 + slack) + error;
    let reach = Math.min(...found.map(reachOf));
    if (reach > this.#horizon) {
      for (const { number, bound } of this.#deferred) if (bound <= reach) this.#queue.push(number, bound);
      this.#deferred = this.#deferred.filter(({ bound }) => bound > reach);
      const goals = new Set(ends.map(({ page }) => page));
      for (let number = this.#advance(goals, reach); number !== NONE; number = this.#advance(goals, reach)) {
        const arrival = this.#arrivals.read(number);
        for (const end of ends) if (end.page === this.#pageOf(arrival)) found.push(...this.#finish(arrival, end));
        reach = Math.min(...found.map(reachOf));
      }
      this.#horizon = this.#deferred.reduce((least, { bound }) => Math.min(least, bound), Infinity);
    }
    return found
      .filter(({ distance, error }) => distance - error <= reach && error < WORST_ERROR * Math.max(1, distance))
      .sort((a, b) => a.distance + a.error - b.distance - b.error);
  }

  /** Searches on until every chart has its nearest lifts. */
  complete(): void {
    this.#advance(new Set(), Infinity);
  }

  /** Searches on within a reach, until one of some charts keeps an arrival. */
  #advance(goals: ReadonlySet<Page>, reach: number): number {
    for (let number = this.#queue.pop(); number !== undefined; number = this.#queue.pop()) {
      if (this.#older[number] === REPLACED) continue;
      const arrival = this.#arrivals.read(number, this.#current);
      const page = this.#pageOf(arrival);
      if (this.#offered[page.index] === number) this.#offered[page.index] = NONE;
      if (this.#kept[page.index] !== NONE && this.#isNeedless(arrival, page)) continue;
      const rest = this.estimate?.(page) ?? 0;
      const bound = arrival.distance + rest > reach ? this.surface.leastDistance(page, arrival) + rest : 0;
      if (bound > reach) {
        this.#deferred.push({ number, bound });
        continue;
      }
      this.#older[number] = this.#kept[page.index];
      this.#kept[page.index] = number;
      this.#spread(number, arrival, page);
      if (goals.has(page)) return number;
    }
    return NONE;
  }

  #pageOf({ previous, transition }: Arrival): Page {
    return previous === NONE ? this.starts[transition].page : this.surface.transitions.targets[transition];
  }

  /** Where an arrival is reckoned. It holds until the next entry of a transition is asked for. */
  #entryOf({ previous, transition }: Arrival): Frame {
    return previous === NONE ? this.starts[transition].jet : this.surface.transitions.peekEntry(transition);
  }

  #finish<Target extends Stop>(arrival: Arrival, end: Target): Candidate<Target>[] {
    const { surface } = this;
    return surface.development.copiesNear(end.page, end.jet, arrival).map((target) => {
      const distance = distanceBetween(arrival, target);
      const step = distanceBetween(this.#entryOf(arrival), target);
      const { error } = advanced(arrival, distance, step, surface.errorAt(end) + (target.blur ?? 0));
      return { arrival, end, target, distance, error, legs: () => this.legsTo(arrival, target) };
    });
  }

  #spread(number: number, arrival: Arrival, page: Page): void {
    const { development, transitions } = this.surface;
    const isRing = page.chart.kind === "ring";
    let redundant = arrival.previous === NONE ? 0 : transitions.redundant[arrival.transition];
    for (let k = transitions.starts[page.index]; k < transitions.starts[page.index + 1]; k++, redundant >>>= 1) {
      if (redundant & 1) continue;
      const exit = transitions.peekExit(k);
      if (isRing) {
        const turns = Math.floor(development.turnsBetween(page, exit, arrival));
        for (const each of [turns, turns + 1])
          this.#offer(number, arrival, k, development.turned(page, exit, each), each);
      } else this.#offer(number, arrival, k, exit, 0);
    }
  }

  #offer(previous: number, arrival: Arrival, transition: number, exit: Frame, turns: number): void {
    const { accuracy, transitions } = this.surface;
    const page = transitions.targets[transition];
    const entry = transitions.peekEntry(transition);
    const own = accuracy + (exit.blur ?? 0) + (entry.blur ?? 0);
    // Most lifts are known already, which shows before their error is worked out.
    if (this.#isKept(page, arrival, exit, entry, arrival.error + arrival.skew + own)) return;
    const distance = distanceBetween(arrival, exit);
    const waiting = this.#offered[page.index];
    const isWaiting =
      waiting !== NONE && this.#isLift(waiting, page, arrival, exit, entry, arrival.error + arrival.skew + own);
    if (isWaiting && this.#other.distance <= distance) return;
    const lift = carried(arrival, exit, entry);
    const reckoning = advanced(arrival, distance, distanceBetween(this.#entryOf(arrival), exit), own);
    if (!(reckoning.error < WORST_ERROR * Math.max(1, distance))) return;
    if (isWaiting) this.#older[waiting] = REPLACED;
    const number = this.#arrivals.add(lift, reckoning, previous, transition, turns);
    this.#older.push(NONE);
    this.#offered[page.index] = number;
    this.#queue.push(number, distance + (this.estimate?.(page) ?? 0));
  }

  #isKept(page: Page, lift: PlanePoint, exit: Frame, entry: Frame, error: number): boolean {
    for (let kept = this.#kept[page.index]; kept !== NONE; kept = this.#older[kept]) {
      if (this.#isLift(kept, page, lift, exit, entry, error)) return true;
    }
    return false;
  }

  /** True if an arrival looks from an entry to its chart as a lift does from the matching exit. */
  #isLift(number: number, page: Page, lift: PlanePoint, exit: Frame, entry: Frame, error: number): boolean {
    const other = this.#arrivals.read(number, this.#other);
    const allowance = error + other.error;
    if (page.chart.kind !== "ring") return looksAlike(lift, exit, other, entry, allowance);
    const turns = Math.floor(this.surface.development.turnsBetween(page, entry, other));
    for (let each = turns; each <= turns + 1; each++) {
      if (looksAlike(lift, exit, other, this.surface.development.turned(page, entry, each), allowance)) return true;
    }
    return false;
  }

  /** The points nearer to one lift than to another are a half-plane, so the corners of a chart's outline tell. */
  #isNeedless(arrival: Arrival, page: Page): boolean {
    const { development, transitions } = this.surface;
    const entry = transitions.peekEntry(arrival.transition);
    if (this.#isKept(page, arrival, entry, entry, arrival.error)) return true;
    const kept = this.arrivalsAt(page);
    if (kept.length === MOST_ARRIVALS_PER_CHART) {
      throw new SolveError("not-converged", "too many routes are nearly as short as each other to tell them apart.");
    }
    const { probes, spacing } = this.surface.outline(page);
    if (page.chart.kind !== "ring") {
      return kept.some((other) =>
        probes.every((probe) => remoteness(arrival, probe) + arrival.error > remoteness(other, probe)),
      );
    }
    const distanceTo = (probe: PlanePoint, from: PlanePoint): number =>
      Math.min(...development.copiesNear(page, probe, from).map((copy) => distanceBetween(from, copy)));
    return probes.every((probe) => {
      const own = distanceTo(probe, arrival);
      return kept.some((other) => distanceTo(probe, other) + spacing < own);
    });
  }
}
