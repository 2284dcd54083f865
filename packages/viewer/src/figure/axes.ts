import { type Mark, rectangle, segment } from "./marks.js";
import type { Plot } from "./plot.js";
import { textWidth } from "./text.js";
import { TICK_SIZE, type Ticks } from "./ticks.js";

export interface Axis extends Ticks {
  readonly name: string;
}

/** The room that the axes take above and below the frame. */
export const AXIS_ROOM = { above: 22, below: 36 };

export function roomLeftOf({ ticks }: Ticks): number {
  return Math.ceil(Math.max(12, ...ticks.map(({ label }) => textWidth(label, TICK_SIZE)))) + 18;
}

/** The frame, with ticks and names outside it. */
export function axisMarks(plot: Plot, horizontal: Axis, vertical: Axis): Mark[] {
  const [left, top, right, bottom] = plot.frame;
  const rule = { stroke: plot.theme.muted, width: 0.7 };
  const font = { type: "text", size: TICK_SIZE, fill: plot.theme.muted } as const;
  const marks: Mark[] = [rectangle(plot.frame, rule)];
  for (const { value, label } of horizontal.ticks) {
    const [x] = plot.toPixels([value, 0]);
    marks.push(segment([x, bottom], [x, bottom + 4], rule));
    marks.push({ ...font, at: [x, bottom + 16], text: label, anchor: "middle" });
  }
  for (const { value, label } of vertical.ticks) {
    const [, y] = plot.toPixels([0, value]);
    marks.push(segment([left - 4, y], [left, y], rule));
    marks.push({ ...font, at: [left - 7, y + 4], text: label, anchor: "end" });
  }
  marks.push({ ...font, at: [(left + right) / 2, bottom + 31], text: horizontal.name, anchor: "middle" });
  marks.push({ ...font, at: [left - 13, top - 10], text: vertical.name });
  return marks;
}
