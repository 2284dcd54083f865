import type { Box, Point } from "@hypath/geometry";
import { chordOf } from "./arcs.js";
import { Clutter, clearedAt, stations } from "./clutter.js";
import { grown, type Mark, type PathMark, type TextMark } from "./marks.js";
import type { Plot } from "./plot.js";
import { textWidth } from "./text.js";

const SIZE = 10.5;
/** In pixels, between the places that are tried. */
const STEP = 5;
/** The cost of each pixel from the caption before, which lines the captions of nested rings up. */
const STRAYING = 0.05;
/** The cost of a place where the line is upright. There a caption of 1 would pass for a part of it. */
const STEEP = 4;
/** In pixels. Walls and curves this near to a caption cost a little. */
const ELBOW_ROOM = 6;
/** A contour whose caption would hide more of its neighbours than this goes without. A ring always has one. */
const CROWDED = 1.9;
/** The cost of a place that another ring goes through, as along a wall. A radius there would name the wrong ring. */
const SHARED = 100;

const cellOf = ([x, y]: Point): string => `${Math.round(x / 2)},${Math.round(y / 2)}`;

/** Writes each line's caption into a gap in it, where that hides least. */
export function captioned(plot: Plot, marks: readonly Mark[]): readonly Mark[] {
  const lines = marks.filter((mark): mark is PathMark => mark.type === "path" && !!mark.caption);
  if (lines.length === 0) return marks;
  const clutter = new Clutter(plot.frame, marks);
  const rings = lines
    .filter(({ isContour }) => !isContour)
    .map((ring) => ({ ring, cells: new Set(ring.lines.flatMap((each) => stations(each, 1).map(cellOf))) }));
  const [boxes, texts]: [Box[], TextMark[]] = [[], []];
  let previous: Point = [plot.frame[2], plot.frame[1]];
  for (const line of lines.toSorted((a, b) => Number(!!a.isContour) - Number(!!b.isContour))) {
    const { caption: text = "", stroke: fill = plot.theme.ink } = line;
    const half = 0.46 * textWidth(text, SIZE) + 2.5;
    const boxAt = ([x, y]: Point): Box => [x - half, y - SIZE / 2 - 0.5, x + half, y + SIZE / 2 + 0.5];
    let best = { at: previous, cost: Infinity, light: 0, heavy: 0 };
    for (const places of line.lines.map((each) => stations(each, STEP))) {
      for (const [i, at] of places.entries()) {
        const { light, heavy } = clutter.under(grown(boxAt(at), 1));
        const near = clutter.under(grown(boxAt(at), ELBOW_ROOM)).heavy / 32;
        const rise = Math.abs((places[i + 1] ?? places[i - 1] ?? at)[1] - at[1]) / STEP;
        const shared = rings.some(({ ring, cells }) => ring !== line && cells.has(cellOf(at))) ? SHARED : 0;
        const cost = light + heavy + near + shared + STEEP * rise + STRAYING * chordOf(at, previous);
        if (cost < best.cost) best = { at, cost, light, heavy };
      }
    }
    const isCrowded = best.heavy > 0 || best.light > CROWDED * Math.max(half, SIZE / 2);
    if (best.cost === Infinity || (isCrowded && line.isContour)) continue;
    previous = best.at;
    clutter.occupy(boxAt(best.at));
    boxes.push(boxAt(best.at));
    texts.push({ type: "text", at: [best.at[0], best.at[1] + 0.35 * SIZE], text, size: SIZE, fill, anchor: "middle" });
  }
  return [...clearedAt(marks, boxes), ...texts];
}
