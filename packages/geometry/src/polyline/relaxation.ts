import type { Shortening } from "@hypath/core-as/internal";

/** The coarse curve is left when Newton's method has this share of one edge's length to gain. */
const COARSE_GAIN = 1e-4;
const COARSE_STEPS = 400;
const FINE_STEPS = 25;
/** The most work, in vertices times steps. A caller's weight costs more for each, and may never settle. */
const MOST_WORK = 2e7;
const MOST_CUSTOM_WORK = 3e6;
const MARGIN_FALL = 4;
const MOST_MARGINS = 60;
const MOST_SADDLES = 8;
/** The share of the tolerance that keeping out of the margin may cost. */
const MARGIN_SHARE = 0.25;

/** Runs Newton's method on a curve that is being shortened, within a limit of work. */
export class Relaxation {
  private workLeft = MOST_WORK;
  private margin = 0;

  constructor(
    private readonly steps: Shortening["steps"],
    private readonly tolerance: number,
  ) {}

  get isExhausted(): boolean {
    return this.workLeft <= 0;
  }

  /** Finds the coarsest polyline of the geodesic. */
  settle(): void {
    const { steps } = this;
    steps.remesh(false);
    const share = Math.min(COARSE_GAIN / steps.vertices(), this.margin > 0 ? 0.02 * this.tolerance : 1);
    this.relax(share * steps.energy(), { fine: false });
  }

  /** Starts with a wide margin, along which the curve slides easily, and narrows it until its cost is negligible. */
  settleWithMargin(): void {
    const { steps } = this;
    const narrowEnough = 0.25 * steps.leastClearance();
    this.workLeft = MOST_CUSTOM_WORK;
    this.margin = 0.2 * MARGIN_FALL * steps.typicalClearance();
    for (let count = 0; count < MOST_MARGINS && this.workLeft > MOST_CUSTOM_WORK / 2; count++) {
      this.narrowMargin();
      this.settle();
      if (this.margin <= narrowEnough && this.marginCost() <= MARGIN_SHARE) break;
    }
    for (let count = 0; count < MOST_SADDLES && steps.leaveSaddle(); count++) this.settle();
  }

  /** Relaxes a refined curve until at most `goal` is left to gain, and returns what is left. */
  polish(goal: number): number {
    let remaining = this.relax(goal, { fine: true });
    while (this.margin > 0 && this.marginCost() > 2 * MARGIN_SHARE && this.workLeft > MOST_CUSTOM_WORK / 2) {
      this.narrowMargin();
      remaining = this.relax(Math.min(goal, 0.02 * this.tolerance * this.steps.energy()), { fine: true });
    }
    return remaining;
  }

  private narrowMargin(): void {
    this.margin /= MARGIN_FALL;
    this.steps.setMargin(this.margin);
  }

  /** As a share of the tolerance. */
  private marginCost(): number {
    return this.steps.marginDefect() / (this.tolerance * this.steps.energy());
  }

  private relax(goal: number, { fine }: { fine: boolean }): number {
    const { steps } = this;
    steps.restoreTrust();
    for (let count = fine ? FINE_STEPS : COARSE_STEPS; ; count--) {
      const remaining = steps.newtonStep(goal);
      this.workLeft -= steps.vertices();
      if (remaining <= goal) return remaining;
      if (!steps.remesh(fine)) this.workLeft = 0;
      if (count === 1 || steps.hasStalled() || this.isExhausted) return remaining;
    }
  }
}
