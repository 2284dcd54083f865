import type { Page } from "../atlas/atlas.js";
import { type Place, RIM, sidesOf } from "../atlas/chart.js";
import type { Expansions } from "../atlas/expansions.js";
import { fourier, RimTransform } from "../atlas/rim-transform.js";
import type { Equation } from "../atlas/schwarz.js";
import type { Wall } from "../atlas/wall.js";
import { add, type Complex, multiply, scale } from "../numeric/complex.js";

/** The value of the potential on each wall. */
export type Conditions = (wall: Wall) => number;

/**
 * Laplace's equation. With A and B the series of a chart's two sides, the potential is the real part of Ψ:
 *
 * - In a band, Ψ = u₀ − i (u₁ − u₀) ζ/π − iA + iB, where u₀ and u₁ are its values on the banks.
 * - Elsewhere Ψ = A + B, but that the constant terms of two sides are the ends of a term linear in ζ.
 */
export class Laplace implements Equation {
  readonly memory = 12;
  readonly #banks: (readonly number[] | undefined)[];
  readonly #band: RimTransform;
  readonly #round: readonly RimTransform[];
  readonly #change: Float64Array;

  constructor(
    readonly expansions: Expansions,
    conditions: Conditions,
  ) {
    const { atlas, terms } = expansions;
    this.#banks = atlas.pages.map(({ chart }) => chart.banks?.map(conditions));
    this.#band = new RimTransform(terms, terms, (n, angle) => Math.sin(n * angle));
    this.#round = [fourier(terms, 1), fourier(terms, -1)];
    this.#change = new Float64Array(2 * terms);
  }

  valueAt(page: Page, nodes: Float64Array, at: number): number {
    const { expansions } = this;
    const { high: a, low: b } = expansions;
    const banks = this.#banks[page.index];
    const twoSided = page.chart.low > -Infinity;
    expansions.sum(page, nodes, at);
    if (!banks) {
      if (!twoSided) return a.re;
      const [offset, slope] = this.#line(page);
      return a.re + b.re + offset + slope * nodes[at];
    }
    const series = a.im - (twoSided ? b.im : 0);
    const rise = banks[1] - banks[0];
    if (!rise) return banks[0] + series;
    // Measured from the lower bank, a small value keeps its digits.
    const angle = Math.atan2(nodes[at + 2], rise < 0 ? -nodes[at + 1] : nodes[at + 1]);
    return Math.min(banks[0], banks[1]) + (Math.abs(rise) * angle) / Math.PI + series;
  }

  /** Ψ, whose imaginary part has a constant of its own in each chart, and dΨ/dζ. */
  complexAt(page: Page, place: Omit<Place, "slope">): { value: Complex; rate: Complex } {
    const { expansions } = this;
    const banks = this.#banks[page.index];
    expansions.sum(page, expansions.nodeAt(page.chart, place), 0);
    const [offset, slope] = banks ? [banks[0], 0] : sidesOf(page.chart) === 2 ? this.#line(page) : [0, 0];
    let rate: Complex = [slope, banks ? (banks[0] - banks[1]) / Math.PI : 0];
    let value = add([offset, 0], multiply(rate, [place.x, place.angle]));
    for (let side = 0; side < sidesOf(page.chart); side++) {
      const [sum, sign] = side ? [expansions.low, -1] : [expansions.high, 1];
      const factor: Complex = banks ? [0, -sign] : [1, 0];
      value = add(value, multiply(factor, [sum.re, sum.im]));
      rate = add(rate, scale(multiply(factor, [sum.rateRe, sum.rateIm]), sign));
    }
    return { value, rate };
  }

  shortfall(own: number, other: number): number {
    return other - own;
  }

  correct(page: Page, shortfalls: Float64Array): void {
    const { expansions } = this;
    const size = expansions.sizeOf(page.chart);
    for (let side = 0; side < sidesOf(page.chart); side++) {
      (page.chart.banks ? this.#band : this.#round[side]).apply(shortfalls, side * size, this.#change);
      const start = expansions.startOf(page, side);
      for (let n = 0; n < size; n++) expansions.coefficients[start + n] += this.#change[n];
    }
  }

  /** What turns the sum of the two constant terms into the linear function that has each on its own rim. */
  #line(page: Page): [offset: number, slope: number] {
    const { expansions } = this;
    const high = expansions.coefficients[expansions.startOf(page, 0)];
    const low = expansions.coefficients[expansions.startOf(page, 1)];
    const slope = (high - low) / (page.chart.high - page.chart.low - 2 * RIM);
    return [-high - slope * (page.chart.low + RIM), slope];
  }
}
