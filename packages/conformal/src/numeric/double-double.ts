import type { Point } from "@hypath/geometry";

/** An unevaluated sum of two doubles, good to about 32 digits. */
export type DoubleDouble = readonly [high: number, low: number];

export type PreciseVector = readonly [x: DoubleDouble, y: DoubleDouble];

const SPLITTER = 2 ** 27 + 1;

/** Knuth's error-free sum. */
export function exactSum(a: number, b: number): DoubleDouble {
  const sum = a + b;
  const part = sum - a;
  return [sum, a - (sum - part) + (b - part)];
}

export function plus(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const [sum, error] = exactSum(a[0], b[0]);
  return exactSum(sum, error + a[1] + b[1]);
}

export function minus(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return plus(a, [-b[0], -b[1]]);
}

/** Dekker's error-free product of the high parts, with the low parts added in. */
export function times(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const product = a[0] * b[0];
  const aHead = a[0] * SPLITTER - (a[0] * SPLITTER - a[0]);
  const bHead = b[0] * SPLITTER - (b[0] * SPLITTER - b[0]);
  const aTail = a[0] - aHead;
  const bTail = b[0] - bHead;
  const error = aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
  return exactSum(product, error + a[0] * b[1] + a[1] * b[0]);
}

export function over(a: DoubleDouble, divisor: DoubleDouble): DoubleDouble {
  const head = a[0] / divisor[0];
  return exactSum(head, minus(a, times([head, 0], divisor))[0] / divisor[0]);
}

export function preciseLength([x, y]: PreciseVector): DoubleDouble {
  const head = Math.hypot(x[0], y[0]);
  return exactSum(head, minus(plus(times(x, x), times(y, y)), times([head, 0], [head, 0]))[0] / (2 * head));
}

export function precise(point: Point): PreciseVector {
  return [
    [point[0], 0],
    [point[1], 0],
  ];
}

export function rounded(vector: PreciseVector): Point {
  return [vector[0][0], vector[1][0]];
}

export function between(from: PreciseVector, to: PreciseVector): PreciseVector {
  return [minus(to[0], from[0]), minus(to[1], from[1])];
}

/** The cross product, with all its digits even for nearly parallel vectors. */
export function preciseCross(a: PreciseVector, b: PreciseVector): number {
  return minus(times(a[0], b[1]), times(a[1], b[0]))[0];
}

/** The angle in [−π, π] from a to b, with all its digits when it is small. */
export function angleBetween(a: PreciseVector, b: PreciseVector): number {
  return Math.atan2(preciseCross(a, b), a[0][0] * b[0][0] + a[1][0] * b[1][0]);
}

/** |point − center|² / radius² − 1, with all its digits near the circle. */
export function circlePower(point: Point, circle: { center: Point; radius: number }): number {
  const [x, y] = between(precise(circle.center), precise(point)).map((part) => over(part, [circle.radius, 0]));
  return minus(plus(times(x, x), times(y, y)), [1, 0])[0];
}

/** (cos, sin) of an angle in [0, π], by Taylor's series. */
export function preciseDirection(angle: number): PreciseVector {
  let term: PreciseVector = precise([1, 0]);
  let sum = term;
  for (let n = 1; n < 50; n++) {
    term = [over(times(term[1], [-angle, 0]), [n, 0]), over(times(term[0], [angle, 0]), [n, 0])];
    sum = [plus(sum[0], term[0]), plus(sum[1], term[1])];
  }
  return sum;
}

/** to − from, rounded, with all its digits however close the two are. */
export function offset(from: PreciseVector, to: PreciseVector): Point {
  return [to[0][0] - from[0][0] + (to[0][1] - from[0][1]), to[1][0] - from[1][0] + (to[1][1] - from[1][1])];
}

/** |to − from|² */
export function squareOffset(from: PreciseVector, to: PreciseVector): number {
  const x = to[0][0] - from[0][0] + (to[0][1] - from[0][1]);
  const y = to[1][0] - from[1][0] + (to[1][1] - from[1][1]);
  return x * x + y * y;
}

export function moved(position: PreciseVector, [x, y]: Point): PreciseVector {
  return [plus(position[0], [x, 0]), plus(position[1], [y, 0])];
}
