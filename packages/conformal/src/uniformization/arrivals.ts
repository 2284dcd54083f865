import type { PlanePoint } from "./half-plane.js";

/** The distance from the source to a point on a route, with its error and that of the direction there. */
export interface Reckoning {
  readonly distance: number;
  readonly error: number;
  readonly skew: number;
}

/** The margin in each chart's own error covers a step that goes back this far. */
const FREE_RETREAT = 3;

/**
 * At the next point, which is `step` away and adds an error of its own. The skew shrinks away from the source, and grows
 * on the way back. It counts where the step is nearest to the source, which may be between its ends.
 */
export function advanced(last: Reckoning, distance: number, step: number, own: number): Reckoning {
  const skew = last.skew * Math.exp(Math.max(last.distance, 1) - Math.max(distance, 1));
  const retreat = (last.distance + step - distance) / 2;
  const worst = retreat > FREE_RETREAT ? last.skew * Math.exp(retreat - FREE_RETREAT) : last.skew;
  return { distance, error: last.error + Math.max(skew, worst) + own, skew: skew + own };
}

/** Stands for no arrival. */
export const NONE = -1;

/**
 * A lift of the source to the half-plane of a chart, which stands for one route to that chart. It is reckoned where that
 * route enters.
 */
export class Arrival implements PlanePoint, Reckoning {
  x = 0.5;
  y = 0.5;
  level = 0.5;
  logY = 0.5;
  distance = 0.5;
  error = 0.5;
  skew = 0.5;
  /** The arrival that it came from and the transition that it came by; or NONE and the number of its start. */
  previous = NONE;
  transition = 0;
  /** The turns that it made round the previous chart, if that is a ring. */
  turns = 0;
}

const DOUBLES = 10;

/** The arrivals of one search, by number. As objects, they would cost more to make and free than to find. */
export class Arrivals {
  #doubles: Float64Array;
  #count = 0;

  constructor(capacity: number) {
    this.#doubles = new Float64Array(DOUBLES * capacity);
  }

  add(source: PlanePoint, reckoning: Reckoning, previous: number, transition: number, turns: number): number {
    const at = DOUBLES * this.#count;
    if (at === this.#doubles.length) {
      const longer = new Float64Array(2 * at);
      longer.set(this.#doubles);
      this.#doubles = longer;
    }
    const doubles = this.#doubles;
    doubles[at] = source.x;
    doubles[at + 1] = source.y;
    doubles[at + 2] = source.level;
    doubles[at + 3] = source.logY;
    doubles[at + 4] = reckoning.distance;
    doubles[at + 5] = reckoning.error;
    doubles[at + 6] = reckoning.skew;
    doubles[at + 7] = previous;
    doubles[at + 8] = transition;
    doubles[at + 9] = turns;
    return this.#count++;
  }

  read(number: number, into = new Arrival()): Arrival {
    const doubles = this.#doubles;
    const at = DOUBLES * number;
    into.x = doubles[at];
    into.y = doubles[at + 1];
    into.level = doubles[at + 2];
    into.logY = doubles[at + 3];
    into.distance = doubles[at + 4];
    into.error = doubles[at + 5];
    into.skew = doubles[at + 6];
    into.previous = doubles[at + 7] | 0;
    into.transition = doubles[at + 8] | 0;
    into.turns = doubles[at + 9] | 0;
    return into;
  }
}
