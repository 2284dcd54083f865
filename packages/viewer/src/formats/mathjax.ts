import { InputError } from "@hypath/geometry";
import { type Matrix, times } from "../figure/math-label.js";
import type { Formula, Typesetter } from "../figure/model.js";
import { texToSvg } from "../generated/mathjax.js";

interface SvgElement {
  readonly kind: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly SvgElement[];
}

/** MathJax draws in thousandths of an em. */
const EM = 1000;
const RULE_EXCESS = 1.5;

/** The value for a figure's option `tex`. It knows LaTeX's mathematics with that of the AMS. */
export const tex: Typesetter = (source) => {
  try {
    const svg = texToSvg(source) as SvgElement;
    const [, top, width, height] = svg.attributes.viewBox.split(" ").map((length) => Number(length) / EM);
    const glyphs = svg.children.flatMap((child) => glyphsOf(child, [1 / EM, 0, 0, 1 / EM, 0, 0]));
    return { width, ascent: -top, depth: height + top, glyphs };
  } catch (error) {
    const message = `label $${source}$ cannot be set: ${(error as Error).message.replace(/\.$/, "")}.`;
    throw new InputError("invalid-option", message, { argument: "label" });
  }
};

function glyphsOf({ kind, attributes, children }: SvgElement, outer: Matrix): Formula["glyphs"] {
  const matrix = [...(attributes.transform ?? "").matchAll(/(\w+)\((.*?)\)/g)]
    .map(([, name, numbers]) => matrixOf(name, numbers.split(/[ ,]+/).map(Number)))
    .reduce(times, outer);
  const { d, x = 0, y = 0, width, height } = attributes;
  if (kind === "g") return children.flatMap((child) => glyphsOf(child, matrix));
  if (kind === "path") return d ? [{ matrix, data: d }] : [];
  if (kind === "rect") return [{ matrix, data: `M${x} ${y}h${width}v${height}h-${width}Z` }];
  // The rule of an \overline is drawn too long, for a nested svg element to cut off. Here it is squeezed instead.
  const squeezed = times(matrix, [1 / RULE_EXCESS, 0, 0, 1, Number(x), 0]);
  if (kind === "svg" && children.length === 1 && Number(width) > Number(height)) return glyphsOf(children[0], squeezed);
  throw new Error(kind === "text" ? "TeX's fonts lack one of its characters" : "it is too tall for a label");
}

function matrixOf(name: string, numbers: number[]): Matrix {
  const [x, y] = numbers;
  if (name === "translate") return [1, 0, 0, 1, x, y ?? 0];
  if (name === "scale") return [x, 0, 0, y ?? x, 0, 0];
  throw new Error(`it needs the transform ${name}`);
}
