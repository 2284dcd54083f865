import type { Domain } from "@hypath/geometry";
import type { Atlas, Located } from "../atlas/atlas.js";
import type { Conditions } from "../potential/laplace.js";
import { Potential } from "../potential/potential.js";
import { type Estimate, type Invariant, invariantOf, isAccurate, requireAccuracy } from "./invariant.js";

/** The terms of each series, and the change at which sweeps stop. Each stage is about 300 times as good as the last. */
const STAGES = [
  [8, 1e-7],
  [24, 1e-11],
  [32, 1e-13],
  [40, 1e-15],
  [48, 1e-15],
] as const;

export interface Problem {
  readonly atlas: Atlas;
  readonly conditions: Conditions;
  /** The number that is wanted, with what rounding may add to it. */
  measure(potential: Potential): { value: number; rounding: number };
  /** Where the potential is wanted to a share of its own value. */
  readonly focus?: Located;
}

export interface Measured extends Estimate {
  readonly potential: Potential;
}

/** The errors of two stages can cancel by chance, but not by more than this against the change before. */
const LEAST_SHRINKAGE = 1e-7;

/**
 * Lengthens the series until the number settles, if it will, to `margin` times the tolerance. Its error is the last change,
 * which is far more than what is left.
 */
export function solveProblem({ atlas, conditions, measure, focus }: Problem, tolerance: number, margin = 1): Measured {
  let best: Measured | undefined;
  let last: (Measured & { change: number }) | undefined;
  for (const stage of STAGES) {
    const potential: Potential = new Potential(atlas, conditions, stage, focus, last?.potential);
    const { value, rounding } = measure(potential);
    const change: number = last ? Math.abs(value - last.value) : Infinity;
    const unsettled = Math.sqrt(atlas.pages.length) * 10 * potential.residual * Math.abs(value);
    const error: number = 2 * change + LEAST_SHRINKAGE * (last?.change ?? Infinity) + unsettled + rounding;
    last = { value, error, potential, change };
    if (!best || !(best.error < error)) best = last;
    if (isAccurate(last, margin * tolerance)) break;
  }
  requireAccuracy(best as Measured, tolerance);
  return best as Measured;
}

export function invariantFrom(domain: Domain, measured: Measured): Invariant {
  const { potential } = measured;
  return invariantOf(domain, potential.atlas, measured, (point) =>
    potential.valueAt(potential.atlas.holding(point)[0]),
  );
}
