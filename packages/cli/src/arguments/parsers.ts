import type { Box, Point } from "@hypath/geometry";
import { parsePoint } from "@hypath/geometry/formats";
import { UsageError } from "../usage-error.js";
import type { Parser } from "./option.js";
import { didYouMean } from "./suggest.js";

export const text: Parser<string> = (value) => value;

export const point: Parser<Point> = parsePoint;

/** A decimal number, or NaN. `Number` alone would take an empty text, and hexadecimal. */
function decimal(value: string): number {
  const plain = value.trim().replaceAll("−", "-");
  return /^[-+\d.e]+$/i.test(plain) ? Number(plain) : Number.NaN;
}

export const number: Parser<number> = (value, flag) => {
  if (Number.isFinite(decimal(value))) return decimal(value);
  throw new UsageError(`${flag} must be a finite number such as 0.5 or 1e-6, not "${value}".`);
};

export const positive: Parser<number> = (value, flag) => {
  if (number(value, flag) > 0) return number(value, flag);
  throw new UsageError(`${flag} must be more than 0, not ${value}.`);
};

export function wholeNumber(least: number, most: number): Parser<number> {
  return (value, flag) => {
    const count = decimal(value);
    if (Number.isInteger(count) && least <= count && count <= most) return count;
    throw new UsageError(`${flag} must be a whole number from ${least} to ${most}, not "${value}".`);
  };
}

export const box: Parser<Box> = (value, flag) => {
  const [x0, y0, x1, y1, ...more] = value.split(",").map(decimal);
  if (more.length === 0 && [x0, y0, x1, y1].every(Number.isFinite)) return [x0, y0, x1, y1];
  throw new UsageError(`${flag} must be four finite numbers x0,y0,x1,y1, not "${value}".`);
};

export function oneOf<const Choice extends string>(...choices: Choice[]): Parser<Choice> {
  return (value, flag) => {
    const choice = choices.find((each) => each === value.toLowerCase());
    if (choice) return choice;
    const listed = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
    throw new UsageError(`${flag} must be ${listed}, not "${value}".${didYouMean(value, choices)}`);
  };
}
