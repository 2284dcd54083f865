import { type Domain, type Point, SolveError } from "@hypath/geometry";
import { describeValue, invalidOption, requireInside, requireKnownOptions } from "@hypath/geometry/internal";
import type { Atlas } from "../atlas/atlas.js";
import { RIM } from "../atlas/chart.js";
import { precise } from "../numeric/double-double.js";

export interface InvariantOptions {
  /** Relative, and 1e-8 unless given. */
  readonly tolerance?: number;
}

/** A conformal invariant, with the harmonic function that it comes from. */
export interface Invariant {
  readonly value: number;
  /** An estimate of the absolute error that is never optimistic. */
  readonly error: number;
  /** The harmonic function, between 0 and 1, at a point of the domain. NaN in a part that it does not reach. */
  potential(point: Point): number;
}

const DEFAULT_TOLERANCE = 1e-8;

export function toleranceOf({ tolerance = DEFAULT_TOLERANCE }: InvariantOptions): number {
  if (typeof tolerance === "number" && tolerance > 0 && tolerance < 1) return tolerance;
  throw invalidOption("tolerance", `must be a number between 0 and 1, not ${describeValue(tolerance)}.`);
}

export function onlyTolerance(options: InvariantOptions): number {
  requireKnownOptions(options, ["tolerance"]);
  return toleranceOf(options);
}

export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** A value that has underflowed is known as well as it can be. */
export const isAccurate = ({ value, error }: Estimate, tolerance: number): boolean =>
  error <= tolerance * Math.abs(value) + 1e-270;

export function requireAccuracy(estimate: Estimate, tolerance: number): void {
  if (isAccurate(estimate, tolerance)) return;
  const residual = estimate.error / Math.abs(estimate.value);
  throw new SolveError(
    "tolerance-not-met",
    `the value ${estimate.value} is known to ${residual.toExponential(1)} (relative), not to the tolerance ${tolerance}. ` +
      "Ask for a looser tolerance.",
    { residual },
  );
}

export function invariantOf(
  domain: Domain,
  atlas: Atlas,
  { value, error }: Estimate,
  potential: (point: Point) => number,
): Invariant {
  return {
    value,
    error,
    potential(asked) {
      const point = requireInside(domain, asked, "point");
      return atlas.locate(precise(point), RIM).length > 0 ? potential(point) : Number.NaN;
    },
  };
}
