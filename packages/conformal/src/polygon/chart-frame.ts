import { type Complex, conjugate, dot, multiply, scale } from "../numeric/complex.js";
import { mantissa, narrow, type Wide, wide, wideQuotient, wideSum, wideTimes } from "../numeric/wide.js";
import type { Anchored, Prevertices } from "./prevertices.js";

/**
 * The coordinate ±(z − x[anchor]) / (x[pole] − z) of the half-plane, which puts one prevertex at 0 and another at
 * infinity. However crowded the map is, doubles resolve the neighbourhood of the geodesic between those two.
 */
export class ChartFrame {
  readonly anchor: number;
  readonly pole: number;
  /** The radius by which the series at the anchor's corner is normalised. */
  readonly radius: Wide;
  readonly #prevertices: Prevertices;
  readonly #sign: number;
  /** |x[pole] − x[anchor]| */
  readonly #span: Wide;

  constructor(prevertices: Prevertices, anchor: number, pole: number) {
    this.anchor = anchor;
    this.pole = pole;
    this.#prevertices = prevertices;
    this.#sign = Math.sign(pole - anchor);
    this.#span = prevertices.offset(Math.min(anchor, pole), Math.max(anchor, pole));
    this.radius = wideQuotient(prevertices.cornerRadius(anchor), this.#span);
  }

  /** A point in this coordinate, and the angle by which the change of coordinate turns directions there. */
  enter(point: Anchored): { z: Wide; turn: Complex } {
    const near = this.#prevertices.measuredFrom(this.anchor, point);
    const far = this.#prevertices.measuredFrom(this.pole, point);
    const { x, level } = wideQuotient(near, far);
    const square = dot(mantissa(far), mantissa(far));
    const [y] = narrow(wideTimes(this.#span, [point.z.y / square, 0], point.z.level - 2 * far.level), level);
    const back = conjugate(mantissa(far));
    return { z: wide(-this.#sign * x, y, level), turn: scale(multiply(back, back), 1 / square) };
  }

  /** The inverse of `enter`, measured from the nearer of the two prevertices. */
  leave(z: Wide): Anchored {
    const signed = wideTimes(z, [this.#sign, 0]);
    const span = wideTimes(this.#span, [this.#sign, 0]);
    const denominator = wideSum(signed, wide(1));
    if (z.level < 0) {
      return { node: this.anchor, z: wideTimes(wideQuotient(signed, denominator), mantissa(span), span.level) };
    }
    return { node: this.pole, z: wideTimes(wideQuotient(span, denominator), [-1, 0]) };
  }
}
