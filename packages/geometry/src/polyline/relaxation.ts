import type { Shortening } from "@hypath/core-as/internal";
import { clamp } from "../numerics/scalars.js";

/** The coarse curve is left when Newton's method has this share of one edge's length to gain. */
const COARSE_GAIN = 1e-4;
const COARSE_STEPS = 400;
const FINE_STEPS = 25;
/** The most work, in vertices times steps. */
const MOST_WORK = 2e7;
/** A caller's weight may never settle. It gets so many steps at its first size, and this work over ∛tolerance. */
const CUSTOM_STEPS = 150;
const CUSTOM_WORK = 8e3;
/** A coarse mesh that grows by this factor is caught on something that it cannot resolve. */
const COARSE_GROWTH = 25;
const BARRIER_FALL = 4;
const MOST_BARRIERS = 60;
const STEPS_PER_BARRIER = 50;
const MOST_SADDLES = 8;
/** The share of the tolerance that the barrier may cost. */
const BARRIER_SHARE = 0.4;

/** Runs Newton's method on a curve that is being shortened, within a limit of work. */
export class Relaxation {
  private workLeft = MOST_WORK;
  /** The barrier is not narrowed once only this much work is left. */
  private reserve = 0;
  /** As a share of the widest, and 0 where there is none. */
  private barrier = 0;
  private mostCoarseVertices = Number.POSITIVE_INFINITY;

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
    const share = Math.min(COARSE_GAIN / steps.vertices(), this.barrier > 0 ? 0.02 * this.tolerance : 1);
    this.relax(share * steps.energy(), { fine: false });
  }

  /** Starts with a wide barrier, along which the curve slides easily, and narrows it until its cost is negligible. */
  settleWithBarrier({ hasSaddles }: { hasSaddles: boolean }): void {
    const { steps } = this;
    this.workLeft = Math.min(MOST_WORK, CUSTOM_STEPS * steps.vertices() + CUSTOM_WORK / Math.cbrt(this.tolerance));
    this.reserve = this.workLeft / 3;
    this.mostCoarseVertices = COARSE_GROWTH * (steps.vertices() + 200);
    this.barrier = BARRIER_FALL;
    steps.planBarrier();
    let cost = Infinity;
    for (let count = 0; count < MOST_BARRIERS && cost > BARRIER_SHARE && this.workLeft > this.reserve; count++) {
      const [before, vertices] = [cost, steps.vertices()];
      this.narrowBarrier(cost);
      this.settle();
      cost = this.barrierCost();
      // Along a round wall each narrowing doubles the vertices. That work is granted for as long as it pays.
      // They grow faster only where the weight draws the curve into the wall, which never settles.
      if (cost > 0.5 * before || (count > 0 && steps.vertices() > 3 * vertices)) continue;
      this.workLeft = Math.min(MOST_WORK, this.workLeft + STEPS_PER_BARRIER * Math.max(0, steps.vertices() - vertices));
      this.mostCoarseVertices = Math.max(this.mostCoarseVertices, BARRIER_FALL * steps.vertices());
    }
    for (let count = 0; hasSaddles && count < MOST_SADDLES && steps.leaveSaddle(); count++) this.settle();
  }

  /** Relaxes a refined curve until at most `goal` is left to gain, and returns what is left. */
  polish(goal: number): number {
    let remaining = this.relax(goal, { fine: true });
    while (this.barrier > 0 && this.barrierCost() > 1.25 * BARRIER_SHARE && this.workLeft > this.reserve) {
      this.narrowBarrier(this.barrierCost());
      remaining = this.relax(Math.min(goal, 0.02 * this.tolerance * this.steps.energy()), { fine: true });
    }
    return remaining;
  }

  /** Its cost is in proportion to its width. */
  private narrowBarrier(cost: number): void {
    this.barrier /= clamp((1.2 * cost) / BARRIER_SHARE, 1.5, BARRIER_FALL);
    this.steps.setBarrier(this.barrier);
  }

  /** As a share of the tolerance. */
  private barrierCost(): number {
    return this.steps.barrierDefect() / (this.tolerance * this.steps.energy());
  }

  private relax(goal: number, { fine }: { fine: boolean }): number {
    const { steps } = this;
    let lowest = Number.POSITIVE_INFINITY;
    let lastGrazing = Number.POSITIVE_INFINITY;
    steps.restoreTrust();
    for (let count = fine ? FINE_STEPS : COARSE_STEPS; ; count--) {
      const remaining = steps.newtonStep(goal);
      this.workLeft -= steps.vertices();
      // Near the end, the two kinds of step would only trade the errors of their discretisations.
      const grazing = !fine || remaining <= goal || count === FINE_STEPS ? steps.grazingStep() : 0;
      if (remaining <= goal && (grazing <= goal || grazing > 0.5 * lastGrazing)) return remaining + grazing;
      if (remaining <= goal) lastGrazing = grazing;
      // Dropping vertices raises the energy. If the steps only win that back, the two would take turns for ever.
      const coarsens = !fine && steps.energy() < lowest - goal;
      if (coarsens) lowest = steps.energy();
      if (!steps.remesh(!coarsens) || (!fine && steps.vertices() > this.mostCoarseVertices)) this.workLeft = 0;
      if (count === 1 || steps.hasStalled() || this.isExhausted) return remaining + grazing;
    }
  }
}
