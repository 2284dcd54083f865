import { type Box, InputError } from "@hypath/geometry";
import { AXIS_ROOM, type Axis, type AxisMaker, axesOf, axisMarks, roomLeftOf } from "./axes.js";
import { captioned } from "./captions.js";
import { colourBarOf, groundLegend, groundMarks } from "./ground.js";
import { labelled } from "./labels.js";
import { drawLayers } from "./layers.js";
import { type Block, type Column, colourBarBlock, legendBlock } from "./legend.js";
import { marginOf } from "./margin.js";
import type { Mark, Scene } from "./marks.js";
import type { Figure, FigureOptions } from "./model.js";
import { Plot } from "./plot.js";
import { wrapText } from "./text.js";
import { THEMES, type Theme, untinted } from "./theme.js";
import { windowOf } from "./window.js";

const MARGIN = 12;
const RIGHT_MARGIN = 28;
const TITLE_SIZE = 14;
const LEAST_TEXT_WIDTH = 420;
/** Around a picture that has no axes. */
const BARE_MARGIN = 2;

/** Lays a figure out: the title, the picture in its axes, and under it the legend and the colour bar. */
export function sceneOf(figure: Figure, options: FigureOptions): Scene {
  const { theme, greatest, shows } = checkedOptions(options);
  const { domain, layers = [] } = figure;
  const window = windowOf(figure, { isBare: !shows.axes && !theme.isTinted });
  const axisOf = axesOf(window, !!domain?.projection);
  const heading = shows.title ? figure.title : undefined;
  const least = shows.legend || heading ? Math.min(greatest, LEAST_TEXT_WIDTH) : 0;
  const { width, left, across, down, vertical } = fitted(window, { least, greatest }, shows.axes && axisOf);
  const title = titleBlock(heading, { left: MARGIN, right: width - MARGIN, top: MARGIN }, theme);
  const top = vertical ? title.bottom + AXIS_ROOM.above : heading ? title.bottom + MARGIN : BARE_MARGIN;
  const plot = new Plot(window, [left, top, left + across, top + down], theme, domain?.yAxis === "down");

  const field = layers.find((layer) => layer.type === "field");
  const hasColourBar = shows.legend && theme.isTinted;
  const margin = marginOf(figure);
  const drawing = drawLayers(plot, layers);
  const ground = groundMarks(plot, domain, { field, margin, tints: drawing.tints, captionsContours: !hasColourBar });
  const picture = captioned(plot, labelled(plot, [...ground, ...drawing.marks], drawing.labels, options.tex));
  const axes = vertical ? axisMarks(plot, axisOf(0, across), vertical) : [];

  const below = top + down + (vertical ? AXIS_ROOM.below + 2 : BARE_MARGIN);
  const column = { left: Math.max(MARGIN, Math.min(left, 48)), right: width - MARGIN, top: below };
  const entries = [...drawing.legend, ...groundLegend(plot, domain, { margin, field })];
  const legend = legendBlock(shows.legend ? entries : [], column, theme);
  const barColumn = { ...column, top: legend.bottom + 2 };
  const bar = field && hasColourBar ? colourBarBlock(colourBarOf(field, theme, domain), barColumn, theme) : undefined;
  const marks = [...title.marks, ...picture, ...axes, ...legend.marks, ...(bar?.marks ?? [])];
  return {
    width,
    height: Math.ceil((bar ?? legend).bottom + (shows.legend ? MARGIN / 2 : 0)),
    background: theme.paper,
    font: theme.font,
    marks: marks.filter((mark) => mark.type !== "path" || mark.lines.length > 0),
  };
}

type Parts = Record<"title" | "legend" | "axes", boolean>;

function checkedOptions(options: FigureOptions): { theme: Theme; greatest: number; shows: Parts } {
  const { width = 640, theme = "light" } = options;
  if (!(width >= 240 && width <= 10_000)) {
    const message = `width must lie between 240 and 10000 pixels, not ${width}.`;
    throw new InputError("invalid-option", message, { argument: "width" });
  }
  if (!Object.hasOwn(THEMES, theme)) {
    const message = `theme must be "light", "dark" or "print", not ${theme}.`;
    throw new InputError("invalid-option", message, { argument: "theme" });
  }
  const isFull = theme !== "print";
  const { title = isFull, legend = isFull, axes = isFull, tint = isFull } = options;
  return { theme: tint ? THEMES[theme] : untinted(THEMES[theme]), greatest: width, shows: { title, legend, axes } };
}

interface Fit {
  readonly width: number;
  readonly left: number;
  readonly across: number;
  readonly down: number;
  readonly vertical?: Axis;
}

/** One scale serves both axes. A tall picture makes the figure narrower, down to what the legend needs. */
function fitted(window: Box, { least, greatest }: { least: number; greatest: number }, axisOf: AxisMaker | false): Fit {
  const aspect = (window[3] - window[1]) / (window[2] - window[0]);
  const right = axisOf ? RIGHT_MARGIN : BARE_MARGIN;
  const acrossBeside = (room: number): number => Math.min(greatest - room - right, (0.85 * greatest) / aspect);
  const vertical = axisOf ? axisOf(1, aspect * acrossBeside(48)) : undefined;
  const room = vertical ? roomLeftOf(vertical) : BARE_MARGIN;
  const across = acrossBeside(room);
  const needed = room + across + right;
  const width = Math.round(Math.max(needed, least));
  return { width, left: room + Math.floor(Math.max(0, width - needed) / 2), across, down: aspect * across, vertical };
}

export function titleBlock(title: string | undefined, { left, right, top }: Column, theme: Theme): Block {
  const lines = title ? wrapText(title, 1.08 * TITLE_SIZE, right - left) : [];
  const bold = theme.font === "sans";
  const font = { type: "text", size: TITLE_SIZE, fill: theme.ink, anchor: "middle", bold } as const;
  const marks = lines.map((text, row): Mark => ({ ...font, text, at: [(left + right) / 2, top + 13 + 19 * row] }));
  return { marks, bottom: top + 19 * lines.length - 4 };
}
