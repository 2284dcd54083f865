/** A function of one variable, with what it takes to bound it over an interval. */
export interface UnaryFunction {
  readonly value: (u: number) => number;
  readonly slope: (u: number) => number;
  /** Where it is defined, if not everywhere. */
  readonly domain?: readonly [number, number];
  /** The function and its slope are monotonic on each side of 0, or else between the multiples of this. */
  readonly turnsEvery?: number;
  /** True if it has a jump or a pole in the interval. */
  readonly breaksIn?: (low: number, high: number) => boolean;
  /** True if a few samples over the interval show all that it does there. */
  readonly isResolved: (low: number, high: number) => boolean;
}

const { abs, cos, cosh, exp, floor, max, min, sin, sinh, sqrt, LN10, LN2, PI } = Math;

/** Over this much of its argument, an exponential or a sine is close to a cubic. */
const NATURAL_SCALE = 1.5;
/** An interval is resolved up to this many times its distance from a singular point. */
const SINGULAR_SCALE = 2;

function gapTo(point: number, low: number, high: number): number {
  return max(0, low - point, point - high);
}

const hasNaturalScale = (low: number, high: number): boolean => high - low <= NATURAL_SCALE;
const levelsOff = (low: number, high: number): boolean => high - low <= max(1, gapTo(0, low, high));
const holdsZero = (low: number, high: number): boolean => low <= 0 && high >= 0;
const holdsPole = (low: number, high: number): boolean => floor(low / PI + 0.5) !== floor(high / PI + 0.5);

function singularAt(first: number, second = first): UnaryFunction["isResolved"] {
  return (low, high) => high - low <= SINGULAR_SCALE * min(gapTo(first, low, high), gapTo(second, low, high));
}

function logarithm(value: (u: number) => number, base: number, pole = 0): UnaryFunction {
  return { value, slope: (u) => 1 / (base * (u - pole)), domain: [pole, Infinity], isResolved: singularAt(pole) };
}

function onUnitInterval(value: (u: number) => number, slope: (u: number) => number): UnaryFunction {
  return { value, slope, domain: [-1, 1], isResolved: singularAt(-1, 1) };
}

function staircase(value: (u: number) => number): UnaryFunction {
  const breaksIn = (low: number, high: number): boolean => value(low) !== value(high);
  return { value, slope: () => 0, breaksIn, isResolved: () => true };
}

/** u ↦ u^p. */
export function power(p: number): UnaryFunction {
  if (p === 2) return { value: (u) => u * u, slope: (u) => 2 * u, isResolved: () => true };
  const isWhole = Number.isInteger(p);
  const scale = SINGULAR_SCALE / max(1, abs(p) / 2);
  return {
    value: p === -1 ? (u) => 1 / u : p === 0.5 ? sqrt : (u) => u ** p,
    slope: p === -1 ? (u) => -1 / (u * u) : p === 0.5 ? (u) => 0.5 / sqrt(u) : (u) => p * u ** (p - 1),
    domain: isWhole ? undefined : [0, Infinity],
    breaksIn: isWhole && p < 0 ? (low, high) => low < 0 && high >= 0 : undefined,
    isResolved: isWhole && p >= 0 && p <= 4 ? () => true : (low, high) => high - low <= scale * gapTo(0, low, high),
  };
}

const FUNCTIONS = {
  abs: { value: abs, slope: Math.sign, isResolved: (low, high) => !holdsZero(low, high) },
  sqrt: power(0.5),
  cbrt: { value: Math.cbrt, slope: (u) => 1 / (3 * Math.cbrt(u) ** 2), isResolved: singularAt(0) },
  exp: { value: exp, slope: exp, isResolved: hasNaturalScale },
  expm1: { value: Math.expm1, slope: exp, isResolved: hasNaturalScale },
  log: logarithm(Math.log, 1),
  log1p: logarithm(Math.log1p, 1, -1),
  log2: logarithm(Math.log2, LN2),
  log10: logarithm(Math.log10, LN10),
  sin: { value: sin, slope: cos, turnsEvery: PI / 2, isResolved: hasNaturalScale },
  cos: { value: cos, slope: (u) => -sin(u), turnsEvery: PI / 2, isResolved: hasNaturalScale },
  tan: {
    value: Math.tan,
    slope: (u) => 1 / cos(u) ** 2,
    turnsEvery: PI,
    breaksIn: holdsPole,
    isResolved: (low, high) => high - low <= min(abs(cos(low)), abs(cos(high))),
  },
  asin: onUnitInterval(Math.asin, (u) => 1 / sqrt(1 - u * u)),
  acos: onUnitInterval(Math.acos, (u) => -1 / sqrt(1 - u * u)),
  atan: { value: Math.atan, slope: (u) => 1 / (1 + u * u), isResolved: levelsOff },
  sinh: { value: sinh, slope: cosh, isResolved: hasNaturalScale },
  cosh: { value: cosh, slope: sinh, isResolved: hasNaturalScale },
  tanh: { value: Math.tanh, slope: (u) => 1 / cosh(u) ** 2, isResolved: hasNaturalScale },
  asinh: { value: Math.asinh, slope: (u) => 1 / sqrt(1 + u * u), isResolved: levelsOff },
  acosh: { value: Math.acosh, slope: (u) => 1 / sqrt(u * u - 1), domain: [1, Infinity], isResolved: singularAt(1) },
  atanh: onUnitInterval(Math.atanh, (u) => 1 / (1 - u * u)),
  sign: staircase(Math.sign),
  step: staircase((u) => (u >= 0 ? 1 : u < 0 ? 0 : NaN)),
  floor: staircase(floor),
} satisfies Record<string, UnaryFunction>;

export type UnaryName = keyof typeof FUNCTIONS;
export const UNARY_FUNCTIONS: Readonly<Record<UnaryName, UnaryFunction>> = FUNCTIONS;
export const STAIRCASES: readonly UnaryName[] = ["sign", "step", "floor"];
