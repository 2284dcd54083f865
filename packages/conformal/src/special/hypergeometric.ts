import { InputError, SolveError } from "@hypath/geometry";
import { describeValue, invalidOption } from "@hypath/geometry/internal";
import { abs, type Complex, exp, log, multiply, subtract } from "../numeric/complex.js";
import { exactSum } from "../numeric/double-double.js";
import { type Arithmetic, DOUBLE, DOUBLE_DOUBLE } from "./arithmetic.js";
import { beta, isPole } from "./gamma.js";
import { degreeAt, type Estimate, HypergeometricEquation, type Parameters } from "./hypergeometric-equation.js";

const LARGEST_PARAMETER = 1000;
/** An estimate this good ends the search for a better one; one worse than the second is refused. */
const GOOD_ENOUGH = 3e-14;
const WORST_ERROR = 1e-12;

/** Gauss's ₂F₁(a, b; c; z) in the plane slit along [1, ∞). Each argument is a number or [re, im]. */
export function hypergeometric2F1(
  a: number | Complex,
  b: number | Complex,
  c: number | Complex,
  z: number | Complex,
): Complex {
  const parameters = { a: parameter(a, "a"), b: parameter(b, "b"), c: parameter(c, "c") };
  const point = complex(z, "z");
  const degree = Math.min(degreeAt(parameters.a), degreeAt(parameters.b));
  if (degreeAt(parameters.c) < degree)
    throw invalidOption("c", "must not be 0, -1, -2, ..., where the function has poles.");
  if (degree === Number.POSITIVE_INFINITY && isOnCut(point)) {
    const value = point[0] === 1 ? valueAtOne(parameters) : undefined;
    if (value) return value;
    throw invalidOption("z", "must not be on the cut [1, infinity). Give it a small imaginary part to choose a side.");
  }

  let best: Estimate = { value: [Number.NaN, Number.NaN], error: Number.POSITIVE_INFINITY };
  for (const estimate of estimates(parameters, point)) {
    if (estimate && estimate.error < best.error && Number.isFinite(abs(estimate.value))) best = estimate;
    if (best.error < GOOD_ENOUGH) break;
  }
  if (best.error < WORST_ERROR) return best.value;
  const message = `2F1 cannot be computed in doubles for these arguments: the residual is ${best.error.toPrecision(2)}.`;
  throw new SolveError("not-converged", message, { residual: best.error });
}

/** The cheapest first. Doubles fail where the terms cancel, or where another solution outgrows F. */
function* estimates({ a, b, c }: Parameters, z: Complex): Generator<Estimate | undefined> {
  const canWalk = degreeAt(c) === Number.POSITIVE_INFINITY && !isOnCut(z) && abs(z) > 0;
  for (const arithmetic of [DOUBLE, DOUBLE_DOUBLE] as Arithmetic<unknown>[]) {
    const equation = new HypergeometricEquation({ a, b, c }, arithmetic);
    yield equation.bySeries(z);
    if (!canWalk) continue;
    // Euler's transformation: F(a, b; c; z) = (1 − z)^(c − a − b) F(c − a, c − b; c; z).
    const euler = new HypergeometricEquation({ a: subtract(c, a), b: subtract(c, b), c }, arithmetic).bySeries(z);
    const factor = exp(multiply(subtract(subtract(c, a), b), log(subtract([1, 0], z))));
    if (euler && isExact(c, a) && isExact(c, b)) yield { value: multiply(factor, euler.value), error: euler.error };
    yield equation.byWalking(z);
  }
}

/** Whether a − b is a double. If it only rounds to a whole number, the series that seems to end does not. */
function isExact(a: Complex, b: Complex): boolean {
  return exactSum(a[0], -b[0])[1] === 0 && exactSum(a[1], -b[1])[1] === 0;
}

/** Gauss's sum, for real parameters with c > a + b. */
function valueAtOne({ a: [a, aIm], b: [b, bIm], c: [c, cIm] }: Parameters): Complex | undefined {
  if (aIm !== 0 || bIm !== 0 || cIm !== 0 || !(c - a - b > 0)) return undefined;
  return isPole(c - a) || isPole(c - b) ? [0, 0] : [beta(c - a - b, a) / beta(c - a, a), 0];
}

function isOnCut(z: Complex): boolean {
  return z[1] === 0 && z[0] >= 1;
}

function complex(value: number | Complex, argument: string): Complex {
  const parts: Complex = typeof value === "number" ? [value, 0] : value;
  if (Array.isArray(parts) && parts.length === 2 && parts.every(Number.isFinite)) return parts;
  throw invalidOption(argument, `must be a finite number or [re, im], not ${describeValue(value)}.`);
}

function parameter(value: number | Complex, argument: string): Complex {
  const result = complex(value, argument);
  if (abs(result) <= LARGEST_PARAMETER) return result;
  throw new InputError("limit-exceeded", `${argument} must be at most ${LARGEST_PARAMETER} in modulus.`, { argument });
}
