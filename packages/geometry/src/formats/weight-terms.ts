import type { Weight } from "../metric.js";

/** A part of a weight expression. A constant stays a number, so that it is worked out once. */
export type Term = number | Weight;

export const NAMES: Readonly<Record<string, Term>> = {
  x: (x) => x,
  y: (_x, y) => y,
  d: (_x, _y, d) => d,
  r: (x, y) => Math.hypot(x, y),
  pi: Math.PI,
  π: Math.PI,
  e: Math.E,
};

const UNARY =
  "abs sqrt cbrt exp expm1 log log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh";
const ALIASES = /^arc|^ln$/;

export const FUNCTION_NAMES: string = `${UNARY} min max hypot pow atan2`;

export function asWeight(term: Term): Weight {
  return typeof term === "number" ? () => term : term;
}

function power(a: Weight, exponent: number): Weight {
  if (exponent === 0.5) return (x, y, d) => Math.sqrt(a(x, y, d));
  if (exponent === -1) return (x, y, d) => 1 / a(x, y, d);
  if (exponent !== 2) return (x, y, d) => a(x, y, d) ** exponent;
  return (x, y, d) => {
    const base = a(x, y, d);
    return base * base;
  };
}

function operation(operator: string, left: Term, right: Term): Weight {
  const [a, b] = [asWeight(left), asWeight(right)];
  switch (operator) {
    case "+":
      return typeof left === "number" ? (x, y, d) => left + b(x, y, d) : (x, y, d) => a(x, y, d) + b(x, y, d);
    case "-":
      return typeof left === "number" ? (x, y, d) => left - b(x, y, d) : (x, y, d) => a(x, y, d) - b(x, y, d);
    case "*":
      return typeof left === "number" ? (x, y, d) => left * b(x, y, d) : (x, y, d) => a(x, y, d) * b(x, y, d);
    case "/":
      return typeof left === "number" ? (x, y, d) => left / b(x, y, d) : (x, y, d) => a(x, y, d) / b(x, y, d);
    default:
      return typeof right === "number" ? power(a, right) : (x, y, d) => a(x, y, d) ** b(x, y, d);
  }
}

function folded(weight: Weight, operands: readonly Term[]): Term {
  return operands.every((operand) => typeof operand === "number") ? weight(0, 0, 0) : weight;
}

export function combine(operator: string, left: Term, right: Term): Term {
  return folded(operation(operator, left, right), [left, right]);
}

export interface WeightFunction {
  readonly least: number;
  readonly most: number;
  apply(operands: readonly Term[]): Term;
}

/** The function of a name, which is looked up in `Math` only if it is on the list. */
export function functionNamed(written: string): WeightFunction | undefined {
  const name = written.replace(ALIASES, (alias) => (alias === "ln" ? "log" : "a"));
  if (!FUNCTION_NAMES.split(" ").includes(name)) return undefined;
  const f: (...values: number[]) => number = Math[name as "max"];
  const unary = ([operand]: readonly Term[]): Term => {
    const a = asWeight(operand);
    return folded((x, y, d) => f(a(x, y, d)), [operand]);
  };
  const binary = (left: Term, right: Term): Term => {
    const [a, b] = [asWeight(left), asWeight(right)];
    return folded((x, y, d) => f(a(x, y, d), b(x, y, d)), [left, right]);
  };
  if (UNARY.split(" ").includes(name)) return { least: 1, most: 1, apply: unary };
  return { least: 2, most: name === "pow" || name === "atan2" ? 2 : Infinity, apply: (terms) => terms.reduce(binary) };
}
