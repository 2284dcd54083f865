import { add, type Complex, divide, multiply, subtract } from "../numeric/complex.js";
import { minus, type PreciseVector, plus, precise, rounded, times } from "../numeric/double-double.js";

/** Complex arithmetic at some precision. */
export interface Arithmetic<T> {
  readonly epsilon: number;
  of(value: Complex): T;
  rounded(value: T): Complex;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
}

export const DOUBLE: Arithmetic<Complex> = {
  epsilon: Number.EPSILON,
  of: (value) => value,
  rounded: (value) => value,
  add,
  subtract,
  multiply,
  divide,
};

export const DOUBLE_DOUBLE: Arithmetic<PreciseVector> = {
  epsilon: 1e-31,
  of: precise,
  rounded,
  add: (a, b) => [plus(a[0], b[0]), plus(a[1], b[1])],
  subtract: (a, b) => [minus(a[0], b[0]), minus(a[1], b[1])],
  multiply: (a, b) => [minus(times(a[0], b[0]), times(a[1], b[1])), plus(times(a[0], b[1]), times(a[1], b[0]))],
  divide(a, b) {
    const head = precise(divide(rounded(a), rounded(b)));
    const rest = DOUBLE_DOUBLE.subtract(a, DOUBLE_DOUBLE.multiply(head, b));
    return DOUBLE_DOUBLE.add(head, precise(divide(rounded(rest), rounded(b))));
  },
};
