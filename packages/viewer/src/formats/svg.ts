import type { Point } from "@hypath/geometry";
import { circleOf, mapSides } from "../figure/arcs.js";
import {
  FONT_FAMILIES,
  type Mark,
  type Paint,
  type PathMark,
  type Scene,
  type TextMark,
  type Vertex,
} from "../figure/marks.js";
import type { Figure, FigureOptions } from "../figure/model.js";
import { sceneOf } from "../figure/scene.js";
import { escapeXml } from "../figure/text.js";

/** A complete SVG document. It has no ids, styles or links, so several can be inlined in one page. */
export function toSvg(figure: Figure, options: FigureOptions = {}): string {
  return sceneToSvg(sceneOf(figure, options), figure.title);
}

export function sceneToSvg({ width, height, background, font, marks }: Scene, title?: string): string {
  const root = attributes({
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": FONT_FAMILIES[font],
    "fill-rule": "evenodd",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  });
  return [
    `<svg${root}>`,
    ...(title ? [`<title>${escapeXml(title)}</title>`] : []),
    `<rect${attributes({ width, height, fill: background })}/>`,
    ...marks.map(element),
    "</svg>\n",
  ].join("\n");
}

function rounded(value: number): number {
  return Math.round(100 * value) / 100;
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${typeof value === "number" ? rounded(value) : value}"`)
    .join("");
}

function paint({ fill = "none", stroke, width, dash, opacity }: Paint): string {
  return attributes({ fill, stroke, "stroke-width": width, "stroke-dasharray": dash?.join(" "), opacity });
}

function element(mark: Mark): string {
  if (mark.type === "text") return text(mark);
  if (mark.type === "dot") {
    return `<circle${attributes({ cx: mark.at[0], cy: mark.at[1], r: mark.radius })}${paint(mark)}/>`;
  }
  return `<path d="${pathData(mark)}"${paint(mark)}/>`;
}

export function pathData({ lines, closed }: PathMark): string {
  const place = ([x, y]: Point): string => `${rounded(x)},${rounded(y)}`;
  return lines
    .map((line) => {
      let wasArc = false;
      const side = (a: Vertex, b: Point): string => {
        const radius = a.bulge ? rounded(circleOf(a, b).radius) : 0;
        const command = a.bulge ? `A${radius},${radius} 0 0 ${a.bulge > 0 ? 1 : 0} ` : wasArc ? "L" : " ";
        wasArc = !!a.bulge;
        return command + place(b);
      };
      return `M${place(line[0])}${mapSides(line, closed, side).join("")}${closed ? "Z" : ""}`;
    })
    .join("");
}

function text({ at: [x, y], text, size, fill, anchor, bold, italic, math }: TextMark): string {
  if (math) {
    const glyphs = math.glyphs.map(
      ({ matrix, data }) =>
        `<path transform="matrix(${matrix.map((entry) => Number(entry.toPrecision(6))).join(" ")})" d="${data}"/>`,
    );
    const group = attributes({ fill, "fill-rule": "nonzero", "aria-label": escapeXml(text) });
    return `<g${group}>${[...math.words.map(element), ...glyphs].join("")}</g>`;
  }
  const font = { x, y, "font-size": size, "text-anchor": anchor, "font-weight": bold ? "bold" : undefined, fill };
  return `<text${attributes({ ...font, "font-style": italic ? "italic" : undefined })}>${escapeXml(text)}</text>`;
}
