import type { Point } from "@hypath/geometry";
import { circleOf, mapSides } from "../figure/arcs.js";
import type { Mark, Paint, PathMark, Scene, TextMark, Vertex } from "../figure/marks.js";
import type { Figure, FigureOptions, Typesetter } from "../figure/model.js";
import { sceneOf } from "../figure/scene.js";
import { PAPER_WIDTH, POINTS_PER_PIXEL } from "./paper.js";
import { withinMemory } from "./tex-memory.js";
import { escapeTex } from "./tex-text.js";

export interface TikzOptions extends FigureOptions {
  /** Wrap the picture in a LaTeX document of its own size. */
  readonly document?: boolean;
}

const VERTICES_PER_ROW = 8;

/** A `tikzpicture` that needs no TikZ library. */
export function toTikz(figure: Figure, { document, width = PAPER_WIDTH, tex, ...options }: TikzOptions = {}): string {
  const scene = sceneOf(figure, { ...options, width, tex: tex && withOwnMacros(tex) });
  const picture = pictureOf(scene);
  const packages = `\\usepackage{${tex ? "amsmath,amssymb," : ""}tikz}`;
  if (!document) return `% Needs ${packages}.\n${picture}`;
  const paper = `paperwidth=${points(scene.width + 2)},paperheight=${points(scene.height + 2)},margin=0pt`;
  const preamble = `\\documentclass{article}\n\\usepackage[${paper}]{geometry}\n${packages}\n\\pagestyle{empty}`;
  return `${preamble}\n\\begin{document}\n\\noindent\n${picture}\\end{document}\n`;
}

/** TeX sets the formula itself, with the macros of the user's document. Here each of those is measured as a letter. */
function withOwnMacros(tex: Typesetter): Typesetter {
  return (source) => {
    try {
      return tex(source);
    } catch {
      return tex(source.replace(/\\[a-z]+/gi, "X"));
    }
  };
}

function pictureOf({ width, height, background, marks }: Scene): string {
  const colours: string[] = [];
  const colour = (hex: string): string => {
    if (!colours.includes(hex)) colours.push(hex);
    return `hypath${colours.indexOf(hex)}`;
  };
  const page = `(0,0) rectangle (${width},${height})`;
  const body = [
    `\\useasboundingbox ${page};`,
    `\\fill[${colour(background)}] ${page};`,
    ...withinMemory(marks).map((mark) => command(mark, colour)),
  ];
  const unit = `x=${POINTS_PER_PIXEL}pt,y=-${POINTS_PER_PIXEL}pt`;
  return [
    `\\begin{tikzpicture}[${unit},line cap=round,line join=round,even odd rule,inner sep=0pt]`,
    ...colours.map((hex, index) => `\\definecolor{hypath${index}}{HTML}{${hex.slice(1).toUpperCase()}}`),
    ...body,
    "\\end{tikzpicture}\n",
  ].join("\n");
}

type Colour = (hex: string) => string;

function points(pixels: number): string {
  return `${Number((pixels * POINTS_PER_PIXEL).toFixed(2))}pt`;
}

function coordinate([x, y]: Point): string {
  return `(${Number(x.toFixed(2))},${Number(y.toFixed(2))})`;
}

function command(mark: Mark, colour: Colour): string {
  if (mark.type === "text") return node(mark, colour);
  const shape = mark.type === "dot" ? `${coordinate(mark.at)} circle[radius=${points(mark.radius)}]` : path(mark);
  return `\\path[${style(mark, colour)}] ${shape};`;
}

function path({ lines, closed }: PathMark): string {
  const broken = (sides: string[]): string =>
    sides.map((side, i) => ((i + 1) % VERTICES_PER_ROW === 0 ? `\n${side}` : side)).join("");
  return lines
    .map((line) => coordinate(line[0]) + broken(mapSides(line, closed, side)) + (closed ? "--cycle" : ""))
    .join("\n");
}

/** An arc's end is given as well, so that TeX's rounding does not add up along a ring. */
function side(a: Vertex, b: Point): string {
  if (!a.bulge) return `--${coordinate(b)}`;
  const { start, end, radius } = circleOf(a, b);
  const degrees = (angle: number): number => Number(((180 * angle) / Math.PI).toFixed(3));
  return ` arc(${degrees(start)}:${degrees(end)}:${Number(radius.toFixed(2))})--${coordinate(b)}`;
}

function style({ fill, stroke, width = 1, dash, opacity }: Paint, colour: Colour): string {
  const pattern = dash?.map((length, i) => `${i % 2 ? "off" : "on"} ${points(length)}`).join(" ");
  return [
    fill && `fill=${colour(fill)}`,
    stroke && `draw=${colour(stroke)},line width=${points(width)}`,
    pattern && `dash pattern=${pattern}`,
    opacity && `opacity=${Number(opacity.toFixed(3))}`,
  ]
    .filter(Boolean)
    .join(",");
}

function node({ at, text, size, fill, anchor, bold, italic, math }: TextMark, colour: Colour): string {
  const source = (math?.runs ?? [text]).map((run, i) => (i % 2 === 1 ? `$${run}$` : escapeTex(run))).join("");
  const side = anchor === "middle" ? "base" : anchor === "end" ? "base east" : "base west";
  const font = `${size < 11 ? "\\scriptsize" : size < 13 ? "\\footnotesize" : "\\small"}${bold ? "\\bfseries" : italic ? "\\itshape" : ""}`;
  return `\\node[anchor=${side},text=${colour(fill)},font=${font}] at ${coordinate(at)} {${source}};`;
}
