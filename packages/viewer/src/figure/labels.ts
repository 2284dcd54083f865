import type { Box, Point } from "@hypath/geometry";
import { Clutter, clearedAt } from "./clutter.js";
import { grown, type Mark, rectangle, type TextMark } from "./marks.js";
import { mathLettering } from "./math-label.js";
import type { Typesetter } from "./model.js";
import type { Plot } from "./plot.js";
import { textWidth, wrapText } from "./text.js";

export interface Label {
  /** In pixels. */
  readonly at: Point;
  readonly text: string;
}

/** A label that has been set, and not yet placed. */
export interface Lettering {
  readonly width: number;
  readonly height: number;
  marksIn(box: Box): Mark[];
}

const SIZE = 13;
const ROW = 16;
const WIDEST = 200;
/** From the point to the label. The farther one is for a point among many lines. */
const GAPS = [7, 12];
/** In order of preference, with y downwards. */
const SIDES = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];

/** Adds the labels to a picture, each on the side of its point where it covers least. */
export function labelled(
  plot: Plot,
  drawn: readonly Mark[],
  labels: readonly Label[],
  tex?: Typesetter,
): readonly Mark[] {
  if (labels.length === 0) return drawn;
  const clutter = new Clutter(plot.frame, drawn);
  const boxes: Box[] = [];
  const marks = labels.flatMap(({ at, text }) => {
    const lettering =
      tex && text.includes("$")
        ? mathLettering(text, { size: SIZE, fill: plot.theme.ink }, tex)
        : plainLettering(text, plot);
    const places = boxesAround(at, lettering).map((box, rank) => {
      const { light, heavy } = clutter.under(box);
      return { box, heavy, cost: heavy + light / 4 + (rank < SIDES.length ? 0 : 8) };
    });
    const best = places.reduce((a, b) => (b.cost < a.cost ? b : a));
    const box = onPage(best.box, plot.frame);
    clutter.occupy(box);
    boxes.push(grown(box, 1));
    const backing = best.heavy > 0 ? [rectangle(grown(box, 1), { fill: plot.theme.inside })] : [];
    return [...backing, ...lettering.marksIn(box)];
  });
  return [...clearedAt(drawn, boxes), ...marks];
}

function boxesAround([x, y]: Point, { width, height }: Lettering): Box[] {
  return GAPS.flatMap((away) =>
    SIDES.map(([dx, dy]): Box => {
      const gap = dx && dy ? 0.75 * away : away;
      const [cx, cy] = [x + dx * (width / 2 + gap), y + dy * (height / 2 + gap)];
      return [cx - width / 2, cy - height / 2, cx + width / 2, cy + height / 2];
    }),
  );
}

/** A label that fits on no side is still kept on the page. */
function onPage([x0, y0, x1, y1]: Box, [, , right, bottom]: Box): Box {
  const [dx, dy] = [Math.max(1 - x0, Math.min(0, right - x1)), Math.max(1 - y0, Math.min(0, bottom - y1))];
  return [x0 + dx, y0 + dy, x1 + dx, y1 + dy];
}

function plainLettering(text: string, { theme }: Plot): Lettering {
  const rows = wrapText(text, SIZE, WIDEST);
  const font = { type: "text", size: SIZE, fill: theme.ink, anchor: "middle" } as const;
  return {
    width: Math.max(...rows.map((row) => textWidth(row, SIZE))),
    height: SIZE - 2 + ROW * (rows.length - 1),
    marksIn: ([left, top, right]) =>
      rows.map((row, i): TextMark => ({ ...font, text: row, at: [(left + right) / 2, top + SIZE - 3 + i * ROW] })),
  };
}
