import { UNARY_FUNCTIONS, type UnaryName } from "./functions.js";

/** `//` is a quotient that is 0 wherever its numerator is, as the slope of a cone at its tip. */
export type BinaryName = "+" | "-" | "*" | "/" | "//" | "^" | "min" | "max" | "hypot" | "atan2";
export type Variable = "x" | "y" | "d";

/** A formula as a tree. A part that is constant is a number. */
export type Expression =
  | number
  | Variable
  | { readonly unary: UnaryName; readonly operand: Expression }
  | { readonly binary: BinaryName; readonly left: Expression; readonly right: Expression };

export const BINARY_FUNCTIONS: Readonly<Record<BinaryName, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "//": (a, b) => (a === 0 ? 0 : a / b),
  "^": (a, b) => a ** b,
  min: Math.min,
  max: Math.max,
  hypot: Math.hypot,
  atan2: Math.atan2,
};

export function unary(name: UnaryName, operand: Expression): Expression {
  return typeof operand === "number" ? UNARY_FUNCTIONS[name].value(operand) : { unary: name, operand };
}

export function binary(name: BinaryName, left: Expression, right: Expression): Expression {
  if (typeof left === "number" && typeof right === "number") return BINARY_FUNCTIONS[name](left, right);
  // An enclosure takes its two operands to be independent, which would make these far too wide.
  if (name === "*" && areSame(left, right)) return { binary: "^", left, right: 2 };
  if (name === "/" && areSame(left, unary("abs", right))) return unary("sign", right);
  if (name === "/" && areSame(right, unary("abs", left))) return unary("sign", left);
  return { binary: name, left, right };
}

function areSame(a: Expression, b: Expression): boolean {
  if (a === b || typeof a !== "object" || typeof b !== "object") return a === b;
  if ("unary" in a) return "unary" in b && a.unary === b.unary && areSame(a.operand, b.operand);
  return "binary" in b && a.binary === b.binary && areSame(a.left, b.left) && areSame(a.right, b.right);
}

/** True if an expression has one of these variables or functions. */
export function mentions(expression: Expression, ...names: (Variable | UnaryName)[]): boolean {
  if (typeof expression !== "object") return typeof expression === "string" && names.includes(expression);
  if ("unary" in expression) return names.includes(expression.unary) || mentions(expression.operand, ...names);
  return mentions(expression.left, ...names) || mentions(expression.right, ...names);
}
