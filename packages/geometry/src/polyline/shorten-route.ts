import { type Shortening, withShortening } from "@hypath/core-as/internal";
import { boxOf, boxSize } from "../domain/box.js";
import { SolveError } from "../errors.js";
import type { FreeSpace } from "../margin/free-space.js";
import { clamp } from "../numerics/scalars.js";
import { formatPoint, type Point, samePoint } from "../point.js";
import type { PathWeight } from "../weights/path-weight.js";
import { Relaxation } from "./relaxation.js";
import { SampledCurve } from "./sampled-curve.js";
import { FIRST_SOFTNESS, sharpenJumps } from "./sharpen-jumps.js";

export interface ShorteningOptions {
  /** Relative. If it is missed, the curve's `error` says so. */
  readonly tolerance: number;
  /** 1/d unless given. */
  readonly weight?: PathWeight;
  /** The curve is measured once, and its `error` rests on the edges' defects alone. It serves to compare routes. */
  readonly isRough?: boolean;
}

/** Above the first the error estimates are not yet to be trusted, and the second is as far as doubles go. */
export const LOOSEST_TOLERANCE = 1e-4;
const TIGHTEST_TOLERANCE = 2e-13;
const ROUNDING = 4e-14;
const MOST_REFINEMENTS = 70;
/** The defects fall by this factor between two measurements, so that their difference bounds the second's error. */
const FALL = 6;
/** Or else so many refinements lie between them. */
const PASSES_APART = 4;
/** A finer mesh does not help once Newton's method has left this many times the defects, so many times in a row. */
const STALLED = 30;
const MOST_STALLS = 4;

/** The geodesic that is homotopic to a polyline in the domain. For a caller's weight, a locally shortest curve. */
export function shortenRoute(space: FreeSpace, route: readonly Point[], options: ShorteningOptions): SampledCurve {
  const points = route.filter((point, i) => i === 0 || !samePoint(point, route[i - 1]));
  const tolerance = options.isRough
    ? options.tolerance
    : clamp(options.tolerance, TIGHTEST_TOLERANCE, LOOSEST_TOLERANCE);
  const { weight } = options;
  const soften = weight?.softened;
  const softened = soften && ((share: number) => soften(boxOf(points, 0.1 * boxSize(boxOf(points))), share));
  const input = {
    boundary: space.boundary,
    margin: space.margin,
    route: points,
    weight: softened?.(FIRST_SOFTNESS) ?? weight,
    tolerance,
  };
  const curve = withShortening(input, (shortening) => {
    const relaxation = new Relaxation(shortening.steps, tolerance);
    if (weight) relaxation.settleWithBarrier({ hasSaddles: !weight.isUnique });
    else relaxation.settle();
    // The search of rooms needs the directions at the ends, which are right only to the square root of what is left to gain.
    if (weight?.isPlain) shortening.steps.newtonStep(0);
    const finish = (within: number): SampledCurve => refine(shortening, relaxation, within);
    if (weight && softened) return sharpenJumps(shortening, relaxation, { weight, tolerance, softened, finish });
    return options.isRough ? measureRoughly(shortening, relaxation, tolerance) : finish(tolerance);
  });
  if (curve && Number.isFinite(curve.distance + curve.error)) return curve;
  const ends = `from ${formatPoint(route[0])} to ${formatPoint(route[route.length - 1])}`;
  const cause = options.weight ? "does not settle. Check that the weight is smooth." : "is too long for its clearance.";
  throw new SolveError("not-converged", `the path ${ends} ${cause}`);
}

function measureRoughly({ steps, measure }: Shortening, relaxation: Relaxation, tolerance: number): SampledCurve {
  const allowed = tolerance * steps.energy();
  let [defects, remaining] = [Infinity, 0];
  for (let count = 0; count < MOST_REFINEMENTS && !relaxation.isExhausted; count++) {
    remaining = relaxation.polish(0.03 * allowed);
    defects = steps.estimateDefects();
    if (!(defects > allowed) || !steps.refine()) break;
  }
  const measurement = measure(3 * allowed);
  const error = defects + 2 * remaining + measurement.error + steps.barrierDefect();
  return new SampledCurve(measurement, error <= 10 * allowed ? error : measurement.length);
}

/** Splits the edges with the greatest defects and relaxes, until two measurements and the defects agree. */
function refine({ steps, measure }: Shortening, relaxation: Relaxation, tolerance: number): SampledCurve {
  let earlier: { length: number; defects: number; count: number } | undefined;
  let defects = steps.estimateDefects();
  let stalls = 0;
  for (let count = 1; ; count++) {
    const allowed = tolerance * steps.energy();
    const remaining = relaxation.polish(Math.max(0.002 * defects, 0.01 * allowed));
    defects = steps.estimateDefects();
    const assess = ({ isSettled = true } = {}): SampledCurve => {
      const measurement = measure(0.05 * allowed);
      const change = earlier ? Math.abs(earlier.length - measurement.length) : 0;
      const others = 2 * remaining + measurement.error + steps.barrierDefect() + ROUNDING * measurement.length;
      earlier = { length: measurement.length, defects, count };
      const error = Math.max(defects, 0.5 * change) + others;
      return new SampledCurve(measurement, isSettled ? error : unsettledError(error, measurement.length));
    };
    stalls = remaining > Math.max(allowed, STALLED * defects) ? stalls + 1 : 0;
    const isHopeless =
      count === MOST_REFINEMENTS ||
      stalls === MOST_STALLS ||
      relaxation.isExhausted ||
      !Number.isFinite(defects + remaining);
    if (isHopeless) return assess({ isSettled: false });
    if (defects <= 1e-4 * allowed && remaining <= allowed) return assess();
    const hasMovedOn = earlier && (defects <= earlier.defects / FALL || count >= earlier.count + PASSES_APART);
    if (earlier ? hasMovedOn && defects <= 0.4 * allowed : defects <= FALL * allowed) {
      const isChecked = earlier !== undefined;
      const curve = assess();
      if (isChecked && curve.error <= tolerance * curve.distance) return curve;
    }
    if (!steps.refine()) return assess({ isSettled: false });
  }
}

/** The estimate assumes that the curve is near the geodesic. If that is in doubt, its length is only an upper bound. */
function unsettledError(estimate: number, length: number): number {
  return estimate <= LOOSEST_TOLERANCE * length ? 3 * estimate : length;
}
