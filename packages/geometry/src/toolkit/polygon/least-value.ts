import { clamp } from "../../numerics/scalars.js";

export interface Sample {
  readonly t: number;
  readonly value: number;
  readonly slope: number;
}

export interface Search {
  readonly low: number;
  readonly high: number;
  /** Between samples this close, the function is taken to have a minimum only if their slopes show one. */
  readonly spacing: number;
  readonly tolerance: number;
  /** Values above this are of no interest. */
  readonly ceiling: number;
}

/** The least sample of a 1-Lipschitz function on [low, high], by branch and bound. The minimum may be a kink. */
export function leastValue<S extends Sample>(sampleAt: (t: number) => S, search: Search): S {
  const { low, high, spacing, tolerance, ceiling } = search;
  const [first, last] = [sampleAt(low), sampleAt(high)];
  let best = last.value < first.value ? last : first;
  const explore = (a: S, b: S, depth: number): void => {
    const width = b.t - a.t;
    if ((a.value + b.value - width) / 2 >= Math.min(best.value, ceiling) - tolerance) return;
    let share = 0.5;
    if (width <= spacing) {
      const steepness = a.value < b.value ? -a.slope : b.slope;
      if (!(a.slope <= 0 && b.slope >= 0 && steepness * width > tolerance)) return;
      share = shareOfMinimum(a, b, depth % 2 === 0);
      share = clamp(share, tolerance / (4 * width), 1 - tolerance / (4 * width));
    }
    const t = a.t + share * width;
    if (!(a.t < t && t < b.t)) return;
    const middle = sampleAt(t);
    if (middle.value < best.value) best = middle;
    if (a.value < b.value) explore(a, middle, depth + 1);
    explore(middle, b, depth + 1);
    if (a.value >= b.value) explore(a, middle, depth + 1);
  };
  explore(first, last, 0);
  return best;
}

/** A kink lies where the two tangents meet, and a smooth minimum where the slope's secant is 0. */
function shareOfMinimum(a: Sample, b: Sample, asKink: boolean): number {
  const share = (asKink ? b.slope - (b.value - a.value) / (b.t - a.t) : -a.slope) / (b.slope - a.slope);
  if (!(share > 0 && share < 1)) return 0.5;
  // Overshoot a guess that is close to one end, so that the other end moves too.
  return share < 0.1 ? 2 * share : share > 0.9 ? 2 * share - 1 : share;
}
