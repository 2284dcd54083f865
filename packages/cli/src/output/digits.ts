import type { Point } from "@hypath/geometry";

const MOST_DIGITS = 15;

/** The digits of a value that its absolute error justifies: the last one is off by at most one unit. */
export function justified(value: number, error: number): string {
  if (Math.abs(value) <= error) return "0";
  const lastPlace = Math.ceil(Math.log10(2 * error));
  const digits = Math.floor(Math.log10(Math.abs(value))) - lastPlace + 1;
  return value.toPrecision(Math.max(1, Math.min(digits, MOST_DIGITS)));
}

/** An error to one digit, and never less than it is. */
export function roundedUp(error: number): string {
  if (error === 0 || !Number.isFinite(error)) return String(error);
  const [digit, exponent] = error.toExponential(0).split("e").map(Number);
  const bound = Number(`${digit}e${exponent}`);
  return (bound >= error ? bound : Number(`${digit + 1}e${exponent}`)).toExponential(0);
}

/** For numbers that come with no error of their own. Zeros at the end are dropped. */
export function rounded(value: number, digits = 10): string {
  return String(Number(value.toPrecision(digits)));
}

/** Both coordinates end at the same decimal place, so that rounding noise beside a large one reads as 0. */
export function roundedPoint([x, y]: Point, digits = 12): string {
  const place = Math.floor(Math.log10(Math.max(Math.abs(x), Math.abs(y)))) - digits + 1;
  const coordinate = (value: number): string => {
    const kept = Math.floor(Math.log10(Math.abs(value))) - place + 1;
    return kept >= 1 ? rounded(value, kept) : "0";
  };
  return `${coordinate(x)},${coordinate(y)}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
