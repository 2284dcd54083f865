import { gaussLegendre } from "../numerics/gauss-legendre.js";

const STEPS_PER_OCTAVE = 4;
const STEP = 2 ** (-1 / STEPS_PER_OCTAVE);
const SAMPLED_STEPS = 40 * STEPS_PER_OCTAVE;
/** Two rules agree to this on a weight that has no kink or thin feature. */
const SMOOTH = 1e-9;
/** The bounds hold at the samples, and lose this share for what lies between them. */
const BETWEEN_SAMPLES = 0.005;

/** The values of a weight w(d) at four clearances in each octave, down from the greatest. */
export function samplesOf(at: (d: number) => number, greatest: number): number[] {
  return Array.from({ length: SAMPLED_STEPS + 1 }, (_, step) => at(greatest * STEP ** step));
}

/** A weight of the clearance alone. */
export class Profile {
  /** The depth of the boundary. It is infinite unless the weight grows more slowly than 1/d. */
  readonly bottom: number;
  /** Near the boundary the weight has doubled at this clearance, which is 0 if it never does. */
  readonly knee: number;
  /** The depths of the sampled clearances. */
  private readonly depths = [0];

  constructor(
    public at: (d: number) => number,
    readonly greatest: number,
    readonly samples: readonly number[],
  ) {
    const [deep, deeper, deepest] = [2, 1, 0].map((back) => this.depthAt(SAMPLED_STEPS - STEPS_PER_OCTAVE * back));
    const fall = (deepest - deeper) / (deeper - deep);
    this.bottom = fall > 0.9 ? Infinity : deepest + (fall > 0 ? ((deepest - deeper) * fall) / (1 - fall) : 0);
    const doubled = samples.findIndex((value) => value > 2 * samples[0]);
    this.knee = doubled < 0 ? 0 : greatest * STEP ** doubled;
  }

  /**
   * True if log w is a smooth, convex and falling function of log d. Since −log d is subharmonic, so is log w. The
   * curvature is then at most 0, and each narrow is a geodesic.
   */
  get isConvex(): boolean {
    let lastRise = 0;
    for (let step = 1; step <= SAMPLED_STEPS; step++) {
      const rise = Math.log(this.samples[step] / this.samples[step - 1]);
      const [low, high] = [this.greatest * STEP ** step, this.greatest * STEP ** (step - 1)];
      const integral = this.integral(low, high);
      if (rise < lastRise - 1e-12 || Math.abs(this.integral(low, high, 7) - integral) > SMOOTH * integral) return false;
      lastRise = rise;
    }
    return true;
  }

  /** Numbers for which w ≥ perLength + perWidth / d. They are the weight's own if it has that form. */
  lowerBound(typical: number): { perLength: number; perWidth: number } {
    const [here, nearer] = [this.at(typical), this.at(typical / 2)];
    const perLength = (1 - BETWEEN_SAMPLES) * Math.max(0, Math.min(2 * here - nearer, this.samples[0]));
    const excess = this.samples.map((value, step) => (value - perLength) * this.greatest * STEP ** step);
    return { perLength, perWidth: this.bottom < Infinity ? 0 : (1 - BETWEEN_SAMPLES) * Math.min(...excess) };
  }

  /** The length of the way straight down from the greatest clearance to d. No path between the two is shorter. */
  depth(d: number): number {
    const step = Math.max(0, Math.floor(STEPS_PER_OCTAVE * Math.log2(this.greatest / d)));
    return this.depthAt(step) + this.integral(d, this.greatest * STEP ** step);
  }

  /** About the clearance at a depth, or `least` if that is more. */
  clearanceAt(depth: number, least: number): number {
    let [step, d] = [0, this.greatest];
    for (; d * STEP > least && this.depthAt(step + 1) < depth; step++) d *= STEP;
    for (let count = 0; count < 3; count++) {
      d = Math.max(least, 0.5 * d, Math.min(this.greatest, d + (this.depth(d) - depth) / this.at(d)));
    }
    return d;
  }

  private depthAt(step: number): number {
    const { depths, greatest } = this;
    for (let next = depths.length; next <= step; next++)
      depths.push(depths[next - 1] + this.integral(greatest * STEP ** next, greatest * STEP ** (next - 1)));
    return depths[step];
  }

  private integral(low: number, high: number, order = 5): number {
    const { nodes, weights } = gaussLegendre(order);
    const half = 0.5 * (high - low);
    let sum = 0;
    for (let i = 0; i < order; i++) sum += weights[i] * this.at(low + half * (1 + nodes[i]));
    return half * sum;
  }
}
