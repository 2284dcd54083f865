import type { Tensor, Weight } from "../metric.js";
import { Enclosure } from "./enclosure.js";
import { evaluator } from "./evaluator.js";
import { type Expression, mentions } from "./expression.js";
import { type Formula, formulas } from "./formula.js";

function register(evaluate: object, expressions: readonly Expression[], enclose: Formula["enclose"]): void {
  const usesPosition = expressions.some((expression) => mentions(expression, "x", "y"));
  const usesClearance = expressions.some((expression) => mentions(expression, "d"));
  formulas.set(evaluate, { expressions, usesPosition, usesClearance, enclose });
}

export function compileWeight(expression: Expression): Weight {
  const weight = evaluator(expression);
  const enclosure = new Enclosure([expression]);
  register(weight, [expression], (patch) => {
    enclosure.update(patch);
    return enclosure.forms[0];
  });
  return weight;
}

/** `tensor` must evaluate the three expressions, and may share work between them. */
export function compileTensor(expressions: readonly Expression[], tensor: Tensor = entryByEntry(expressions)): Tensor {
  const enclosure = new Enclosure(expressions);
  const [e, f, g] = enclosure.forms;
  const bounds = { low: 0, high: 0, unresolved: 0 };
  register(tensor, expressions, (patch) => {
    enclosure.update(patch);
    bounds.low = Math.sqrt(Math.max(0, 0.5 * (e.low + g.low)));
    bounds.high = Math.sqrt(0.5 * (e.high + g.high));
    // A change c of w² changes w by at most √c, and by about c / 2w.
    const change = Math.max(e.unresolved, g.unresolved) + f.unresolved;
    bounds.unresolved = change > bounds.low ** 2 ? Math.sqrt(change) : change && change / bounds.low;
    return bounds;
  });
  return tensor;
}

function entryByEntry(expressions: readonly Expression[]): Tensor {
  const [e, f, g] = expressions.map(evaluator);
  return (x, y, d) => [e(x, y, d), f(x, y, d), g(x, y, d)];
}
