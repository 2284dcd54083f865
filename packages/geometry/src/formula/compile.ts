import { constantWeightSolvers } from "../euclidean/constant-weight.js";
import type { Tensor, Weight } from "../metric.js";
import { Enclosure } from "./enclosure.js";
import { evaluator } from "./evaluator.js";
import { type Expression, mentions } from "./expression.js";
import { type Formula, formulas } from "./formula.js";
import { soften } from "./soften.js";

function register(
  evaluate: object,
  expressions: readonly Expression[],
  methods: Pick<Formula, "enclose" | "softened" | "exactSolvers">,
): void {
  const usesPosition = expressions.some((expression) => mentions(expression, "x", "y"));
  const usesClearance = expressions.some((expression) => mentions(expression, "d"));
  formulas.set(evaluate, { expressions, usesPosition, usesClearance, ...methods });
}

export function compileWeight(expression: Expression): Weight {
  const weight = evaluator(expression);
  const enclosure = new Enclosure([expression]);
  const enclose: Formula["enclose"] = (patch) => {
    enclosure.update(patch);
    return enclosure.forms[0];
  };
  const softened: Formula["softened"] = (patch, share) => compileWeight(soften(expression, patch, share));
  register(weight, [expression], {
    enclose,
    softened: mentions(expression, "step", "sign") ? softened : undefined,
    exactSolvers: typeof expression === "number" ? constantWeightSolvers : undefined,
  });
  return weight;
}

/** `tensor` must evaluate the three expressions, and may share work between them. */
export function compileTensor(expressions: readonly Expression[], tensor: Tensor = entryByEntry(expressions)): Tensor {
  const enclosure = new Enclosure(expressions);
  const [e, f, g] = enclosure.forms;
  const bounds = { low: 0, high: 0, unresolved: 0 };
  const enclose: Formula["enclose"] = (patch) => {
    enclosure.update(patch);
    bounds.low = Math.sqrt(Math.max(0, 0.5 * (e.low + g.low)));
    bounds.high = Math.sqrt(0.5 * (e.high + g.high));
    // A change c of w² changes w by at most √c, and by about c / 2w.
    const change = Math.max(e.unresolved, g.unresolved) + f.unresolved;
    bounds.unresolved = change > bounds.low ** 2 ? Math.sqrt(change) : change && change / bounds.low;
    return bounds;
  };
  register(tensor, expressions, { enclose });
  return tensor;
}

function entryByEntry(expressions: readonly Expression[]): Tensor {
  const [e, f, g] = expressions.map(evaluator);
  return (x, y, d) => [e(x, y, d), f(x, y, d), g(x, y, d)];
}
