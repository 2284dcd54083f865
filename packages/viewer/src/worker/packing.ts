import type { Point } from "@hypath/geometry";
import type { Contours } from "../figure/contours.js";
import type { Line } from "../figure/marks.js";

export interface PackedContours extends Omit<Contours, "levels"> {
  readonly levels: readonly { readonly value: number; readonly rings: Float64Array; readonly lines: Float64Array }[];
}

/** Cloning tens of thousands of points would block the page. In one array, each line is its length and then x, y, … */
export function packLines(lines: readonly Line[]): Float64Array {
  const numbers: number[] = [];
  for (const line of lines) {
    numbers.push(line.length);
    for (const [x, y] of line) numbers.push(x, y);
  }
  return new Float64Array(numbers);
}

export function unpackLines(numbers: Float64Array): Line[] {
  const lines: Line[] = [];
  for (let i = 0; i < numbers.length; ) {
    const line: Point[] = [];
    for (let left = numbers[i++]; left > 0; left--, i += 2) line.push([numbers[i], numbers[i + 1]]);
    lines.push(line);
  }
  return lines;
}

export function packContours({ levels, ...scale }: Contours): PackedContours {
  return {
    ...scale,
    levels: levels.map(({ value, rings, lines }) => ({ value, rings: packLines(rings), lines: packLines(lines) })),
  };
}

export function unpackContours({ levels, ...scale }: PackedContours): Contours {
  return {
    ...scale,
    levels: levels.map(({ value, rings, lines }) => ({ value, rings: unpackLines(rings), lines: unpackLines(lines) })),
  };
}
