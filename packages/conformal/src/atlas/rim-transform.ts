import { rimAngles } from "./schwarz.js";

/** The coefficients of values on a rim, in a family of functions that are orthogonal on its points. */
export class RimTransform {
  readonly #weights: Float64Array;

  /** There are `size` points, and as many functions. Those that vanish at all points get the coefficient 0. */
  constructor(
    readonly size: number,
    terms: number,
    basis: (n: number, angle: number) => number,
  ) {
    const angles = rimAngles(size, terms);
    this.#weights = new Float64Array(size * size);
    for (let n = 0; n < size; n++) {
      const row = angles.map((angle) => basis(n, angle));
      const square = row.reduce((sum, value) => sum + value * value, 0);
      for (let j = 0; j < size && square > 1e-6; j++) this.#weights[n * size + j] = row[j] / square;
    }
  }

  /** The size is even. */
  apply(values: Float64Array, start: number, coefficients: Float64Array): void {
    const { size } = this;
    const weights = this.#weights;
    for (let n = 0; n < size; n += 2) {
      let first = 0;
      let second = 0;
      for (let j = 0, at = n * size; j < size; j++, at++) {
        const value = values[start + j];
        first += weights[at] * value;
        second += weights[at + size] * value;
      }
      coefficients[n] = first;
      coefficients[n + 1] = second;
    }
  }
}

/** Gives the complex aₙ in Re Σ aₙ e^(±inθ), the real parts first. */
export function fourier(terms: number, sign: 1 | -1): RimTransform {
  return new RimTransform(2 * terms, terms, (n, angle) =>
    n < terms ? Math.cos(n * angle) : -sign * Math.sin((n - terms) * angle),
  );
}
