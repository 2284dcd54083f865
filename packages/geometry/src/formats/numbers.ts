import type { Point } from "../point.js";

/** The pattern of an unsigned decimal number. No two of its parts can match the same digit, so it fails fast. */
export const UNSIGNED: string = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?";

const REAL = /* @__PURE__ */ new RegExp(`^[-+]?${UNSIGNED}$`);
const IMAGINARY = `(?:(${UNSIGNED})(?:\\*1?)?)?[ij]|1?[ij]\\*(${UNSIGNED})`;
const COMPLEX = /* @__PURE__ */ new RegExp(`^(?:([-+]?${UNSIGNED})(?=[-+]))?([-+]?)(?:${IMAGINARY})$`, "i");
const IMAGINARY_FIRST = /* @__PURE__ */ new RegExp(`^(.*[ij])([-+]${UNSIGNED})$`, "i");

/** Turns the minus signs and dashes of typeset text into hyphens, and full-width characters into plain ones. */
export function plainMinus(text: string): string {
  return text.replace(/[\u2212\u2010-\u2014\ufe63\uff01-\uff5e]/g, (character) =>
    character < "\uff01" ? "-" : character.normalize("NFKC"),
  );
}

/** A finite decimal number, or NaN. Unlike `Number`, it takes no empty text, hexadecimal or infinity. */
export function parseReal(text: string): number {
  const value = REAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** A finite number such as `2`, `3j`, `-i`, `1 + 2i`, `1+2*i` or `2i+1`. */
export function parseComplex(text: string): Point | undefined {
  const compact = text.replace(/\s+/g, " ").replace(/ ?([-+*]) ?/g, "$1");
  const real = parseReal(compact);
  if (!Number.isNaN(real)) return [real, 0];
  const swapped = IMAGINARY_FIRST.exec(compact);
  const match = COMPLEX.exec(swapped ? swapped[2] + swapped[1].replace(/^(?![-+])/, "+") : compact);
  if (!match) return undefined;
  const point: Point = [Number(match[1] ?? 0), Number(match[2] + (match[3] ?? match[4] ?? 1))];
  return point.every(Number.isFinite) ? point : undefined;
}
