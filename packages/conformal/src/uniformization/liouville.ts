import type { Page } from "../atlas/atlas.js";
import { type Chart, RIM, sidesOf } from "../atlas/chart.js";
import type { Expansions } from "../atlas/expansions.js";
import { fourier, RimTransform } from "../atlas/rim-transform.js";
import type { Equation } from "../atlas/schwarz.js";

/** No sweep changes a density by more than about this power of e. */
const LONGEST_STEP = 0.4;

/**
 * Liouville's equation Δ log λ = λ². Each chart has a map into the half-plane or the disk, and λ is the pull-back of
 * their metric, so the equation holds exactly. Only λ is matched between charts, which leaves each map free of the
 * others' normalisation. With A(w) = Σ aₙwⁿ the series of the high side, and B that of the low side or 0:
 *
 * - In a band, F = e^ζ (1 + B) / (1 + A), with real terms from n = 2 on.
 * - In a disk, f = w A maps into the unit disk, and a₀ is real.
 * - In a ring, g = ζ + (A − a₀) − (B − b₀) maps onto a round annulus or punctured disk, whose walls lie a₀ and b₀ beyond
 *   the rims.
 */
export class Liouville implements Equation {
  /** The term λ² damps errors within a chart or two, so there are few slow modes. */
  readonly memory = 6;
  readonly #band: RimTransform;
  readonly #round: readonly RimTransform[];
  readonly #change: Float64Array;
  readonly #derivative: Float64Array;

  constructor(readonly expansions: Expansions) {
    const { terms } = expansions;
    // The change of log λ that the term wⁿ of F′ makes in a straight band.
    const mode = (n: number, angle: number): number =>
      n < 2 ? 0 : Math.cos(n * angle) - Math.sin((n - 1) * angle) / ((n - 1) * Math.sin(angle));
    this.#band = new RimTransform(terms, terms, mode);
    this.#round = [fourier(terms, 1), fourier(terms, -1)];
    this.#change = new Float64Array(2 * terms);
    this.#derivative = new Float64Array(2 * terms);
  }

  /** A density that is nowhere far too high. */
  guess(): void {
    const { expansions } = this;
    for (const page of expansions.atlas.pages) {
      for (let side = 0; side < sidesOf(page.chart); side++) {
        const first = { band: 0, disk: 0.3, ring: 2 }[page.chart.kind];
        expansions.coefficients[expansions.startOf(page, side)] = first;
      }
    }
  }

  /** The density with respect to ζ. It is negative where the series is too far off to map into its model. */
  valueAt(page: Page, nodes: Float64Array, at: number): number {
    const { expansions } = this;
    const { high: a, low: b } = expansions;
    const { chart } = page;
    expansions.sum(page, nodes, at);
    const twoSided = chart.low > -Infinity;
    if (chart.kind === "band") {
      const cos = nodes[at + 1];
      const sin = nodes[at + 2];
      const q = 1 + a.re;
      const x = q - a.rateRe;
      const y = a.im - a.rateIm;
      if (!twoSided) return Math.sqrt(x * x + y * y) / (sin * q - cos * a.im);
      const p = 1 + b.re;
      const re = p * x - b.im * y - (b.rateRe * q - b.rateIm * a.im);
      const im = p * y + b.im * x - (b.rateRe * a.im + b.rateIm * q);
      return Math.sqrt(re * re + im * im) / (sin * (p * q + b.im * a.im) + cos * (b.im * q - p * a.im));
    }
    if (chart.kind === "disk") {
      const radius = nodes[at + 3];
      const x = a.re + a.rateRe;
      const y = a.im + a.rateIm;
      return (2 * radius * Math.sqrt(x * x + y * y)) / (1 - radius * radius * (a.re * a.re + a.im * a.im));
    }
    const gap = expansions.coefficients[expansions.startOf(page, 0)];
    let depth = chart.high - RIM - nodes[at] + 2 * gap - a.re;
    if (!twoSided) return Math.sqrt((1 + a.rateRe) ** 2 + a.rateIm ** 2) / depth;
    depth += b.re - expansions.coefficients[expansions.startOf(page, 1)];
    const rate = Math.PI / this.widthOf(page);
    return (rate * Math.sqrt((1 + a.rateRe + b.rateRe) ** 2 + (a.rateIm + b.rateIm) ** 2)) / Math.sin(rate * depth);
  }

  /** The logarithm of the ratio of the radii of a ring's model. */
  widthOf(page: Page): number {
    const { expansions } = this;
    const { coefficients } = expansions;
    const gaps = coefficients[expansions.startOf(page, 0)] + coefficients[expansions.startOf(page, 1)];
    return page.chart.high - page.chart.low - 2 * RIM + gaps;
  }

