import type { Box } from "@hypath/geometry";
import { type Mark, rectangle, segment } from "./marks.js";
import type { Plot } from "./plot.js";
import { textWidth } from "./text.js";
import { isVariable } from "./theme.js";
import { axisName, TICK_SIZE, type Ticks, ticksFor } from "./ticks.js";

export interface Axis extends Ticks {
  readonly name: string;
}

/** The room that the axes take above and below the frame. */
export const AXIS_ROOM = { above: 22, below: 36 };

/** Gives the x or the y axis for its length in pixels. */
export type AxisMaker = (axis: 0 | 1, pixels: number) => Axis;

/** A map wider than this many metres is measured in kilometres. */
const WIDE_MAP = 1e4;

export function axesOf(window: Box, isMap: boolean): AxisMaker {
  const [unit, word] = isMap && window[2] - window[0] > WIDE_MAP ? [1000, "km"] : [1, "metres"];
  const names = isMap ? [`${word} east`, `${word} north`] : ["x", "y"];
  return (axis, pixels) => {
    const found = ticksFor(window[axis] / unit, window[axis + 2] / unit, { pixels, horizontal: axis === 0 });
    const ticks = found.ticks.map(({ value, label }) => ({ value: value * unit, label }));
    return { ...found, ticks, name: axisName(names[axis], found) };
  };
}

export function roomLeftOf({ ticks }: Ticks): number {
  return Math.ceil(Math.max(12, ...ticks.map(({ label }) => textWidth(label, TICK_SIZE)))) + 18;
}

/** The frame, with ticks and names outside it. */
export function axisMarks(plot: Plot, horizontal: Axis, vertical: Axis): Mark[] {
  const [left, top, right, bottom] = plot.frame;
  const rule = { stroke: plot.theme.muted, width: 0.7 };
  const font = { type: "text", size: TICK_SIZE, fill: plot.theme.muted } as const;
  const marks: Mark[] = [rectangle(plot.frame, rule)];
  const named = ({ name }: Axis) => ({ text: name, italic: isVariable(name, plot.theme) });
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
  marks.push({ ...font, at: [(left + right) / 2, bottom + 31], ...named(horizontal), anchor: "middle" });
  marks.push({ ...font, at: [left - 13, top - 10], ...named(vertical) });
  return marks;
}
