import { SolveError } from "@hypath/geometry";
import { NodeQueue } from "@hypath/geometry/internal";
import type { Located, Page } from "../atlas/atlas.js";
import type { Jet } from "./development.js";
import { bearing, carried, distanceBetween, type Frame, type PlanePoint, remoteness } from "./half-plane.js";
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

/** The distance from the source to a point on a route, with its error and that of the direction there. */
export interface Reckoning {
  readonly distance: number;
  readonly error: number;
  readonly skew: number;
}

/** A lift of the source to the half-plane of a chart, which stands for one route to that chart. */
export interface Arrival extends Reckoning {
  readonly page: Page;
  readonly source: PlanePoint;
  readonly previous?: Arrival;
  /** Where it left the previous chart and entered this one. */
  readonly exit?: Frame;
  readonly entry: Frame;
}

/** A route to the target. */
export interface Candidate<Target extends Stop = Stop> {
  readonly arrival: Arrival;
  readonly end: Target;
  /** The copy of the end's frame that the route leads to. */
  readonly target: Frame;
  readonly distance: number;
  readonly error: number;
}

/** A route that doubles back this far, which a geodesic never does, has lost its digits. */
const WORST_ERROR = 1e-3;
const MOST_ARRIVALS_PER_CHART = 400;

/**
 * The shortest routes from one point, by Dijkstra's method on the universal cover. A chart keeps only the lifts of the
 * source that are the nearest for some point of it, so the work does not grow with the number of routes. The search goes
 * only as far as the targets so far have needed.
 */
export class Wavefront {
  readonly #kept = new Map<Page, Arrival[]>();
  readonly #queue = new NodeQueue();
  readonly #queued: Arrival[] = [];
  /** Arrivals that no target has needed yet, each with a lower bound for what it leads to. */
  #deferred: { arrival: Arrival; bound: number }[] = [];
  #horizon = 0;

  constructor(
    readonly surface: Surface,
    starts: readonly Stop[],
  ) {
    for (const start of starts) {
      const { page, jet } = start;
      const error = surface.errorAt(start) + (jet.blur ?? 0);
      this.#kept.set(page, [{ page, source: jet, entry: jet, distance: 0, error, skew: error }]);
    }
    for (const { page } of starts) this.#spread(this.arrivalsAt(page)[0]);
  }

  arrivalsAt(page: Page): readonly Arrival[] {
    return this.#kept.get(page) ?? [];
  }

  /** The routes to a point that are the shortest, or within a share `slack` of it. The best is first. */
  routesTo<Target extends Stop>(ends: readonly Target[], slack: number): Candidate<Target>[] {
    const found = ends.flatMap((end) => this.arrivalsAt(end.page).flatMap((arrival) => this.#finish(arrival, end)));
    const reachOf = ({ distance, error }: Candidate): number => distance * (1 + slack) + error;
    let reach = Math.min(...found.map(reachOf));
    if (reach > this.#horizon) {
      for (const { arrival, bound } of this.#deferred) if (bound <= reach) this.#enqueue(arrival);
      this.#deferred = this.#deferred.filter(({ bound }) => bound > reach);
      for (let next = this.#queue.pop(); next !== undefined; next = this.#queue.pop()) {
        const arrival = this.#queued[next];
        if (this.#isNeedless(arrival)) continue;
        const bound = reach < Infinity ? this.surface.leastDistance(arrival.page, arrival.source) : 0;
        if (bound > reach) {
          this.#deferred.push({ arrival, bound });
          continue;
        }
        this.#keep(arrival);
        for (const end of ends) {
          if (end.page !== arrival.page) continue;
          found.push(...this.#finish(arrival, end));
          reach = Math.min(...found.map(reachOf));
        }
      }
      this.#queued.length = 0;
      this.#horizon = this.#deferred.reduce((least, { bound }) => Math.min(least, bound), Infinity);
    }
    return found
      .filter(({ distance, error }) => distance - error <= reach && error < WORST_ERROR * Math.max(1, distance))
      .sort((a, b) => a.distance + a.error - b.distance - b.error);
  }

  #finish<Target extends Stop>(arrival: Arrival, end: Target): Candidate<Target>[] {
    const { surface } = this;
    return surface.development.copiesNear(end.page, end.jet, arrival.source).map((target) => {
      const distance = distanceBetween(arrival.source, target);
      const { error } = advanced(arrival, distance, surface.errorAt(end) + (target.blur ?? 0));
      return { arrival, end, target, distance, error };
    });
  }

  #enqueue(arrival: Arrival): void {
    this.#queue.push(this.#queued.push(arrival) - 1, arrival.distance);
  }

  #keep(arrival: Arrival): void {
    const kept = this.#kept.get(arrival.page);
    if (!kept) this.#kept.set(arrival.page, [arrival]);
    else if (kept.push(arrival) > MOST_ARRIVALS_PER_CHART) {
      throw new SolveError("not-converged", "too many routes are nearly as short as each other to tell them apart.");
    }
    this.#spread(arrival);
  }

  #spread(previous: Arrival): void {
    const { accuracy, development, transitions } = this.surface;
    for (const transition of transitions[previous.page.index]) {
      const { to: page, entry } = transition;
      for (const exit of development.copiesNear(previous.page, transition.exit, previous.source)) {
        const distance = distanceBetween(previous.source, exit);
        const { error, skew } = advanced(previous, distance, accuracy + (exit.blur ?? 0) + (entry.blur ?? 0));
        if (!(error < WORST_ERROR * Math.max(1, distance))) continue;
        const source = carried(previous.source, exit, entry);
        const arrival = { page, source, previous, exit, entry, distance, error, skew };
        if (!this.#isKnown(arrival)) this.#enqueue(arrival);
      }
    }
  }

  /** True if a kept lift looks the same from the arrival's entry, and is no farther. */
  #isKnown({ page, source, entry, distance, error }: Arrival): boolean {
    const kept = this.#kept.get(page);
    if (!kept) return false;
    const [x, y] = bearing(source, entry);
    for (const other of kept) {
      const allowance = error + other.error;
      for (const copy of this.surface.development.copiesNear(page, entry, other.source)) {
        const [u, v] = bearing(other.source, copy);
        if (Math.abs(u - x) + Math.abs(v - y) > allowance) continue;
        if (distanceBetween(other.source, copy) < distance + allowance) return true;
      }
    }
    return false;
  }

  /** The points nearer to one lift than to another are a half-plane, so the corners of a chart's outline tell. */
  #isNeedless(arrival: Arrival): boolean {
    const { page, source, error } = arrival;
    const kept = this.#kept.get(page);
    if (!kept) return false;
    if (this.#isKnown(arrival)) return true;
    const { development } = this.surface;
    const { probes, spacing } = this.surface.outline(page);
    if (page.chart.kind !== "ring") {
      return kept.some((other) =>
        probes.every((probe) => remoteness(source, probe) + error > remoteness(other.source, probe)),
      );
    }
    const distanceTo = (probe: PlanePoint, from: PlanePoint): number =>
      Math.min(...development.copiesNear(page, probe, from).map((copy) => distanceBetween(from, copy)));
    return probes.every((probe) => {
      const own = distanceTo(probe, source);
      return kept.some((other) => distanceTo(probe, other.source) + spacing < own);
    });
  }
}

/** At the next point, which adds an error of its own. The skew shrinks away from the source, and grows on the way back. */
export function advanced(last: Reckoning, distance: number, own: number): Reckoning {
  const skew = last.skew * Math.exp(Math.max(last.distance, 1) - Math.max(distance, 1));
  return { distance, error: last.error + Math.max(skew, last.skew) + own, skew: skew + own };
}
