// Sweeps go to and fro between the two ends, each steered by the one before. The route with the least bound is solved,
// which gives an upper bound and new tangent planes. That goes on until the two bounds meet.
import { tiesWith, withErrorAtLeast } from "../curves.js";
import type { Curve, Solution } from "../metric.js";
import { firstGuess } from "./first-guess.js";
import type { Portal } from "./portal.js";
import { type Query, ROUGHEST, type Stop } from "./query.js";
import { type Estimate, Sweep, type SweepLimits } from "./sweep.js";

const MOST_SWEEPS = 60;
/** The share of the tolerance that may be left between the two bounds. */
const GAP_SHARE = 0.3;
/** Of the mean length of a route's passages. */
const FIRST_PRECISION = 0.1;
/** The walk along the ties gives up after this many times the steps of the routes that it was asked for. */
const PATIENCE = 64;

/** The shortest curves of a query. What is left between the bounds is part of the first one's error. */
export function searchRooms(query: Query, limit: number): Solution {
  try {
    return new Search(query, limit).run();
  } finally {
    query.finish();
  }
}

class Search {
  /** The geodesics that are solved to the tolerance, and the routes that are solved roughly. Both go by `nameOf`. */
  private readonly solved = new Map<string, Curve>();
  private readonly sketched = new Set<string>();
  private readonly limits: SweepLimits = { ceiling: Infinity, precision: Infinity, rounding: 0 };
  private best?: Curve;
  /** The length of the shortest curve of either kind, and its number of rooms. */
  private upper = Infinity;
  private stages = 1;

  constructor(
    private readonly query: Query,
    private readonly limit: number,
  ) {}

  run(): Solution {
    const { query, limits } = this;
    let { stops, estimate } = firstGuess(query);
    let [start, lower] = [query.to, 0];
    this.tryRoute(stops, stops.length === 2 ? Infinity : 0);
    limits.precision = (FIRST_PRECISION * this.upper) / this.stages;
    for (let count = 0; count < MOST_SWEEPS && !this.isClosed(lower); count++) {
      const sweep = new Sweep(query, start, estimate, limits);
      let least: number | undefined;
      for (const arrival of sweep.run()) {
        least = arrival.key;
        stops = sweep.stopsOf(arrival);
        if (!this.isClosed(least)) this.tryRoute(stops, least);
        if (this.isClosed(least) && this.limit === 1) break;
      }
      lower = Math.max(lower, least ?? limits.ceiling);
      if (least === undefined && !this.best) this.tryRoute(stops, Infinity);
      estimate = sweep.asEstimate();
      start = start === query.to ? query.from : query.to;
      // The gap is spread over the stages of a route.
      const share = Math.max(this.upper - lower, this.allowed) / this.stages;
      limits.precision = Math.max(limits.rounding, Math.min(0.5 * limits.precision, 0.5 * share));
    }
    if (!this.best) this.tryRoute(stops, Infinity);
    const isComplete = this.limit === 1 || this.solveTies(start, estimate);
    const [best, ...others] = this.ties();
    // The planes of a solved route are too high by its true error, which is far less than its estimate.
    const doubt = best.distance - lower + 2 * limits.rounding * this.stages + 0.5 * best.error;
    const lowest = Math.min(...[...this.solved.values()].map(({ distance, error }) => distance - error));
    const curves = [withErrorAtLeast(best, Math.max(doubt, best.distance - lowest)), ...others];
    return { curves: curves.slice(0, this.limit), truncated: !isComplete || curves.length > this.limit };
  }

  private get allowed(): number {
    return Math.max(GAP_SHARE * this.query.tolerance * this.upper, GAP_SHARE * (this.best?.error ?? 0));
  }

  private isClosed(lower: number): boolean {
    return this.best !== undefined && lower >= this.best.distance - this.allowed;
  }

  private ties(): Curve[] {
    const sorted = [...this.solved.values()].sort((a, b) => a.distance - b.distance);
    return sorted.filter((curve) => tiesWith(curve, sorted[0]));
  }

  /** Solves a route roughly at first, and to the tolerance if it comes again or its bound is near the upper one. */
  private tryRoute(stops: readonly Stop[], bound: number): void {
    const { query, limits } = this;
    const name = nameOf(stops);
    if (this.solved.has(name)) return;
    const isPrecise = this.sketched.has(name) || bound > this.upper * (1 - ROUGHEST) || bound === Infinity;
    const curve = query.solveRoute(stops, isPrecise ? query.tolerance : ROUGHEST);
    this.sketched.add(name);
    if (isPrecise) {
      this.solved.set(name, curve);
      if (curve.error < curve.distance) query.learnFrom(curve, stops);
      if (!this.best || curve.distance < this.best.distance) this.best = curve;
    }
    const length = curve.distance + (isPrecise ? 0 : ROUGHEST * curve.distance);
    if (length < this.upper) [this.upper, this.stages] = [length, stops.length - 1];
    const { best } = this;
    const ofBest = best && best.distance + (this.limit > 1 ? 2 * best.error + this.allowed : -this.allowed);
    limits.ceiling = best && best.distance <= this.upper ? (ofBest as number) : this.upper;
    limits.rounding = (0.02 * query.tolerance * this.upper) / (this.stages + 4);
  }

  /**
   * The last sweep's envelopes are tight along the routes that tie, so a depth-first search from the other end that
   * drops no label for its rivals meets few dead ends. Returns false if it has not seen them all.
   */
  private solveTies(start: Portal, estimate: Estimate): boolean {
    const sweep = new Sweep(this.query, start, estimate, this.limits);
    const stack = sweep.successors(sweep.firstLabel);
    let stepsLeft = PATIENCE * (this.limit + 8) * (this.stages + 8);
    for (let label = stack.pop(); label; label = stack.pop()) {
      if (stepsLeft-- === 0) return false;
      if (!sweep.measure(label)) continue;
      if (!label.portal.isEnd) {
        stack.push(...sweep.successors(label));
        continue;
      }
      this.tryRoute(sweep.stopsOf(label), Infinity);
      if (this.ties().length > this.limit) return false;
    }
    return true;
  }
}

function nameOf(stops: readonly Stop[]): string {
  return stops.map(({ portal }) => portal.name).join();
}
