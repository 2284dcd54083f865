import type { Box, Point } from "@hypath/geometry";
import { clipLine, inBox } from "./clip.js";
import { corners, type Line, type Mark, type TextMark } from "./marks.js";
import type { Plot } from "./plot.js";
import { textWidth, wrapText } from "./text.js";

export interface Label {
  /** In pixels. */
  readonly at: Point;
  readonly text: string;
}

const SIZE = 13;
const ROW = 16;
const GAP = 7;
const WIDEST = 200;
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

/** Puts each label on the side of its point where it covers least. */
export function labelMarks(plot: Plot, labels: readonly Label[], drawn: readonly Mark[]): TextMark[] {
  const obstacles: Line[] = drawn.flatMap((mark) =>
    mark.type === "path" && mark.stroke && (mark.width ?? 1) > 1 ? mark.lines : [],
  );
  const font = { type: "text", size: SIZE, fill: plot.theme.ink, halo: plot.theme.inside, anchor: "middle" } as const;
  return labels.flatMap(({ at: [x, y], text }) => {
    const rows = wrapText(text, SIZE, WIDEST);
    const halfWidth = Math.max(...rows.map((row) => textWidth(row, SIZE))) / 2 + 1;
    const halfHeight = (SIZE + ROW * (rows.length - 1)) / 2;
    const reach = 2 * (halfWidth + halfHeight + GAP);
    const near = obstacles.flatMap((line) => clipLine(line, [x - reach, y - reach, x + reach, y + reach]));
    const boxes = SIDES.map(([dx, dy]): Box => {
      const gap = dx && dy ? 0.7 * GAP : GAP;
      const [cx, cy] = [x + dx * (halfWidth + gap), y + dy * (halfHeight + gap)];
      return [cx - halfWidth, cy - halfHeight, cx + halfWidth, cy + halfHeight];
    });
    const costs = boxes.map(
      (box) =>
        near.filter((line) => clipLine(line, box).length > 0).length +
        10 * corners(box).filter((corner) => !inBox(corner, plot.frame)).length,
    );
    const box = boxes[costs.indexOf(Math.min(...costs))];
    obstacles.push([...corners(box), [box[0], box[1]], [box[2], box[3]]]);
    // A label that fits on no side is still kept on the page.
    const middle = Math.max(halfWidth, Math.min(box[0] + halfWidth, plot.frame[2] + GAP - halfWidth));
    return rows.map(
      (row, i): TextMark => ({ ...font, text: row, at: [middle, Math.max(0, box[1]) + SIZE - 2 + i * ROW] }),
    );
  });
}
