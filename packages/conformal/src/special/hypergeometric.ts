import { InputError, SolveError } from "@hypath/geometry";
import { abs, type Complex, divide, exp, log, multiply, scale, subtract } from "../numeric/complex.js";
import { continuedSeries, degreeAt, type Estimate, type Parameters, polynomial } from "./hypergeometric-series.js";

const LARGEST_PARAMETER = 1000;
/** An estimate this good ends the search for a better one; one worse than the second is refused. */
const GOOD_ENOUGH = 1e-13;
const WORST_ERROR = 1e-10;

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
  if (degreeAt(parameters.c) < degree) throw invalid("c", "must not be 0, -1, -2, ..., where the function has poles");
  if (degree === Number.POSITIVE_INFINITY && point[1] === 0 && point[0] >= 1) {
    throw invalid("z", "must not be on the cut [1, infinity). Give it a small imaginary part to choose a side");
  }

  let best: Estimate = { value: [Number.NaN, Number.NaN], error: Number.POSITIVE_INFINITY };
  for (const estimate of estimates(parameters, point)) {
    if (estimate.error < best.error && Number.isFinite(abs(estimate.value))) best = estimate;
    if (best.error < GOOD_ENOUGH) break;
  }
  if (best.error < WORST_ERROR) return best.value;
  const message = `2F1 cannot be computed in doubles for these arguments: the residual is ${best.error.toPrecision(2)}.`;
  throw new SolveError("not-converged", message, { residual: best.error });
}

/** F itself, then Euler's and Pfaff's transformations. Where one form loses digits, another often does not. */
function* estimates({ a, b, c }: Parameters, z: Complex): Generator<Estimate> {
  const complement = subtract([1, 0], z);
  const transformed = (exponent: Complex, { value, error }: Estimate): Estimate => ({
    value: multiply(exp(multiply(exponent, log(complement))), value),
    error,
  });
  const [aBar, bBar] = [subtract(c, a), subtract(c, b)];
  const reflected = scale(divide(z, complement), -1);
  const direct = polynomial({ a, b, c }, z);
  if (direct) yield direct;
  if (degreeAt(c) < Number.POSITIVE_INFINITY || (z[1] === 0 && z[0] >= 1)) return;
  const euler = polynomial({ a: aBar, b: bBar, c }, z);
  if (euler) yield transformed(subtract(aBar, b), euler);
  yield continuedSeries({ a, b, c }, z);
  yield transformed(subtract(aBar, b), continuedSeries({ a: aBar, b: bBar, c }, z));
  // Far out, z / (z − 1) is too near 1 to keep its digits.
  if (abs(z) < 100) yield transformed(scale(a, -1), continuedSeries({ a, b: bBar, c }, reflected));
}

function complex(value: number | Complex, argument: string): Complex {
  const parts: Complex = typeof value === "number" ? [value, 0] : value;
  if (Array.isArray(parts) && parts.length === 2 && parts.every(Number.isFinite)) return parts;
  throw invalid(argument, `must be a finite number or [re, im], not ${String(value)}`);
}

function parameter(value: number | Complex, argument: string): Complex {
  const result = complex(value, argument);
  if (abs(result) <= LARGEST_PARAMETER) return result;
  throw new InputError("limit-exceeded", `${argument} must be at most ${LARGEST_PARAMETER} in modulus.`, { argument });
}

function invalid(argument: string, problem: string): InputError {
  return new InputError("invalid-option", `${argument} ${problem}.`, { argument });
}
