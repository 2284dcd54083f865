import { samePoint } from "@hypath/geometry/internal";
import { abs, add, type Complex, scale, subtract } from "../numeric/complex.js";
import type { Arithmetic } from "./arithmetic.js";
import { isPole } from "./gamma.js";

export interface Parameters {
  readonly a: Complex;
  readonly b: Complex;
  readonly c: Complex;
}

export interface Estimate {
  readonly value: Complex;
  /** Relative to the size of the function near the point, so that it is finite at a zero. */
  readonly error: number;
}

/** A solution at a point, as F and z F′. */
interface State<T> {
  readonly value: T;
  readonly rate: T;
}

const MOST_TERMS = 5000;
/** The power series is summed as it is up to this |z|. */
const SERIES_REACH = 0.6;
/** The lengths of the steps of each walk, over the distance to the nearest singular point. */
const STEP_RATIOS = [0.5, 0.43, 0.37];

/** The degree at which a parameter ends the series, or Infinity. */
export function degreeAt([re, im]: Complex): number {
  return im === 0 && isPole(re) ? -re : Number.POSITIVE_INFINITY;
}

/**
 * z (1 − z) F″ + (c − (a + b + 1) z) F′ − ab F = 0. Its regular solution is continued by Taylor steps, so whole-number
 * differences of the parameters and z = e^(±iπ/3) are no special cases.
 */
export class HypergeometricEquation<T> {
  readonly #parameters: Parameters;
  readonly #arithmetic: Arithmetic<T>;
  readonly #degree: number;

  constructor(parameters: Parameters, arithmetic: Arithmetic<T>) {
    this.#parameters = parameters;
    this.#arithmetic = arithmetic;
    this.#degree = Math.min(degreeAt(parameters.a), degreeAt(parameters.b), MOST_TERMS);
  }

  /** The power series, if it ends or converges fast. */
  bySeries(z: Complex): Estimate | undefined {
    if (this.#degree === MOST_TERMS && abs(z) > SERIES_REACH) return undefined;
    const { state, mass } = this.#series(z);
    const { epsilon, rounded } = this.#arithmetic;
    return { value: rounded(state.value), error: (8 * epsilon * mass) / this.#sizeOf(state, z) };
  }

  /** The error is measured by repeating the walk with other steps. */
  byWalking(z: Complex): Estimate {
    const [first, ...others] = STEP_RATIOS.map((ratio) => this.#walk(z, ratio));
    const spread = Math.max(...others.map(({ value }) => this.#abs(this.#arithmetic.subtract(value, first.value))));
    return { value: this.#arithmetic.rounded(first.value), error: (2 * spread) / this.#sizeOf(first, z) };
  }

  /** Σ (a)ₙ (b)ₙ zⁿ / ((c)ₙ n!), and the sum of the moduli of its terms. */
  #series(z: Complex): { state: State<T>; mass: number } {
    const { of, add, multiply, divide, epsilon } = this.#arithmetic;
    const { a, b, c } = this.#parameters;
    let term = of([1, 0]);
    let [value, rate, mass] = [term, of([0, 0]), 1];
    // Small terms can grow again: in a polynomial at large z, and until n is well past −c.
    const leastTerms = this.#degree < MOST_TERMS ? this.#degree : Math.max(2, -4 * c[0]);
    for (let n = 0; n < this.#degree && (n < leastTerms || 100 * n * this.#abs(term) >= epsilon * mass); n++) {
      const count = of([n + 1, 0]);
      const ratio = divide(multiply(this.#plus(a, n), this.#plus(b, n)), multiply(this.#plus(c, n), count));
      term = multiply(multiply(term, of(z)), ratio);
      [value, rate, mass] = [add(value, term), add(rate, multiply(term, count)), mass + this.#abs(term)];
    }
    return { state: { value, rate }, mass };
  }

  #walk(target: Complex, stepRatio: number): State<T> {
    const [a, b, c] = Object.values(this.#parameters).map(abs);
    // Large parameters make the solutions turn fast, and long steps would then cancel.
    const ratio = stepRatio / Math.max(1, (a + b + c) / 6);
    const passesOne = target[0] > 1 && Math.abs(target[1]) < target[0];
    const goals: Complex[] = passesOne ? [[0.5, Math.sign(target[1])], target] : [target];
    // For c < 0 the other solution, z^(1 − c), would outgrow F on a walk from near 0.
    const firstRadius = this.#parameters.c[0] < 0 ? stepRatio : ratio / Math.max(1, (ratio * a * b) / Math.max(c, 1));
    let z = scale(goals[0], Math.min(0.9, firstRadius / abs(goals[0]), 1.5 * stepRatio));
    let { state } = this.#series(z);
    for (const goal of goals) {
      while (!samePoint(z, goal)) {
        const rest = subtract(goal, z);
        const share = (ratio * Math.min(abs(z), abs(subtract([1, 0], z)))) / abs(rest);
        const stepped = add(z, scale(rest, share));
        const next = share >= 1 || samePoint(stepped, z) ? goal : stepped;
        state = this.#step(state, z, next);
        z = next;
      }
    }
    return state;
  }

  /** By the equation, each term of Taylor's series follows from the two before it. */
  #step(state: State<T>, from: Complex, to: Complex): State<T> {
    const { of, add, subtract, multiply, divide, epsilon } = this.#arithmetic;
    const { a, b, c } = this.#parameters;
    const step = subtract(of(to), of(from));
    const [p, q] = [divide(step, of(from)), divide(step, subtract(of([1, 0]), of(from)))];
    const [product, difference] = [multiply(p, q), subtract(q, p)];
    let drift = subtract(multiply(subtract(add(this.#plus(a, 1), of(b)), of(c)), q), multiply(of(c), p));
    let [previous, term] = [state.value, multiply(state.rate, p)];
    let [value, slope] = [add(previous, term), term];
    const negligible = (epsilon / 100) * (this.#abs(value) + this.#abs(slope));
    for (let n = 0; n < MOST_TERMS && (n + 1) * (this.#abs(previous) + this.#abs(term)) > negligible; n++) {
      const pull = multiply(multiply(multiply(this.#plus(a, n), this.#plus(b, n)), product), previous);
      const scaledTerm = add(multiply(drift, term), divide(pull, of([n + 1, 0])));
      [previous, term] = [term, divide(scaledTerm, of([n + 2, 0]))];
      [value, slope, drift] = [add(value, term), add(slope, scaledTerm), add(drift, difference)];
    }
    return { value, rate: multiply(slope, divide(of(to), step)) };
  }

  #sizeOf({ value, rate }: State<T>, z: Complex): number {
    return this.#abs(value) + 1e-3 * this.#abs(rate) * Math.min(1, abs(subtract([1, 0], z)) / (abs(z) || 1));
  }

  #plus(parameter: Complex, n: number): T {
    return this.#arithmetic.add(this.#arithmetic.of(parameter), this.#arithmetic.of([n, 0]));
  }

  #abs(value: T): number {
    return abs(this.#arithmetic.rounded(value));
  }
}
