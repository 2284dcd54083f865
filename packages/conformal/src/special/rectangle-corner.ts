import {
  abs,
  add,
  type Complex,
  divide,
  exp,
  expm1,
  log,
  multiply,
  polar,
  scale,
  squareRoot,
  subtract,
} from "../numeric/complex.js";

/** Beyond this many powers of e, a prevertex is not felt. */
const UNFELT = 40;

/** Carlson's integral R_F(x, y, 1), by duplication. */
function carlson(x: Complex, y: Complex): Complex {
  let args: Complex[] = [x, y, [1, 0]];
  for (let count = 0; count < 100; count++) {
    const mean = scale(args.reduce(add), 1 / 3);
    // The first term that this leaves out is of second order.
    if (args.every((each) => abs(subtract(each, mean)) < 1e-8 * abs(mean))) return divide([1, 0], squareRoot(mean));
    const [a, b, c] = args.map(squareRoot);
    const step = add(multiply(a, add(b, c)), multiply(b, c));
    args = args.map((each) => scale(add(each, step), 0.25));
  }
  return [Number.NaN, Number.NaN];
}

/**
 * The map of the upper half-plane that takes 0, 1, ∞ and −e^spread to 0, 1, 1 + ih and ih, for a spread of 0 or more.
 * It works with log w, so h may be of any size, and it serves the lower half of the rectangle.
 */
export class RectangleCorner {
  readonly height: number;
  readonly #width: number;

  constructor(readonly spread: number) {
    this.#width = 2 * carlson([0, 0], [1 + Math.exp(-spread), 0])[0];
    const near = Math.min(spread, UNFELT);
    this.height = (2 * Math.exp(near / 2) * carlson([0, 0], [1 + Math.exp(near), 0])[0] + spread - near) / this.#width;
  }

  /** ∫₀ʷ dw / √(w (1 − w) (1 + w e^−spread)), scaled, and its derivative by log w. */
  at([size, angle]: Complex): { value: Complex; rate: Complex } {
    const excess = Math.max(size - UNFELT, 0);
    const root = exp([(size - excess) / 2, angle / 2]);
    const first = subtract([1, 0], polar(Math.exp(size - excess), angle));
    const second = add([1, 0], polar(Math.exp(size - this.spread), angle));
    const value = add(scale(multiply(root, carlson(first, second)), 2), [0, excess]);
    const rate = divide(root, multiply(squareRoot(first), squareRoot(second)));
    return { value: scale(value, 1 / this.#width), rate: scale(rate, 1 / this.#width) };
  }

  /** log w for a point of the lower left quarter, by Newton's method from w = sin²(πz/2). */
  inverse(z: Complex): Complex {
    const turn: Complex = [-Math.PI * z[1], Math.PI * z[0]];
    let guess = subtract(scale(log(scale(expm1(turn), -1)), 2), add(turn, [Math.log(4), -Math.PI]));
    for (let count = 0; count < 30; count++) {
      guess = [guess[0], Math.min(Math.max(guess[1], 1e-17), Math.PI)];
      const { value, rate } = this.at(guess);
      const step = divide(subtract(value, z), rate);
      guess = subtract(guess, step);
      if (abs(step) < 1e-8) break;
    }
    return guess;
  }
}
