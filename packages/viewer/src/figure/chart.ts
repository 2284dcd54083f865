import type { Box, Point } from "@hypath/geometry";
import { AXIS_ROOM, type Axis, axisMarks, roomLeftOf } from "./axes.js";
import { legendBlock, lineSample } from "./legend.js";
import { diamond, type Mark, rectangle, type Scene } from "./marks.js";
import { Plot } from "./plot.js";
import { titleBlock } from "./scene.js";
import { formatNumber } from "./text.js";
import { seriesColour, seriesDash, THEMES } from "./theme.js";
import { axisName, ticksFor } from "./ticks.js";
import { boxAround } from "./window.js";

export interface ChartAxis {
  readonly name: string;
  readonly log?: boolean;
}

export interface Chart {
  readonly title?: string;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  /** With `joined: false`, a series is markers alone. */
  readonly series: readonly { readonly label: string; readonly points: readonly Point[]; readonly joined?: boolean }[];
}

const WIDTH = 640;
const PLOT_HEIGHT = 320;

/** A plain xy or logarithmic chart, for the benchmarks. `sceneToSvg` turns it into SVG. */
export function chartScene({ title, x, y, series }: Chart): Scene {
  const theme = THEMES.light;
  const scaled = series.map(({ points }) =>
    points.map(([a, b]): Point => [x.log ? Math.log10(a) : a, y.log ? Math.log10(b) : b]),
  );
  const box = boxAround(scaled) ?? [0, 0, 1, 1];
  const [[x0, x1], [y0, y1]] = [range(box[0], box[2], x), range(box[1], box[3], y)];
  const vertical = axisOf(y, [y0, y1], { pixels: PLOT_HEIGHT, horizontal: false });
  const heading = titleBlock(title, { left: 12, right: WIDTH - 12, top: 12 }, theme);
  const top = heading.bottom + AXIS_ROOM.above;
  const frame: Box = [roomLeftOf(vertical), top, WIDTH - 28, top + PLOT_HEIGHT];
  const plot = new Plot([x0, y0, x1, y1], frame, theme);
  const marks = axisMarks(plot, axisOf(x, [x0, x1], { pixels: frame[2] - frame[0], horizontal: true }), vertical);
  const entries = series.map(({ label, joined = true }, index) => {
    const paint = { stroke: seriesColour(theme, index), dash: seriesDash(index), width: 1.6 };
    const point = (at: Point): Mark => marker(at, index, paint.stroke);
    marks.push(...(joined ? [plot.stroke([scaled[index]], paint)] : []), ...plot.visible(scaled[index]).map(point));
    return { label, sample: (at: Point) => [...(joined ? lineSample(paint)(at) : []), point(at)] };
  });
  const legend = legendBlock(
    entries,
    { left: frame[0], right: WIDTH - 12, top: frame[3] + AXIS_ROOM.below + 4 },
    theme,
  );
  const all = [...heading.marks, ...marks, ...legend.marks];
  return { width: WIDTH, height: legend.bottom + 8, background: theme.paper, font: theme.font, marks: all };
}

function range(low: number, high: number, { log }: ChartAxis): [number, number] {
  const margin = 0.05 * (high - low) || 0.5;
  return log ? [Math.floor(low - 0.05), Math.ceil(high + 0.05)] : [low - margin, high + margin];
}

function axisOf({ name, log }: ChartAxis, [low, high]: Point, room: { pixels: number; horizontal: boolean }): Axis {
  const found = ticksFor(low, high, room);
  if (!log) return { ...found, name: axisName(name, found) };
  const decades = found.ticks.filter(({ value }) => Number.isInteger(value));
  return { name, origin: 0, ticks: decades.map(({ value }) => ({ value, label: formatNumber(10 ** value, 1) })) };
}

function marker([x, y]: Point, index: number, colour: string): Mark {
  const paint = { fill: index % 6 < 3 ? colour : THEMES.light.paper, stroke: colour, width: 1.2 };
  if (index % 3 === 0) return { type: "dot", at: [x, y], radius: 3.2, ...paint };
  return index % 3 === 1 ? rectangle([x - 3, y - 3, x + 3, y + 3], paint) : diamond([x, y], 4, paint);
}
