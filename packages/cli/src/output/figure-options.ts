import type { Point } from "@hypath/geometry";
import { grouped, repeated, single, switchable, toggle, type ValuesOf } from "../arguments/option.js";
import { box, number, oneOf, point, text } from "../arguments/parsers.js";
import { UsageError } from "../usage-error.js";

export const FIGURES = "Figure";

export const FIGURE_OPTIONS = grouped(FIGURES, {
  theme: single("name", "light (the default), dark, or print: bare black and white", oneOf("light", "dark", "print")),
  width: single("pixels", "the greatest width (default 640; 480 for PDF and TikZ)", number),
  window: single("x0,y0,x1,y1", "the part of the plane to show", box),
  title: single("text", 'the title, or "" for none', text),
  legend: switchable("show or hide the legend"),
  axes: switchable("show or hide the axes"),
  tint: switchable("fill areas and heat maps, or leave them blank"),
  label: repeated("text", "the name of the next point, in place of A, B, …", text),
  mark: repeated("point=text", "one more point to show, with its name", mark),
  tex: toggle("in those names, $…$ is TeX mathematics, as in '$z_1$'"),
});

export type FigureValues = ValuesOf<typeof FIGURE_OPTIONS>;

export const FIGURE_KEYS = Object.keys(FIGURE_OPTIONS) as (keyof FigureValues)[];

export const NEEDS_FIGURE = "applies only to a figure. Add, say, --output figure.svg.";

function mark(given: string, flag: string): { at: Point; label: string } {
  const [place, ...name] = given.split("=");
  if (place.trim() === "") throw new UsageError(`${flag} needs a point and its name, such as 1,2=P, not "${given}".`);
  return { at: point(place, flag), label: name.join("=") };
}