  /** Near 0 it is log(other / own), and it stays bounded where a density is infinite or negative. */
  shortfall(own: number, other: number, stretch: number): number {
    if (!(own > 0)) return -2;
    const wanted = other * stretch;
    return wanted > 0 ? (2 * (wanted - own)) / (wanted + own) : 0;
  }

  /** To first order in the high terms, log λ changes as the logarithm of the map's derivative does. */
  correct(page: Page, shortfalls: Float64Array): void {
    const { expansions } = this;
    const { coefficients, terms } = expansions;
    const { chart } = page;
    const [change, size] = [this.#change, expansions.sizeOf(chart)];
    let largest = LONGEST_STEP;
    for (let j = 0; j < size * sidesOf(chart); j++) largest = Math.max(largest, Math.abs(shortfalls[j]));
    const damping = LONGEST_STEP / largest;
    const means = [0, 0];
    for (let side = 0; side < sidesOf(chart); side++) {
      const start = expansions.startOf(page, side);
      (chart.kind === "band" ? this.#band : this.#round[side]).apply(shortfalls, side * size, change);
      for (let n = 0; n < size; n++) change[n] *= damping;
      if (chart.kind === "band") {
        this.#multiply(chart, start, 1, -1);
        continue;
      }
      // The low terms also move the image nearer to the edge of its model, or away from it.
      const first = coefficients[start];
      const shift = chart.kind === "disk" ? 1 : 0;
      let pull = 1 / first;
      if (shift) pull = (2 * this.#meanSquare(start)) / (1 - this.#meanSquare(start));
      else if (chart.low > -Infinity)
        pull = Math.PI / this.widthOf(page) / Math.tan((Math.PI * first) / this.widthOf(page));
      if (!shift) [means[side], change[0]] = [change[0], 0];
      for (let n = 1 - shift; n < terms; n++) {
        const factor = 1 / (1 + Math.max(pull, 0) / (n + shift));
        change[n] *= factor;
        change[terms + n] *= factor;
      }
      this.#multiply(chart, start, shift, 1);
    }
    if (chart.kind === "ring") this.#moveWalls(page, means);
  }

  #meanSquare(start: number): number {
    const { coefficients, terms } = this.expansions;
    let sum = 0;
    for (let n = 0; n < 2 * terms; n++) sum += coefficients[start + n] ** 2;
    return Math.min(sum, 0.8);
  }

  /** Multiplies the derivative, whose terms are (constant + slope · n) aₙ, by 1 + the change. */
  #multiply({ kind }: Chart, start: number, constant: number, slope: number): void {
    const { coefficients, terms } = this.expansions;
    const [change, derivative] = [this.#change, this.#derivative];
    const isReal = kind === "band";
    for (let n = 0; n < terms; n++) {
      derivative[n] = (constant + slope * n) * coefficients[start + n];
      derivative[terms + n] = isReal ? 0 : (constant + slope * n) * coefficients[start + terms + n];
    }
    if (kind !== "disk") derivative[0] = 1;
    for (let n = { band: 2, disk: 0, ring: 1 }[kind]; n < terms; n++) {
      let re = 0;
      let im = 0;
      if (isReal) for (let m = 2; m <= n; m++) re += derivative[n - m] * change[m];
      else {
        for (let m = 0; m <= n; m++) {
          re += derivative[n - m] * change[m] - derivative[terms + n - m] * change[terms + m];
          im += derivative[n - m] * change[terms + m] + derivative[terms + n - m] * change[m];
        }
        coefficients[start + terms + n] += im / (constant + slope * n);
      }
      coefficients[start + n] += re / (constant + slope * n);
    }
  }

  /** A step of Newton's method for the walls of a ring's model, from the mean shortfalls on its rims. */
  #moveWalls(page: Page, [outer, inner]: readonly number[]): void {
    const { expansions } = this;
    const { coefficients } = expansions;
    const high = expansions.startOf(page, 0);
    if (sidesOf(page.chart) === 1) {
      coefficients[high] *= Math.exp(-outer);
      return;
    }
    const low = expansions.startOf(page, 1);
    const width = this.widthOf(page);
    // The derivatives of log λ on a rim, by the gap on its own side and by the other.
    const [[a, b], [d, c]] = [high, low].map((start) => {
      const angle = (Math.PI * coefficients[start]) / width;
      const other = (angle / Math.tan(angle) - 1) / width;
      return [other - Math.PI / width / Math.tan(angle), other];
    });
    const steps = [(d * outer - b * inner) / (a * d - b * c), (a * inner - c * outer) / (a * d - b * c)];
    for (const [side, start] of [high, low].entries()) {
      coefficients[start] *= Math.exp(LONGEST_STEP * Math.tanh(steps[side] / coefficients[start] / LONGEST_STEP));
    }
  }
}
