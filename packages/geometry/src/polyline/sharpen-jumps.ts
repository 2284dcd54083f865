import type { KernelWeight, Shortening } from "@hypath/core-as/internal";
import type { Relaxation } from "./relaxation.js";
import { SampledCurve } from "./sampled-curve.js";

/** The width of the first slopes, as a share of the route's box. */
export const FIRST_SOFTNESS = 1e-5;
const LEAST_SOFTNESS = 1e-13;
const FALL = 4;
/** The share of the tolerance that the slopes may cost. */
const SHARE = 0.3;

interface Jumps {
  readonly weight: KernelWeight;
  readonly tolerance: number;
  softened(share: number): KernelWeight;
  /** Refines the curve under the present weight. */
  finish(tolerance: number): SampledCurve;
}

/**
 * Newton's method cannot feel a jump that a curve runs along, so jumps are slopes at first. These are narrowed until
 * the curve's length hardly depends on them, and it is then measured with the true weight.
 */
export function sharpenJumps(shortening: Shortening, relaxation: Relaxation, jumps: Jumps): SampledCurve {
  const { steps, measure, changeWeight } = shortening;
  const allowed = jumps.tolerance * steps.energy();
  let [share, cost] = [FIRST_SOFTNESS, Infinity];
  let soft = jumps.finish((1 - 2 * SHARE) * jumps.tolerance);
  while (cost > SHARE * allowed && share > LEAST_SOFTNESS && soft.error < soft.distance) {
    const wider = soft;
    share /= FALL;
    changeWeight(jumps.softened(share));
    relaxation.settle();
    soft = jumps.finish((1 - 2 * SHARE) * jumps.tolerance);
    // What a slope costs is nearly in proportion to its width, so about a third of this fall is left.
    cost = 0.6 * Math.abs(wider.distance - soft.distance);
  }
  changeWeight(jumps.weight);
  const measurement = measure(0.05 * allowed);
  const error = soft.error + cost + measurement.error + Math.max(0, measurement.length - soft.distance);
  return new SampledCurve(measurement, Math.min(error, measurement.length));
}
