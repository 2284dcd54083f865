import type { Point } from "@hypath/geometry";

/** With a true minus sign. */
export function signed(value: string | number): string {
  return String(value).replace(/^-/, "−");
}

export function complex([x, y]: Point): string {
  return signed(x === 0 ? `${y}i` : `${x}${y < 0 ? "−" : "+"}${Math.abs(y)}i`);
}

/** By how much a value exceeds another. */
export function excess(value: number, base: number): string {
  return `${(100 * (value / base - 1)).toFixed(1)}%`;
}
