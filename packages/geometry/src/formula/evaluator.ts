import type { Weight } from "../metric.js";
import { BINARY_FUNCTIONS, type Expression } from "./expression.js";
import { power, UNARY_FUNCTIONS } from "./functions.js";

/** An expression as nested closures. The commonest operations have their own, which saves a call for each. */
export function evaluator(expression: Expression): Weight {
  if (typeof expression === "number") return () => expression;
  if (expression === "x") return (x) => x;
  if (expression === "y") return (_x, y) => y;
  if (expression === "d") return (_x, _y, d) => d;
  if ("unary" in expression) return applied(UNARY_FUNCTIONS[expression.unary].value, evaluator(expression.operand));
  const { binary, left, right } = expression;
  const [a, b] = [evaluator(left), evaluator(right)];
  if (typeof left === "number") {
    if (binary === "+") return (x, y, d) => left + b(x, y, d);
    if (binary === "-") return (x, y, d) => left - b(x, y, d);
    if (binary === "*") return (x, y, d) => left * b(x, y, d);
    if (binary === "/") return right === "d" ? (_x, _y, d) => left / d : (x, y, d) => left / b(x, y, d);
  }
  if (binary === "+") return (x, y, d) => a(x, y, d) + b(x, y, d);
  if (binary === "-") return (x, y, d) => a(x, y, d) - b(x, y, d);
  if (binary === "*") return (x, y, d) => a(x, y, d) * b(x, y, d);
  if (binary === "/") return (x, y, d) => a(x, y, d) / b(x, y, d);
  if (binary === "^" && typeof right === "number") return applied(power(right).value, a);
  const f = BINARY_FUNCTIONS[binary];
  return (x, y, d) => f(a(x, y, d), b(x, y, d));
}

function applied(f: (u: number) => number, operand: Weight): Weight {
  return (x, y, d) => f(operand(x, y, d));
}
