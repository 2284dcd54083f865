import { boxSize } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import { InputError } from "../errors.js";
import { compileTensor } from "../formula/compile.js";
import { derivative } from "../formula/derivative.js";
import { evaluator } from "../formula/evaluator.js";
import { binary, type Expression, mentions } from "../formula/expression.js";
import { formulas } from "../formula/formula.js";
import { STAIRCASES } from "../formula/functions.js";
import type { Height, Metric, Tensor } from "../metric.js";
import { formatPoint } from "../point.js";
import { finestFeatureOf, type WeightOptions } from "../weights/weight-options.js";
import { tensorMetric } from "./riemannian.js";

/** Steeper than this, 1 + slope² has lost the 1. */
const STEEPEST = 1e7;
/** The step of the differences as a share of the domain, and the relative rounding error that this leaves. */
const STEP = 2 ** -13;
const ROUNDING = 1e-11;
/** Differences of the second order that agree to this give those of the fourth to about its square. */
const SMOOTH = 1e-5;
const MOST_SHRINKINGS = 8;

/** Length on the graph of a continuous function over the domain. */
export function surface(height: Height, options: WeightOptions = {}): Metric {
  if (typeof height !== "function") throw surfaceError("must be a function (x, y) => height.");
  const finestFeature = finestFeatureOf(options);
  const expression = formulas.get(height)?.expressions[0];
  const parsed = expression === undefined ? undefined : tensorOfFormula(expression, height);
  const tensorIn = (domain: Domain): Tensor => parsed ?? tensorByDifferences(height, domain, finestFeature);
  return tensorMetric("surface", tensorIn, { finestFeature, least: 1, rounding: parsed ? undefined : ROUNDING });
}

function surfaceError(complaint: string, at?: [number, number]): InputError {
  return new InputError("invalid-weight", `surface ${complaint}`, { at, argument: "surface" });
}

/** The first fundamental form I + ∇h ∇hᵀ. */
function fundamentalForm(x: number, y: number, slopeX: number, slopeY: number): ReturnType<Tensor> {
  if (Math.abs(slopeX) + Math.abs(slopeY) <= STEEPEST)
    return [1 + slopeX * slopeX, slopeX * slopeY, 1 + slopeY * slopeY];
  const fault = Number.isNaN(slopeX + slopeY) ? "has no finite height or slope" : "is steeper than 1e7";
  throw surfaceError(`${fault} at ${formatPoint([x, y])}. It must be a continuous function over the whole domain.`, [
    x,
    y,
  ]);
}

function tensorOfFormula(expression: Expression, height: Height): Tensor {
  if (mentions(expression, "d")) throw surfaceError("is a formula in x and y, and cannot have the clearance d.");
  if (mentions(expression, ...STAIRCASES))
    throw surfaceError("must be continuous, and cannot have a jump. Smooth it with tanh.");
  const [p, q] = [derivative(expression, "x"), derivative(expression, "y")];
  const [slopeX, slopeY] = [evaluator(p), evaluator(q)];
  const entries = [binary("+", 1, binary("*", p, p)), binary("*", p, q), binary("+", 1, binary("*", q, q))];
  // The slope of log x is finite where log x is not.
  return compileTensor(entries, (x, y) => fundamentalForm(x, y, slopeX(x, y, 0) + 0 * height(x, y), slopeY(x, y, 0)));
}

/** Central differences of the fourth order, whose step shrinks near a crease or where the height ends. */
function tensorByDifferences(height: Height, domain: Domain, finestFeature: number): Tensor {
  const slope = (x: number, y: number, d: number, isAlongX: boolean): number => {
    const size = Math.min(64 * finestFeature, domain.box ? boxSize(domain.box) : d + Math.abs(x) + Math.abs(y));
    // A power of two is added to a coordinate without rounding.
    let step = 2 ** Math.round(Math.log2(STEP * size));
    for (let count = 0; ; count++, step /= 4) {
      const quotient = (by: number): number =>
        (isAlongX ? height(x + by, y) - height(x - by, y) : height(x, y + by) - height(x, y - by)) / (2 * by);
      const [near, far] = [quotient(step), quotient(2 * step)];
      if (count === MOST_SHRINKINGS || Math.abs(near - far) <= SMOOTH * (1 + Math.abs(near)))
        return near + (near - far) / 3;
    }
  };
  return (x, y, d) => fundamentalForm(x, y, slope(x, y, d, true), slope(x, y, d, false));
}
