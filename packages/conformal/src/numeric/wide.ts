import { abs, type Complex, divide } from "./complex.js";

/**
 * The complex number (x + iy) 2^level, with |x + iy| near 1 and a whole `level` of any size. The prevertices of a
 * 1000:1 rectangle differ in scale by e^3000, which no double can hold.
 */
export interface Wide {
  readonly x: number;
  readonly y: number;
  readonly level: number;
}

const LEVEL_OF_ZERO = -1e300;
const LOWEST = -1074;
const HIGHEST = 1023;
const POWERS = /* @__PURE__ */ Float64Array.from({ length: HIGHEST - LOWEST + 1 }, (_, i) => 2 ** (i + LOWEST));

/** 2^n for whole n, stopping at the largest power that is finite. */
export function powerOfTwo(n: number): number {
  return n < LOWEST ? 0 : POWERS[(Math.min(n, HIGHEST) - LOWEST) | 0];
}

const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The whole part of log₂, which is quicker to read from the bits. Subnormal numbers do not have it there. */
function exponentOf(size: number): number {
  BITS.setFloat64(0, size);
  const biased = BITS.getUint16(0) >> 4;
  return biased > 0 && biased < 2047 ? biased - HIGHEST : Math.floor(Math.log2(size));
}

export function wide(x: number, y = 0, level = 0): Wide {
  const size = Math.max(Math.abs(x), Math.abs(y));
  if (size === 0) return { x: 0, y: 0, level: LEVEL_OF_ZERO };
  if (size >= 1 && size < 2) return { x, y, level };
  const shift = exponentOf(size);
  const factor = powerOfTwo(shift);
  return { x: x / factor, y: y / factor, level: level + shift };
}

/** a / 2^level as an ordinary number. */
export function narrow(a: Wide, level = 0): Complex {
  const factor = powerOfTwo(a.level - level);
  return [a.x * factor, a.y * factor];
}

export function wideSum(a: Wide, b: Wide, sign: 1 | -1 = 1): Wide {
  const level = Math.max(a.level, b.level);
  const first = powerOfTwo(a.level - level);
  const second = sign * powerOfTwo(b.level - level);
  return wide(a.x * first + b.x * second, a.y * first + b.y * second, level);
}

export function wideTimes(a: Wide, [re, im]: Complex, level = 0): Wide {
  return wide(a.x * re - a.y * im, a.x * im + a.y * re, a.level + level);
}

export function wideQuotient(a: Wide, b: Wide): Wide {
  const [x, y] = divide(mantissa(a), mantissa(b));
  return wide(x, y, a.level - b.level);
}

/** a e^exponent, for an exponent of any size. */
export function timesExp(a: Wide, exponent: number): Wide {
  if (exponent === Number.NEGATIVE_INFINITY) return wide(0);
  const shift = Math.round(exponent / Math.LN2);
  const factor = Math.exp(exponent - shift * Math.LN2);
  return wide(a.x * factor, a.y * factor, a.level + shift);
}

export function mantissa(a: Wide): Complex {
  return [a.x, a.y];
}

/** log |a / b| */
export function logQuotient(a: Wide, b: Wide): number {
  return Math.log(abs(mantissa(a)) / abs(mantissa(b))) + (a.level - b.level) * Math.LN2;
}

export const realPart = (a: Wide): Wide => wide(a.x, 0, a.level);
export const imaginaryPart = (a: Wide): Wide => wide(a.y, 0, a.level);
