import { binary, type Expression, unary, type Variable } from "./expression.js";
import type { UnaryName } from "./functions.js";

const sum = (a: Expression, b: Expression): Expression => (a === 0 ? b : b === 0 ? a : binary("+", a, b));
const difference = (a: Expression, b: Expression): Expression => (b === 0 ? a : binary("-", a, b));
const quotient = (a: Expression, b: Expression): Expression => (a === 0 || b === 1 ? a : binary("//", a, b));
const square = (a: Expression): Expression => binary("^", a, 2);
const root = (a: Expression): Expression => unary("sqrt", a);

function product(a: Expression, b: Expression): Expression {
  return a === 0 || b === 0 ? 0 : a === 1 ? b : b === 1 ? a : binary("*", a, b);
}

/** The derivative of f(u), given u, that of u, and f(u) itself. */
type Rule = (u: Expression, du: Expression, value: Expression) => Expression;

const RULES: Readonly<Record<UnaryName, Rule>> = {
  abs: (u, du) => product(difference(product(2, unary("step", u)), 1), du),
  sqrt: (_u, du, value) => quotient(du, product(2, value)),
  cbrt: (_u, du, value) => quotient(du, product(3, square(value))),
  exp: (_u, du, value) => product(value, du),
  expm1: (u, du) => product(unary("exp", u), du),
  log: (u, du) => quotient(du, u),
  log1p: (u, du) => quotient(du, sum(1, u)),
  log2: (u, du) => quotient(du, product(Math.LN2, u)),
  log10: (u, du) => quotient(du, product(Math.LN10, u)),
  sin: (u, du) => product(unary("cos", u), du),
  cos: (u, du) => difference(0, product(unary("sin", u), du)),
  tan: (_u, du, value) => product(sum(1, square(value)), du),
  asin: (u, du) => quotient(du, root(difference(1, square(u)))),
  acos: (u, du) => difference(0, quotient(du, root(difference(1, square(u))))),
  atan: (u, du) => quotient(du, sum(1, square(u))),
  sinh: (u, du) => product(unary("cosh", u), du),
  cosh: (u, du) => product(unary("sinh", u), du),
  tanh: (_u, du, value) => product(difference(1, square(value)), du),
  asinh: (u, du) => quotient(du, root(sum(1, square(u)))),
  acosh: (u, du) => quotient(du, root(difference(square(u), 1))),
  atanh: (u, du) => quotient(du, difference(1, square(u))),
  sign: () => 0,
  step: () => 0,
  floor: () => 0,
};

/** At a crease it is the derivative on one side. */
export function derivative(expression: Expression, variable: Variable): Expression {
  if (typeof expression !== "object") return expression === variable ? 1 : 0;
  if ("unary" in expression) {
    return RULES[expression.unary](expression.operand, derivative(expression.operand, variable), expression);
  }
  const { left: a, right: b } = expression;
  const [da, db] = [derivative(a, variable), derivative(b, variable)];
  switch (expression.binary) {
    case "+":
      return sum(da, db);
    case "-":
      return difference(da, db);
    case "*":
      return sum(product(da, b), product(a, db));
    case "/":
    case "//":
      return quotient(difference(da, product(expression, db)), b);
    case "^": {
      const lower = b === 2 ? a : binary("^", a, difference(b, 1));
      return sum(product(product(b, lower), da), product(product(expression, unary("log", a)), db));
    }
    case "hypot":
      return quotient(sum(product(a, da), product(b, db)), expression);
    case "atan2":
      return quotient(difference(product(b, da), product(a, db)), sum(square(a), square(b)));
    default: {
      const leads = unary("step", expression.binary === "max" ? difference(a, b) : difference(b, a));
      return sum(product(leads, da), product(difference(1, leads), db));
    }
  }
}
