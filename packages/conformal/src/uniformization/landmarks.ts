import type { Page } from "../atlas/atlas.js";
import { CORE } from "../atlas/chart.js";
import { distanceBetween, type PlanePoint } from "./half-plane.js";
import type { Surface } from "./surface.js";
import { type Estimate, type Stop, Wavefront } from "./wavefront.js";

const COUNT = 16;
/** x, y, level and logY. */
const LIFT = 4;

/**
 * Distances from a few far-flung points L to every chart, for A*. By the triangle inequality, a point q is at least
 * d(L, q) − d(L, target) from the target.
 */
export class Landmarks {
  /** For each chart and landmark, a lower bound of the distance to the chart's core. */
  readonly #distances: Float64Array;
  /** Likewise, one lift of the landmark to the chart's half-plane. */
  readonly #lifts: Float64Array;

  constructor(readonly surface: Surface) {
    const { pages } = surface.atlas;
    this.#distances = new Float64Array(COUNT * pages.length);
    this.#lifts = new Float64Array(LIFT * COUNT * pages.length).fill(Number.NaN);
    // Each is as far as can be from those before.
    const nearest = pages.map(() => Infinity);
    for (let landmark = 0, next = 0; landmark < COUNT; landmark++) {
      this.#measureFrom(pages[next], landmark);
      for (const { index } of pages)
        nearest[index] = Math.min(nearest[index], this.#distances[COUNT * index + landmark]);
      next = nearest.reduce((best, distance, index) => (distance > nearest[best] ? index : best), 0);
    }
  }

  estimateTo({ page, jet }: Stop): Estimate {
    const { development } = this.surface;
    const distances = this.#distances;
    const toTarget = Float64Array.from({ length: COUNT }, (_, landmark) => {
      const lift = this.#liftAt(LIFT * (COUNT * page.index + landmark));
      return Math.min(...development.copiesNear(page, jet, lift).map((copy) => distanceBetween(lift, copy)));
    });
    return ({ index }) => {
      let most = 0;
      for (let landmark = 0; landmark < COUNT; landmark++) {
        const bound = distances[COUNT * index + landmark] - toTarget[landmark];
        if (bound > most) most = bound;
      }
      return most;
    };
  }

  #liftAt(at: number): PlanePoint {
    const lifts = this.#lifts;
    return { x: lifts[at], y: lifts[at + 1], level: lifts[at + 2], logY: lifts[at + 3] };
  }

  #measureFrom(home: Page, landmark: number): void {
    const { surface } = this;
    const wavefront = new Wavefront(surface, [
      { page: home, depth: CORE, jet: surface.transitions.from(home)[0].exit },
    ]);
    wavefront.complete();
    for (const page of surface.atlas.pages) {
      const arrivals = wavefront.arrivalsAt(page);
      if (arrivals.length === 0) continue;
      const [at, { x, y, level, logY }] = [COUNT * page.index + landmark, arrivals[0]];
      this.#distances[at] = Math.min(...arrivals.map((arrival) => surface.leastDistance(page, arrival)));
      this.#lifts.set([x, y, level, logY], LIFT * at);
    }
  }
}
