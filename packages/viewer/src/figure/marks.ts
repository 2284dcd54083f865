import type { Box, Point } from "@hypath/geometry";
import type { Formula } from "./model.js";

/** With a `bulge`, the side that starts here is an arc which turns by 4 atan(bulge), from the x axis towards the y axis. */
export type Vertex = Point & { readonly bulge?: number };

export type Line = readonly Vertex[];

export interface Paint {
  /** Colours are #rrggbb. Fills use the even-odd rule. */
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface PathMark extends Paint {
  readonly type: "path";
  readonly lines: readonly Line[];
  readonly closed?: boolean;
  /** To be written into a gap in the line, such as a ring's radius. */
  readonly caption?: string;
  /** Of a field. Where it is crowded, it goes without its caption. */
  readonly isContour?: boolean;
  /** A line of the background, which is broken where a label stands. */
  readonly givesWay?: boolean;
}

export interface DotMark extends Paint {
  readonly type: "dot";
  readonly at: Point;
  readonly radius: number;
}

export interface TextMark {
  readonly type: "text";
  /** On the baseline. */
  readonly at: Point;
  readonly text: string;
  readonly size: number;
  readonly fill: string;
  readonly anchor?: "middle" | "end";
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** On the screen, an outline that keeps the text legible over lines. */
  readonly halo?: string;
  /** Of a label with TeX in it: its text and formulas by turns, for TeX, and the two as set, for other formats. */
  readonly math?: {
    readonly width: number;
    readonly runs: readonly string[];
    readonly words: readonly TextMark[];
    readonly glyphs: Formula["glyphs"];
  };
}

/** All that a format has to draw: in pixels with y downwards, and already clipped. */
export type Mark = PathMark | DotMark | TextMark;

export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly background: string;
  readonly font: keyof typeof FONT_FAMILIES;
  readonly marks: readonly Mark[];
}

export const FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif";

export const FONT_FAMILIES = {
  sans: FONT_FAMILY,
  serif: "'CMU Serif', 'Latin Modern Roman', 'Times New Roman', Times, 'Liberation Serif', serif",
};

export function grown([x0, y0, x1, y1]: Box, by: number): Box {
  return [x0 - by, y0 - by, x1 + by, y1 + by];
}

export function corners([x0, y0, x1, y1]: Box): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export function rectangle(box: Box, paint: Paint): PathMark {
  return { type: "path", lines: [corners(box)], closed: true, ...paint };
}

export function segment(from: Point, to: Point, paint: Paint): PathMark {
  return { type: "path", lines: [[from, to]], ...paint };
}

export function diamond([x, y]: Point, radius: number, paint: Paint): PathMark {
  const ring: Point[] = [
    [x - radius, y],
    [x, y - radius],
    [x + radius, y],
    [x, y + radius],
  ];
  return { type: "path", lines: [ring], closed: true, ...paint };
}

export function cross([x, y]: Point, radius: number, paint: Paint): PathMark {
  const [a, b, c, d] = corners([x - radius, y - radius, x + radius, y + radius]);
  return {
    type: "path",
    lines: [
      [a, c],
      [b, d],
    ],
    ...paint,
  };
}
