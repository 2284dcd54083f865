import { Enclosure } from "./enclosure.js";
import { binary, type Expression, unary } from "./expression.js";
import type { Patch } from "./formula.js";

/** The expression with each `step` and `sign` as a tanh, whose width is a share of its argument's range over a patch. */
export function soften(expression: Expression, patch: Patch, share: number): Expression {
  if (typeof expression !== "object") return expression;
  if ("binary" in expression) {
    return binary(expression.binary, soften(expression.left, patch, share), soften(expression.right, patch, share));
  }
  const operand = soften(expression.operand, patch, share);
  if (expression.unary !== "step" && expression.unary !== "sign") return unary(expression.unary, operand);
  const enclosure = new Enclosure([expression.operand]);
  enclosure.update(patch);
  const range = enclosure.forms[0].high - enclosure.forms[0].low;
  const sign = unary("tanh", binary("/", operand, share * (range > 0 && range < Infinity ? range : 1)));
  return expression.unary === "sign" ? sign : binary("+", 0.5, binary("*", 0.5, sign));
}
