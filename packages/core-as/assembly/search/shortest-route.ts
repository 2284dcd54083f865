// Sweeps go to and fro between the two ends, each steered by the one before. The route with the least bound is solved,
// which gives an upper bound and new tangent planes. That goes on until the two bounds meet.
import { make } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { List } from "../arena/list";
import { clamp } from "../medial/scalars";
import { Chain } from "../taut/chain";
import { Estimate } from "./estimate";
import { Portal } from "./portal";
import { Query } from "./query";
import { beginSweep, Sweep, TIE } from "./sweep";

const MOST_SWEEPS = 200;
/** The relative gap that the first sweeps aim at. Each later one settles for twice as much, up to the tolerance. */
const FIRST_GAP: f64 = 1e-13;
const PATIENT_SWEEPS = 6;
/** The first sweep solves a passage only if it was never solved. */
const FIRST_PRECISION: f64 = 100;
const FINEST_PRECISION: f64 = 1e-14;

/** The best route so far, and what is proved of all the others. */
@unmanaged
export class Search {
  /** No label that reached the other end in the last sweep had a lower bound. */
  leastArrival: f64;
  query: Query;
  from: Portal;
  to: Portal;
  best: Chain | null;
  route: List<Portal>;
  last: Sweep;
  /** Keeps the routes that tie with the best under the ceiling. */
  wantsTies: bool;

  /** No path at all is shorter. */
  get lower(): f64 {
    return min(this.leastArrival, (this.best as Chain).length) - this.tieRounding;
  }

  /** Another route must be shorter than the best by more than rounding to be of interest, unless ties are. */
  get ceiling(): f64 {
    const best = this.best;
    if (!best) return Infinity;
    const rounding = best.error + this.tieRounding;
    return this.wantsTies ? best.length + 4 * rounding : best.length - min(1.5 * rounding, FIRST_GAP * best.length);
  }

  /** What the labels that were dropped as ties may have gained. */
  private get tieRounding(): f64 {
    return (TIE / 2) * f64(this.route.length) * (this.best as Chain).length;
  }

  /** Solves a route, unless it is the best one already. */
  tryRoute(route: List<Portal>): void {
    const best = this.best;
    if (best && isSameRoute(route, this.route)) return;
    const stages = this.query.stagesOf(this.from, route, this.to);
    const chain = this.query.solveRoute(stages);
    this.query.learnFrom(chain, stages);
    if (best && !(chain.length < best.length)) return;
    this.best = chain;
    this.route = route;
  }

  /** `estimate` is of the distances from `from`. */
  run(estimate: Estimate, tolerance: f64): void {
    let precision = FIRST_PRECISION;
    let allowed = FIRST_GAP;
    for (let count = 0; count < MOST_SWEEPS; count++) {
      const start = count % 2 === 0 ? this.to : this.from;
      const sweep = beginSweep(this.query, start, start === this.to ? this.from : this.to, estimate, this.ceiling);
      this.last = sweep;
      sweep.precision = precision;
      const arrival = sweep.advance(Infinity);
      this.leastArrival = arrival ? arrival.key : sweep.ceiling;
      allowed = min(count < PATIENT_SWEEPS ? allowed : 2 * allowed, tolerance / 2);
      if (arrival && !this.isWithin(allowed)) this.tryRoute(arrival.routeFrom(this.from));
      if (!this.best) fail(Fault.LostPath);
      const isDone = this.isWithin(allowed);
      if (isDone && !this.wantsTies) return;
      sweep.ceiling = this.ceiling;
      sweep.advance(Infinity);
      if (isDone) return;
      estimate = sweep.asEstimate();
      // The gap is spread over the stages of a route.
      const share = ((this.best as Chain).length - this.lower) / f64(this.route.length + 1);
      precision = clamp(1.5 * share, FINEST_PRECISION, precision / 2);
    }
  }

  private isWithin(gap: f64): bool {
    const best = this.best;
    return best !== null && best.length - this.lower <= max(gap * best.length, 4 * (best.error + this.tieRounding));
  }
}

export function isSameRoute(a: List<Portal>, b: List<Portal>): bool {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a.at(index) !== b.at(index)) return false;
  return true;
}

export function beginSearch(query: Query, from: Portal, to: Portal, wantsTies: bool): Search {
  const search = make<Search>();
  search.query = query;
  search.from = from;
  search.to = to;
  search.best = null;
  search.wantsTies = wantsTies;
  return search;
}
