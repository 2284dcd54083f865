import { abs, add, type Complex, divide, exp, expm1, log1p, scale, subtract } from "../numeric/complex.js";

const MOST_STEPS = 40;

/**
 * The region between two lines of the t-plane, near infinity: the positive real axis, and Im(e^(iπa) t) = gap. With n
 * the whole number nearest to a, and p = a − n,
 *
 *     t = e^(−aζ) + c (e^(−pζ) − 1) / p
 *
 * maps the left end of the band 0 < Im ζ < π onto it. The second term becomes a logarithm where the lines are parallel,
 * as they are at a cusp, or where a straight side runs smoothly into an arc.
 */
export class Wedge {
  readonly #a: number;
  readonly #n: number;
  readonly #p: number;
  readonly #c: number;

  constructor(opening: number, gap: number) {
    this.#a = opening;
    this.#n = Math.round(opening);
    this.#p = opening - this.#n;
    this.#c = (this.#n % 2 ? gap : -gap) / sine(this.#p, Math.PI);
  }

  t(zeta: Complex): Complex {
    const main = exp(scale(zeta, -this.#a));
    if (!this.#c) return main;
    const p = this.#p;
    return add(main, p ? scale(expm1(scale(zeta, -p)), this.#c / p) : scale(zeta, -this.#c));
  }

  /** dt/dζ */
  derivative(zeta: Complex, t: Complex): Complex {
    const [a, c] = [this.#a, this.#c];
    if (!c || !this.#n) return [-a * t[0] - c, -a * t[1]];
    return add(scale(exp(scale(zeta, -a)), -a), scale(exp(scale(zeta, -this.#p)), -c));
  }

  /** The inverse of `t`, where −arg t is `turn`. */
  zeta(t: Complex, turn: number): Complex {
    const [a, c] = [this.#a, this.#c];
    if (c && !this.#n) {
      const step = scale([t[0] - 1, t[1]], 1 / (c + a));
      return a ? scale(log1p(scale(step, a)), -1 / a) : scale(step, -1);
    }
    let zeta: Complex = [-Math.log(abs(t)) / a, turn / a];
    for (let count = 0; c && count < MOST_STEPS; count++) {
      const here = this.t(zeta);
      const step = divide(subtract(here, t), this.derivative(zeta, here));
      zeta = subtract(zeta, step);
      if (abs(step) < 1e-9) break;
    }
    return zeta;
  }

  /** The angle from a bank with all its digits, from a rough one and the distance of t from that bank's line. */
  angleFrom(bank: number, x: number, rough: number, distance: number): number {
    const [a, p] = [this.#a, this.#p];
    const c = bank && this.#n % 2 ? -this.#c : this.#c;
    const [first, second] = [a * Math.exp(-a * x), c && c * Math.exp(-p * x)];
    const value = first * sine(a, rough) + second * sine(p, rough);
    const ratio = rough ? value / rough : first + second;
    return distance / ratio;
  }
}

/** sin(pθ) / p */
function sine(p: number, angle: number): number {
  return p ? Math.sin(p * angle) / p : angle;
}
