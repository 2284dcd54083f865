import type { Box, Point } from "@hypath/geometry";
import { corners, type Mark, type Paint, rectangle, segment } from "./marks.js";
import { formatNumber, textWidth, wrapText } from "./text.js";
import type { Theme } from "./theme.js";
import { TICK_SIZE } from "./ticks.js";

export interface LegendEntry {
  readonly label: string;
  /** The sample, centred on a point. An entry without one is a heading. */
  sample?(at: Point): Mark[];
}

export interface ColourBar {
  readonly label: string;
  /** Equal bands from 0 up. The last one holds all greater values too. */
  readonly colours: readonly string[];
  readonly bandsPerContour: number;
  readonly contourStep: number;
}

/** Where a block may go: between two x values, from `top` down. */
export interface Column {
  readonly left: number;
  readonly right: number;
  readonly top: number;
}

export interface Block {
  readonly marks: Mark[];
  readonly bottom: number;
}

const SIZE = 12;
const ROW = 18;
const SAMPLE = 28;
const GAP = 14;
const MOST_COLUMNS = 8;

export function lineSample(paint: Paint): (at: Point) => Mark[] {
  return ([x, y]) => [segment([x - SAMPLE / 2, y], [x + SAMPLE / 2, y], paint)];
}

/** Entries with no sample are headings, each on a row of its own. The others follow, in as many columns as fit. */
export function legendBlock(entries: readonly LegendEntry[], { left, right, top }: Column, theme: Theme): Block {
  const cells = entries.map(({ label, sample }) => {
    const indent = sample ? SAMPLE + 8 : 0;
    const lines = wrapText(label, SIZE, right - left - indent);
    return { sample, indent, lines, width: indent + Math.max(...lines.map((line) => textWidth(line, SIZE))) };
  });
  const keys = cells.filter(({ sample }) => sample);
  const widths = columnWidths(
    keys.map(({ width }) => width + GAP),
    right - left + GAP,
  );
  const rows = cells.filter(({ sample }) => !sample).map((heading) => [heading]);
  for (let i = 0; i < keys.length; i += widths.length) rows.push(keys.slice(i, i + widths.length));
  const marks: Mark[] = [];
  let y = top;
  for (const row of rows) {
    let x = left;
    row.forEach(({ sample, indent, lines }, column) => {
      marks.push(...(sample?.([x + SAMPLE / 2, y + ROW / 2]) ?? []));
      lines.forEach((text, line) => {
        marks.push({ type: "text", at: [x + indent, y + 13 + line * ROW], text, size: SIZE, fill: theme.ink });
      });
      x += widths[column];
    });
    y += ROW * Math.max(...row.map(({ lines }) => lines.length));
  }
  return { marks, bottom: y };
}

function columnWidths(cells: readonly number[], room: number): number[] {
  for (let count = Math.min(cells.length, MOST_COLUMNS); count > 1; count--) {
    const widths = Array.from({ length: count }, (_, column) =>
      Math.max(...cells.filter((_, i) => i % count === column)),
    );
    if (widths.reduce((sum, width) => sum + width) <= room) return widths;
  }
  return [room];
}

export function colourBarBlock(bar: ColourBar, { left, right, top }: Column, theme: Theme): Block {
  const lines = bar.label ? wrapText(bar.label, SIZE, right - left) : [];
  const marks = lines.map(
    (text, row): Mark => ({ type: "text", at: [left, top + 13 + row * ROW], text, size: SIZE, fill: theme.ink }),
  );
  const y = top + ROW * lines.length + 2;
  const box: Box = [left, y, Math.min(right - 8, left + 360), y + 10];
  const band = (box[2] - left) / bar.colours.length;
  // Each band runs to the end, under the next, so that no seams show.
  marks.push(...bar.colours.map((fill, i) => rectangle([left + i * band, y, box[2], box[3]], { fill })));
  const contours = Math.floor((bar.colours.length - 1) / bar.bandsPerContour);
  const label = (contour: number): string => formatNumber(contour * bar.contourStep, 6);
  const every = Math.ceil((textWidth(label(contours), TICK_SIZE) + 16) / (band * bar.bandsPerContour));
  for (let contour = 0; contour <= contours; contour += every) {
    const x = left + contour * bar.bandsPerContour * band;
    const text = label(contour);
    marks.push(segment([x, y], [x, y + 13], { stroke: theme.muted, width: 0.7 }));
    marks.push({ type: "text", at: [x, y + 25], text, size: TICK_SIZE, fill: theme.muted, anchor: "middle" });
  }
  // The tip says that the last colour holds all greater values.
  const [a, b, c, d] = corners(box);
  const tip: Point = [box[2] + 8, y + 5];
  marks.push({ type: "path", lines: [[b, tip, c]], closed: true, fill: bar.colours.at(-1) });
  marks.push({ type: "path", lines: [[a, b, tip, c, d]], closed: true, stroke: theme.muted, width: 0.7 });
  return { marks, bottom: y + 30 };
}
