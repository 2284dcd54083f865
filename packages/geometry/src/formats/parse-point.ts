import { limits } from "../domain/limits.js";
import { describeValue } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";
import type { Point } from "../point.js";
import { parseComplex, parseReal, plainMinus } from "./numbers.js";

/** The point that a text stands for, if it is one. */
export function pointOf(text: string): Point | undefined {
  const bare = plainMinus(text)
    .trim()
    .replace(/^\((.*)\)$|^\[(.*)\]$/, "$1$2")
    .trim();
  // With a semicolon between the coordinates, a comma is a decimal mark.
  const parts = bare.includes(";")
    ? bare.replaceAll(",", ".").split(";")
    : bare.split(bare.includes(",") ? "," : /\s+/);
  const [x, y] = parts.map((part) => parseReal(part.trim()));
  return parts.length === 2 && !Number.isNaN(x) && !Number.isNaN(y) ? [x, y] : parseComplex(bare);
}

/** Reads a point written as `-2,0`, `(1, 2)`, `0.495+0.495i`, `3j` or `i`. An error starts with `argument`. */
export function parsePoint(text: string, argument = "point"): Point {
  const point = typeof text === "string" && text.length <= limits.expressionLength ? pointOf(text) : undefined;
  if (point) return point;
  const message = `${argument} must be written as x,y or a+bi with finite numbers, not ${describeValue(text)}.`;
  throw new InputError("invalid-point", message, { argument });
}
