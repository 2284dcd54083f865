import { abs, add, type Complex, divide, multiply, scale, subtract } from "../numeric/complex.js";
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

/** A solution of the hypergeometric equation at a point, as F and z F′. */
interface State {
  readonly value: Complex;
  readonly rate: Complex;
}

const MOST_TERMS = 5000;
const NEGLIGIBLE = 1e-18;

/** The degree at which a parameter ends the series, or Infinity. */
export function degreeAt([re, im]: Complex): number {
  return im === 0 && isPole(re) ? -re : Number.POSITIVE_INFINITY;
}

/** The sum of the series, if it ends. */
export function polynomial(parameters: Parameters, z: Complex): Estimate | undefined {
  if (Math.min(degreeAt(parameters.a), degreeAt(parameters.b)) === Number.POSITIVE_INFINITY) return undefined;
  const { state, mass } = gaussSeries(parameters, z);
  return { value: state.value, error: (Number.EPSILON * mass) / sizeOf(state, z) };
}

/**
 * The series, continued by Taylor steps of the differential equation. Whole-number differences of the parameters
 * and z = e^(±iπ/3) are then no special cases. The error is measured by repeating the walk with other steps.
 */
export function continuedSeries(parameters: Parameters, z: Complex): Estimate {
  const { state, mass } = abs(z) <= 0.6 ? gaussSeries(parameters, z) : { state: undefined, mass: 0 };
  if (state && mass < 100 * sizeOf(state, z)) return { value: state.value, error: 100 * Number.EPSILON };
  const [first, ...others] = [0.5, 0.43, 0.37].map((stepRatio) => walk(parameters, z, stepRatio));
  const spread = Math.max(...others.map(({ value }) => abs(subtract(value, first.value))));
  return { value: first.value, error: (2 * spread) / sizeOf(first, z) };
}

function sizeOf({ value, rate }: State, z: Complex): number {
  return abs(value) + 1e-3 * abs(rate) * Math.min(1, abs(subtract([1, 0], z)) / (abs(z) || 1));
}

/** Σ (a)ₙ (b)ₙ zⁿ / ((c)ₙ n!), and the sum of the moduli of its terms. */
function gaussSeries({ a, b, c }: Parameters, z: Complex): { state: State; mass: number } {
  const degree = Math.min(degreeAt(a), degreeAt(b), MOST_TERMS);
  let term: Complex = [1, 0];
  let [value, rate, mass] = [term, [0, 0] as Complex, 1];
  // Small terms can grow again: in a polynomial at large z, and until n is well past −c.
  const leastTerms = degree < MOST_TERMS ? degree : Math.max(2, -4 * c[0]);
  for (let n = 0; n < degree && (n < leastTerms || n * abs(term) >= NEGLIGIBLE * mass); n++) {
    const ratio = divide(multiply(add(a, [n, 0]), add(b, [n, 0])), scale(add(c, [n, 0]), n + 1));
    term = multiply(multiply(term, z), ratio);
    [value, rate, mass] = [add(value, term), add(rate, scale(term, n + 1)), mass + abs(term)];
  }
  return { state: { value, rate }, mass };
}

function walk(parameters: Parameters, target: Complex, stepRatio: number): State {
  const { a, b, c } = parameters;
  // Large parameters make the solutions turn fast, and long steps would then cancel.
  const ratio = stepRatio / Math.max(1, (abs(a) + abs(b) + abs(c)) / 6);
  const goals: Complex[] = target[0] > 1 && Math.abs(target[1]) < 1 ? [[1, Math.sign(target[1])], target] : [target];
  const firstRadius = ratio / Math.max(1, (ratio * abs(a) * abs(b)) / Math.max(abs(c), 1));
  let z = scale(goals[0], Math.min(1, firstRadius / abs(goals[0])));
  let { state } = gaussSeries(parameters, z);
  for (const goal of goals) {
    while (z[0] !== goal[0] || z[1] !== goal[1]) {
      const rest = subtract(goal, z);
      const share = (ratio * Math.min(abs(z), abs(subtract([1, 0], z)))) / abs(rest);
      const stepped = add(z, scale(rest, share));
      const next = share >= 1 || (stepped[0] === z[0] && stepped[1] === z[1]) ? goal : stepped;
      state = taylorStep(parameters, state, [z, next]);
      z = next;
    }
  }
  return state;
}

/** From z (1 − z) F″ + (c − (a + b + 1) z) F′ − ab F = 0, each term of the series about z follows from two before it. */
function taylorStep({ a, b, c }: Parameters, state: State, [z, next]: readonly Complex[]): State {
  const step = subtract(next, z);
  const [p, q] = [divide(step, z), divide(step, subtract([1, 0], z))];
  const drift = subtract(multiply(subtract(add(add(a, b), [1, 0]), c), q), multiply(c, p));
  let [previous, term] = [state.value, multiply(state.rate, p)];
  let [value, slope] = [add(previous, term), term];
  for (
    let n = 0;
    n < MOST_TERMS && (n + 1) * (abs(previous) + abs(term)) > NEGLIGIBLE * (abs(value) + abs(slope));
    n++
  ) {
    const first = multiply(add(drift, scale(subtract(q, p), n)), term);
    const second = multiply(multiply(multiply(add(a, [n, 0]), add(b, [n, 0])), multiply(p, q)), previous);
    [previous, term] = [term, scale(add(first, scale(second, 1 / (n + 1))), 1 / (n + 2))];
    [value, slope] = [add(value, term), add(slope, scale(term, n + 2))];
  }
  return { value, rate: multiply(slope, divide(next, step)) };
}
