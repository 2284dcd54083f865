import { type Measurement, type Shortening, withShortening } from "@hypath/core-as/internal";
import { boundaryOf } from "../domain/boundary.js";
import type { Domain } from "../domain/domain.js";
import { SolveError } from "../errors.js";
import type { Curve, Weight } from "../metrics/metric.js";
import { formatPoint, type Point } from "../point.js";
import { SampledCurve } from "./sampled-curve.js";

type Steps = Shortening["steps"];

export interface ShorteningOptions {
  /** Relative. If it is missed, the curve's `error` says so. */
  readonly tolerance: number;
  /** 1/d unless given. It must check its own values. */
  readonly weight?: Weight;
}

/** Below the first the error estimates are not yet to be trusted, and the second is as far as doubles go. */
const LOOSEST_TOLERANCE = 1e-4;
const TIGHTEST_TOLERANCE = 2e-13;
const ROUNDING = 4e-14;
/** The coarse curve is left when Newton's method has this share of one edge's length to gain. */
const COARSE_GAIN = 1e-4;
const COARSE_STEPS = 400;
const FINE_STEPS = 25;
const MOST_REFINEMENTS = 80;
/** The defects fall by this factor between two measurements, so that their difference bounds the second's error. */
const FALL = 6;
const MARGIN_FALL = 4;
const MOST_MARGINS = 40;
/** A curve that needs more than this to follow the margin is drawn to a wall, and would only need more. */
const MOST_MARGIN_VERTICES = 30_000;

/** The geodesic that is homotopic to a polyline in the domain. For a caller's weight, a locally shortest curve. */
export function shortenRoute(domain: Domain, route: readonly Point[], options: ShorteningOptions): Curve {
  const points = route.filter((point, i) => i === 0 || point[0] !== route[i - 1][0] || point[1] !== route[i - 1][1]);
  const tolerance = Math.min(LOOSEST_TOLERANCE, Math.max(TIGHTEST_TOLERANCE, options.tolerance));
  const input = { boundary: boundaryOf(domain), route: points, weight: options.weight };
  const curve = withShortening(input, (shortening) => {
    if (options.weight) settleWithMargin(shortening.steps, tolerance);
    else settle(shortening.steps);
    return refine(shortening, tolerance);
  });
  if (curve && Number.isFinite(curve.distance + curve.error)) return curve;
  const ends = `from ${formatPoint(route[0])} to ${formatPoint(route[route.length - 1])}`;
  throw new SolveError("not-converged", `the path ${ends} is too long for its clearance to be resolved.`);
}

/** Newton's method until it has at most `goal` to gain. Returns what it has left. */
function relax(steps: Steps, goal: number, { fine }: { fine: boolean }): number {
  let remaining = Number.POSITIVE_INFINITY;
  steps.restoreTrust();
  for (let count = fine ? FINE_STEPS : COARSE_STEPS; count > 0 && !steps.hasStalled(); count--) {
    remaining = steps.newtonStep(goal);
    if (remaining <= goal) break;
    if (!steps.remesh(fine)) return Number.POSITIVE_INFINITY;
  }
  return remaining;
}

function settle(steps: Steps): void {
  steps.remesh(false);
  relax(steps, (COARSE_GAIN * steps.energy()) / steps.vertices(), { fine: false });
}

/** Starts with a wide margin, along which the curve slides easily, and narrows it until its cost is negligible. */
function settleWithMargin(steps: Steps, tolerance: number): void {
  const narrowEnough = 0.25 * steps.leastClearance();
  let margin = 0.2 * steps.typicalClearance();
  for (let count = 0; count < MOST_MARGINS; count++) {
    steps.setMargin(margin);
    settle(steps);
    const isCheap = steps.marginDefect() <= 0.2 * tolerance * steps.energy();
    if ((isCheap && margin <= narrowEnough) || steps.vertices() > MOST_MARGIN_VERTICES) return;
    margin /= MARGIN_FALL;
  }
}

/** Splits the edges with the greatest defects and relaxes, until two measurements and the defects agree. */
function refine({ steps, measure }: Shortening, tolerance: number): Curve {
  let earlier: { measurement: Measurement; defects: number } | undefined;
  let defects = steps.estimateDefects();
  for (let count = 1; ; count++) {
    const allowed = tolerance * steps.energy();
    const remaining = relax(steps, Math.max(0.002 * defects, 0.01 * allowed), { fine: true });
    defects = steps.estimateDefects();
    const isNegligible = defects <= 1e-4 * allowed;
    const isLast = count === MOST_REFINEMENTS || !Number.isFinite(defects + remaining);
    const isDue = defects <= (earlier ? Math.min(0.4 * allowed, earlier.defects / FALL) : FALL * allowed);
    const assess = (): Curve => {
      const measurement = measure(0.05 * allowed);
      const change = earlier ? Math.abs(earlier.measurement.length - measurement.length) : 0;
      const others = 2 * remaining + measurement.error + steps.marginDefect() + ROUNDING * measurement.length;
      earlier = { measurement, defects };
      return new SampledCurve(measurement, Math.max(defects, 0.5 * change) + others);
    };
    if (isLast || isDue || isNegligible) {
      const isChecked = earlier !== undefined;
      const curve = assess();
      if (isLast || isNegligible || (isChecked && curve.error <= tolerance * curve.distance)) return curve;
    }
    if (!steps.refine()) return assess();
  }
}
