import { type Box, InputError } from "@hypath/geometry";
import { AXIS_ROOM, type Axis, axisMarks, roomLeftOf } from "./axes.js";
import { colourBarOf, groundMarks } from "./ground.js";
import { labelMarks } from "./labels.js";
import { drawLayers } from "./layers.js";
import { type Block, type Column, colourBarBlock, legendBlock } from "./legend.js";
import { cross, type Mark, type Scene } from "./marks.js";
import type { Figure, FigureOptions } from "./model.js";
import { Plot } from "./plot.js";
import { wrapText } from "./text.js";
import { THEMES, type Theme } from "./theme.js";
import { axisName, ticksFor } from "./ticks.js";
import { windowOf } from "./window.js";

const MARGIN = 12;
const RIGHT_MARGIN = 28;
const TITLE_SIZE = 14;

/** Lays a figure out: the title, the picture in its axes, and under it the legend and the colour bar. */
export function sceneOf(figure: Figure, options: FigureOptions): Scene {
  const { theme, greatest } = checkedOptions(options);
  const { domain, layers = [] } = figure;
  const window = windowOf(figure);
  const names = domain?.projection ? ["metres east", "metres north"] : ["x", "y"];
  const { width, left, across, down, vertical } = fitted(window, greatest, names[1]);
  const title = titleBlock(figure.title, { left: MARGIN, right: width - MARGIN, top: MARGIN }, theme);
  const top = title.bottom + AXIS_ROOM.above;
  const plot = new Plot(window, [left, top, left + across, top + down], theme, domain?.yAxis === "down");

  const field = layers.find((layer) => layer.type === "field");
  const drawing = drawLayers(plot, layers);
  const picture = [...groundMarks(plot, domain, field, drawing.tints), ...drawing.marks];
  const punctured = plot.visible(domain?.punctures ?? []).length > 0;
  const column = { left: Math.min(left, 48), right: width - MARGIN, top: top + down + AXIS_ROOM.below + 2 };
  const legend = legendBlock(
    [...drawing.legend, ...(punctured ? [{ label: "puncture", sample: punctureSample(theme) }] : [])],
    column,
    theme,
  );
  const bar = field && colourBarBlock(colourBarOf(field, theme, domain), { ...column, top: legend.bottom + 2 }, theme);
  const marks = [
    ...title.marks,
    ...picture,
    ...axisMarks(plot, axisOf(window, 0, across, names[0]), vertical),
    ...labelMarks(plot, drawing.labels, picture),
    ...legend.marks,
    ...(bar?.marks ?? []),
  ].filter((mark) => mark.type !== "path" || mark.lines.length > 0);
  return { width, height: Math.ceil((bar ?? legend).bottom + MARGIN / 2), background: theme.paper, marks };
}

function punctureSample(theme: Theme): (at: readonly [number, number]) => Mark[] {
  return (at) => [cross(at, 3, { stroke: theme.ink, width: 1.4 })];
}

function checkedOptions({ width = 640, theme = "light" }: FigureOptions): { theme: Theme; greatest: number } {
  if (!(width >= 240 && width <= 10_000)) {
    const message = `width must lie between 240 and 10000 pixels, not ${width}.`;
    throw new InputError("invalid-option", message, { argument: "width" });
  }
  if (theme !== "light" && theme !== "dark") {
    throw new InputError("invalid-option", `theme must be "light" or "dark", not ${theme}.`, { argument: "theme" });
  }
  return { theme: THEMES[theme], greatest: width };
}

function axisOf(window: Box, axis: 0 | 1, pixels: number, name: string): Axis {
  const ticks = ticksFor(window[axis], window[axis + 2], { pixels, horizontal: axis === 0 });
  return { ...ticks, name: axisName(name, ticks) };
}

interface Fit {
  readonly width: number;
  readonly left: number;
  readonly across: number;
  readonly down: number;
  readonly vertical: Axis;
}

/** One scale serves both axes. A tall picture makes the figure narrower, down to what the legend needs. */
function fitted(window: Box, greatest: number, name: string): Fit {
  const aspect = (window[3] - window[1]) / (window[2] - window[0]);
  const acrossBeside = (room: number): number => Math.min(greatest - room - RIGHT_MARGIN, (0.85 * greatest) / aspect);
  const vertical = axisOf(window, 1, aspect * acrossBeside(48), name);
  const room = roomLeftOf(vertical);
  const across = acrossBeside(room);
  const needed = room + across + RIGHT_MARGIN;
  const width = Math.round(Math.max(needed, Math.min(greatest, 420)));
  return { width, left: room + Math.floor(Math.max(0, width - needed) / 2), across, down: aspect * across, vertical };
}

export function titleBlock(title: string | undefined, { left, right, top }: Column, theme: Theme): Block {
  const lines = title ? wrapText(title, 1.08 * TITLE_SIZE, right - left) : [];
  const font = { type: "text", size: TITLE_SIZE, fill: theme.ink, anchor: "middle", bold: true } as const;
  const marks = lines.map((text, row): Mark => ({ ...font, text, at: [(left + right) / 2, top + 13 + 19 * row] }));
  return { marks, bottom: top + 19 * lines.length - 4 };
}
