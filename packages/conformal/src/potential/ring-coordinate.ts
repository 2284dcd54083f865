import type { Point } from "@hypath/geometry";
import { clamp } from "@hypath/geometry/internal";
import type { Page } from "../atlas/atlas.js";
import { CORE, depthOf, RIM } from "../atlas/chart.js";
import { abs, type Complex, divide, polar, scale, subtract } from "../numeric/complex.js";
import { rounded } from "../numeric/double-double.js";
import type { Potential } from "./potential.js";

const MOST_STEPS = 500;
const LONGEST_STEP = 0.3;
const OFF_BANK = 1e-6;
/** Stands for the vertex of a corner. */
const DEEPEST = 200;

/** The potential of a ring domain with its conjugate, which is 0 at the first point of the outer boundary. */
export class RingCoordinate {
  readonly #origin: number;
  #samples?: { page: Page; zeta: Complex; value: Complex; size: number }[];

  /** The conjugate is known up to multiples of `period`. */
  constructor(
    readonly potential: Potential,
    readonly period: number,
  ) {
    const { atlas } = potential;
    const page = atlas.cornerBefore(atlas.boundary.components[0].walls[0]);
    this.#origin = potential.continued(page, { x: page.chart.high - DEEPEST, angle: 0, phase: [1, 0] }).value[1];
  }

  at(point: Point): Complex {
    const [{ page, place }] = this.potential.atlas.holding(point);
    return subtract(this.potential.continued(page, place).value, [0, this.#origin]);
  }

  /** Newton's method, in short steps from chart to chart. */
  inverse(goal: Complex): Point | undefined {
    const { atlas } = this.potential;
    this.#samples ??= atlas.pages.map((page) => {
      const zeta: Complex = [page.chart.high - CORE - 0.3, Math.PI / 2];
      const { value, rate } = this.#jet(page, zeta);
      return { page, zeta, value, size: abs(rate) };
    });
    const misses = this.#samples.map(({ value, size }) => abs(this.#gap(value, goal)) / (size + Number.MIN_VALUE));
    let { page, zeta } = this.#samples[misses.indexOf(misses.reduce((a, b) => Math.min(a, b)))];
    for (let count = 0; count < MOST_STEPS; count++) {
      const { chart } = page;
      const { value, rate } = this.#jet(page, zeta);
      const gap = this.#gap(value, goal);
      const step = divide(gap, rate);
      const isDone = abs(step) < 1e-8 || abs(gap) < 4 * Number.EPSILON * (1 + abs(goal));
      const room = chart.low > -Infinity ? depthOf(chart, zeta[0]) - CORE : 0;
      const [x, angle] = subtract(zeta, scale(step, Math.min(1, Math.max(LONGEST_STEP, room / 2) / abs(step))));
      zeta = [x, chart.banks ? clamp(angle, 0, Math.PI) : angle];
      if (isDone) return rounded(chart.position(zeta));
      if (depthOf(chart, x) > CORE - 0.05) continue;
      const inside = chart.banks ? clamp(angle, OFF_BANK, Math.PI - OFF_BANK) : angle;
      const [next] = atlas.locate(chart.position([x, inside]), RIM);
      if (!next) return undefined;
      [page, zeta] = [next.page, [next.place.x, next.place.angle]];
    }
    return undefined;
  }

  #jet(page: Page, [x, angle]: Complex): { value: Complex; rate: Complex } {
    return this.potential.continued(page, { x, angle, phase: polar(1, angle) });
  }

  #gap(value: Complex, goal: Complex): Complex {
    const rise = value[1] - this.#origin - goal[1];
    return [value[0] - goal[0], rise - this.period * Math.round(rise / this.period)];
  }
}
