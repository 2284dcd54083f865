import { formatNumber, textWidth } from "./text.js";

export const TICK_SIZE = 11;
const LONGEST_LABEL = 9;

export interface Ticks {
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
  /** Where the labels would be too long, they count from this value. Otherwise 0. */
  readonly origin: number;
}

/** The least of 1, 2 and 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const exponent = Math.floor(Math.log10(least));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return steps.find((step) => step >= least * (1 - 1e-9)) ?? steps[3];
}

/** Round values along an axis of the given length in pixels, as many as fit. */
export function ticksFor(low: number, high: number, axis: { pixels: number; horizontal: boolean }): Ticks {
  const pixel = (high - low) / axis.pixels;
  const gap = Math.min(axis.horizontal ? 52 : 40, Math.max(16, axis.pixels / 4));
  let step = roundStep(pixel * gap);
  for (;;) {
    const found = ticksEvery(step, low, high);
    const widest = Math.max(0, ...found.ticks.map(({ label }) => textWidth(label, TICK_SIZE)));
    if (!axis.horizontal || found.ticks.length < 2 || widest + 14 <= step / pixel) return found;
    step = roundStep(1.5 * step);
  }
}

function ticksEvery(step: number, low: number, high: number): Ticks {
  const from = (origin: number): Ticks => {
    const first = Math.ceil((low - origin) / step - 1e-9);
    const length = Math.floor((high - origin) / step + 1e-9) - first + 1;
    const ticks = Array.from({ length }, (_, i) => (first + i) * step + 0);
    return { origin, ticks: ticks.map((offset) => ({ value: origin + offset, label: formatNumber(offset) })) };
  };
  const steps = Math.max(Math.abs(low), Math.abs(high)) / step;
  if (steps < 1e12) {
    const plain = from(0);
    if (steps < 1e3 || plain.ticks.every(({ label }) => label.length <= LONGEST_LABEL)) return plain;
  }
  return from(shortestNear((low + high) / 2, high - low));
}

function shortestNear(value: number, reach: number): number {
  for (let digits = 1; digits < 17; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.abs(short - value) <= reach) return short;
  }
  return value;
}

/** What the labels of an axis stand for, such as "x − 0.25". */
export function axisName(name: string, { origin }: Ticks): string {
  return origin === 0 ? name : `${name} ${origin > 0 ? "−" : "+"} ${formatNumber(Math.abs(origin), 17)}`;
}

/** The nearest multiple of a decimal step, free of binary noise: 0.3, not 0.30000000000000004. */
export function roundTo(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(15)) + 0;
}
