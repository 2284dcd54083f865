import type { Box, Point } from "@hypath/geometry";
import { clipLine, inBox } from "./clip.js";
import { corners, type Line, type Mark, type TextMark } from "./marks.js";
import type { Plot } from "./plot.js";
import { plainText, textWidth } from "./text.js";

export interface Label {
  /** In pixels. */
  readonly at: Point;
  readonly text: string;
}

const SIZE = 13;
const GAP = 7;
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
  return labels.map(({ at: [x, y], text: raw }) => {
    const text = plainText(raw);
    const [halfWidth, halfHeight] = [textWidth(text, SIZE) / 2 + 1, SIZE / 2];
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
    const at: Point = [box[0] + halfWidth, box[3] - 2];
    return { type: "text", at, text, size: SIZE, fill: plot.theme.ink, halo: plot.theme.inside, anchor: "middle" };
  });
}
