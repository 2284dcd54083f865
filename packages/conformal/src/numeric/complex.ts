/** A complex number as [re, im], the same shape as a point. */
export type Complex = readonly [re: number, im: number];

export const add = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
export const subtract = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];
export const multiply = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const scale = (a: Complex, factor: number): Complex => [a[0] * factor, a[1] * factor];
export const conjugate = (a: Complex): Complex => [a[0], -a[1]];
export const timesI = (a: Complex): Complex => [-a[1], a[0]];
export const dot = (a: Complex, b: Complex): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Complex, b: Complex): number => a[0] * b[1] - a[1] * b[0];
export const arg = (a: Complex): number => Math.atan2(a[1], a[0]);
export const polar = (radius: number, angle: number): Complex => [radius * Math.cos(angle), radius * Math.sin(angle)];
export const exp = (a: Complex): Complex => polar(Math.exp(a[0]), a[1]);
export const log = (a: Complex): Complex => [Math.log(abs(a)), arg(a)];

/** Math.hypot is several times slower, and is needed only where the square leaves the range of doubles. */
export function abs(a: Complex): number {
  const square = a[0] * a[0] + a[1] * a[1];
  return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.hypot(a[0], a[1]);
}

export function unit(a: Complex): Complex {
  const size = abs(a);
  return [a[0] / size, a[1] / size];
}

export function divide(a: Complex, b: Complex): Complex {
  const size = abs(b);
  const re = b[0] / size;
  const im = b[1] / size;
  return [(a[0] * re + a[1] * im) / size, (a[1] * re - a[0] * im) / size];
}

/** exp(a) − 1, with all its digits for small a. */
export function expm1(a: Complex): Complex {
  const halfSine = Math.sin(a[1] / 2);
  return [Math.expm1(a[0]) * Math.cos(a[1]) - 2 * halfSine * halfSine, Math.exp(a[0]) * Math.sin(a[1])];
}

/** log(b / a), with all its digits for close a and b, given their exact difference b − a. */
export function logRatio(a: Complex, b: Complex, difference: Complex): Complex {
  const [re, im] = divide(difference, a);
  if (re * re + im * im < 0.25) return [Math.log1p(re * (2 + re) + im * im) / 2, Math.atan2(im, 1 + re)];
  return log(divide(b, a));
}

/** log(1 + a), with all its digits for small a. */
export function log1p(a: Complex): Complex {
  return logRatio([1, 0], [1 + a[0], a[1]], a);
}

export function squareRoot(a: Complex): Complex {
  return polar(Math.sqrt(abs(a)), arg(a) / 2);
}
