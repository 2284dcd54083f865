import type { Metric, Weight } from "../metric.js";
import type { Expression } from "./expression.js";

/** The parallelogram (x, y) ± along ± across, over which the clearance keeps within two bounds. */
export interface Patch {
  x: number;
  y: number;
  alongX: number;
  alongY: number;
  acrossX: number;
  acrossY: number;
  leastClearance: number;
  mostClearance: number;
}

/** Bounds of a weight over a patch. For a tensor they are of √((E + G) / 2). */
export interface WeightBounds {
  readonly low: number;
  readonly high: number;
  /** By how much it may differ, in any direction, from a function that a few samples resolve. */
  readonly unresolved: number;
}

/** What is known of a function that was parsed, beyond its values. */
export interface Formula {
  /** One for a weight or a height, and E, F and G for a tensor. */
  readonly expressions: readonly Expression[];
  readonly usesPosition: boolean;
  readonly usesClearance: boolean;
  /** Set for a weight with jumps. Gives it with each as a slope, whose width is about this share of the patch. */
  readonly softened?: (patch: Patch, share: number) => Weight;
  /** Set for a constant weight. It comes from the parser, so that other programs need not load the Euclidean kernel. */
  readonly exactSolvers?: (weight: Weight) => Pick<Metric, "takesMargin" | "solve" | "solveRoute">;
  /** The result is overwritten by the next call. */
  enclose(patch: Patch): WeightBounds;
}

/** By the function that evaluates each. The solvers look here, and so need none of the parser's code. */
export const formulas: WeakMap<object, Formula> = /* @__PURE__ */ new WeakMap();

/** Gives a function that has the same values as another that one's formula, if it has one. */
export function withFormulaOf<Wrapper extends object>(original: object, wrapper: Wrapper): Wrapper {
  const formula = formulas.get(original);
  if (formula) formulas.set(wrapper, formula);
  return wrapper;
}
