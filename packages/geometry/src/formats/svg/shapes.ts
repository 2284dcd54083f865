import { describeValue } from "../../domain/validate-spec.js";
import { fileError } from "../file-error.js";
import { parseReal, plainMinus } from "../numbers.js";
import type { Properties } from "./styles.js";

/** An element, with its properties as the cascade gives them. */
export interface Styled {
  readonly name: string;
  readonly line: number;
  readonly properties: Properties;
}

/** The width and height that percentages are of. */
export type Viewport = readonly number[];

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 4 / 3,
  pc: 16,
};

/** A length in user units. A percentage is of the viewport's width, its height, or for a radius their root mean square. */
export function lengthOf({ properties, line }: Styled, name: string, [width, height]: Viewport): number | undefined {
  const whole = name === "r" ? Math.hypot(width, height) / Math.SQRT2 : /y|height/.test(name) ? height : width;
  const text = properties.get(name)?.trim();
  if (text === undefined || text === "auto") return undefined;
  const unit = /(?:px|in|cm|mm|pt|pc|%)$/.exec(text)?.[0] ?? "";
  const number = parseReal(plainMinus(text.slice(0, text.length - unit.length)));
  const value = number * (unit === "%" ? whole / 100 : (PIXELS_PER_UNIT[unit] ?? 1));
  if (Number.isNaN(value))
    throw fileError(line, `${name}=${describeValue(text)} is not a length. Give a plain number.`);
  return value;
}

/** The path that draws a shape, or "" if it draws nothing. */
export function pathOf(element: Styled, viewport: Viewport): string {
  const { name, properties } = element;
  if (name === "path") return properties.get("d")?.replace(/^none$|^path\(\s*["']|["']\s*\)$/g, "") ?? "";
  if (name === "polygon" || name === "polyline") {
    const points = properties.get("points")?.trim();
    return points ? `M${points}${name === "polygon" ? "Z" : ""}` : "";
  }
  const length = (key: string): number | undefined => lengthOf(element, key, viewport);
  if (name === "line") return `M${["x1", "y1", "x2", "y2"].map((key) => length(key) ?? 0).join(" ")}`;
  const radius = (key: string, other: string): number => length(key) ?? length(other) ?? 0;
  const [a, b] = name === "circle" ? [radius("r", "r"), radius("r", "r")] : [radius("rx", "ry"), radius("ry", "rx")];
  if (name !== "rect") {
    const [x = 0, y = 0] = ["cx", "cy"].map(length);
    return a > 0 && b > 0 ? `M${x + a} ${y}A${a} ${b} 0 0 1 ${x - a} ${y}A${a} ${b} 0 0 1 ${x + a} ${y}Z` : "";
  }
  const [x = 0, y = 0, width = 0, height = 0] = ["x", "y", "width", "height"].map(length);
  if (!(width > 0 && height > 0)) return "";
  if (!(a > 0 && b > 0)) return `M${x} ${y}h${width}v${height}H${x}Z`;
  const [rx, ry] = [Math.min(a, width / 2), Math.min(b, height / 2)];
  const [across, down, corner] = [width - 2 * rx, height - 2 * ry, `a${rx} ${ry} 0 0 1`];
  const right = `h${across}${corner} ${rx} ${ry}v${down}${corner} ${-rx} ${ry}`;
  return `M${x + rx} ${y}${right}h${-across}${corner} ${-rx} ${-ry}v${-down}${corner} ${rx} ${-ry}Z`;
}
