import type { Box, Point } from "@hypath/geometry";
import { clamp } from "@hypath/geometry/internal";
import { Clutter, clearedAt } from "./clutter.js";
import { grown, type Mark, rectangle, segment, type TextMark } from "./marks.js";
import { mathLettering } from "./math-label.js";
import type { Typesetter } from "./model.js";
import type { Plot } from "./plot.js";
import { textWidth, wrapText } from "./text.js";
import { isVariable } from "./theme.js";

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
const INDEX_SIZE = 9;
const ROW = 16;
const WIDEST = 200;
/** From the point to the label, and what so much distance costs. A far label has a leader line. */
const GAPS = [
  { gap: 7, cost: 0 },
  { gap: 12, cost: 8 },
  { gap: 24, cost: 40 },
  { gap: 34, cost: 60 },
];
/** A leader starts this far from the point, and ends as far from the label. */
const [LEADER_START, LEADER_END] = [5, 2];
const SHORTEST_LEADER = 8;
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
    const places = placesAround(at, lettering).map(({ box, cost }) => {
      const { light, heavy } = clutter.under(box);
      return { box, heavy, cost: cost + heavy + light / 4 };
    });
    const best = places.reduce((a, b) => (b.cost < a.cost ? b : a));
    const box = onPage(best.box, plot.frame);
    clutter.occupy(box);
    boxes.push(grown(box, 1));
    const backing = best.heavy > 0 ? [rectangle(grown(box, 1), { fill: plot.theme.inside })] : [];
    return [...leader(at, box, plot), ...backing, ...lettering.marksIn(box)];
  });
  return [...clearedAt(drawn, boxes), ...marks];
}

function placesAround([x, y]: Point, { width, height }: Lettering): { box: Box; cost: number }[] {
  return GAPS.flatMap(({ gap, cost }) =>
    SIDES.map(([dx, dy]) => {
      const away = dx && dy ? 0.75 * gap : gap;
      const [cx, cy] = [x + dx * (width / 2 + away), y + dy * (height / 2 + away)];
      return { box: [cx - width / 2, cy - height / 2, cx + width / 2, cy + height / 2], cost };
    }),
  );
}

function leader([x, y]: Point, box: Box, { theme }: Plot): Mark[] {
  const [dx, dy] = [clamp(x, box[0], box[2]) - x, clamp(y, box[1], box[3]) - y];
  const length = Math.hypot(dx, dy);
  if (length < LEADER_START + SHORTEST_LEADER + LEADER_END) return [];
  const along = (pixels: number): Point => [x + (dx * pixels) / length, y + (dy * pixels) / length];
  return [segment(along(LEADER_START), along(length - LEADER_END), { stroke: theme.ink, width: 0.5 })];
}

/** A label that fits on no side is still kept on the page. */
function onPage([x0, y0, x1, y1]: Box, [, , right, bottom]: Box): Box {
  const [dx, dy] = [Math.max(1 - x0, Math.min(0, right - x1)), Math.max(1 - y0, Math.min(0, bottom - y1))];
  return [x0 + dx, y0 + dy, x1 + dx, y1 + dy];
}

function plainLettering(text: string, { theme }: Plot): Lettering {
  const [, letter = "", index] = /^(.)([₀-₉]+)$/.exec(text) ?? [];
  if (isVariable(letter, theme)) return indexedLettering(letter, index.normalize("NFKC"), theme.ink);
  const rows = wrapText(text, SIZE, WIDEST);
  const font = {
    type: "text",
    size: SIZE,
    fill: theme.ink,
    anchor: "middle",
    italic: isVariable(text, theme),
  } as const;
  return {
    width: Math.max(...rows.map((row) => textWidth(row, SIZE))),
    height: SIZE - 2 + ROW * (rows.length - 1),
    marksIn: ([left, top, right]) =>
      rows.map((row, i): TextMark => ({ ...font, text: row, at: [(left + right) / 2, top + SIZE - 3 + i * ROW] })),
  };
}

/** Computer Modern has no lowered digits, so those of z₁ are small ones that stand lower. */
function indexedLettering(letter: string, digits: string, fill: string): Lettering {
  const before = textWidth(letter, SIZE);
  return {
    width: before + textWidth(digits, INDEX_SIZE),
    height: SIZE,
    marksIn: ([left, top]) => [
      {
        type: "text",
        text: letter,
        at: [left + before, top + SIZE - 3],
        size: SIZE,
        fill,
        anchor: "end",
        italic: true,
      },
      { type: "text", text: digits, at: [left + before, top + SIZE - 1], size: INDEX_SIZE, fill },
    ],
  };
}
