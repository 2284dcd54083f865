import type { Box, Point } from "@hypath/geometry";
import { chordOf, flattened } from "./arcs.js";
import { clipLine } from "./clip.js";
import type { Line, Mark } from "./marks.js";
import { textWidth } from "./text.js";

/** In pixels. */
const CELL = 2;
/** What it costs to cover a cell: of a line that gives way, of any other line, and of a point or a text. */
const [LIGHT, HEAVY, SOLID] = [1, 12, 60];

/** How much is drawn where, for finding a label's place. */
export class Clutter {
  readonly #frame: Box;
  readonly #stride: number;
  readonly #cells: Uint8Array;

  constructor(frame: Box, marks: readonly Mark[]) {
    this.#frame = frame;
    this.#stride = Math.ceil((frame[2] - frame[0]) / CELL) + 1;
    this.#cells = new Uint8Array(this.#stride * (Math.ceil((frame[3] - frame[1]) / CELL) + 1));
    for (const mark of marks) this.#add(mark);
  }

  occupy(box: Box): void {
    this.#visit(box, (cell) => {
      this.#cells[cell] = SOLID;
    });
  }

  /** The cost of the lines that would give way, and that of all else. What sticks out of the frame counts as solid. */
  under(box: Box): { light: number; heavy: number } {
    const [left, top, right, bottom] = this.#frame;
    const beyond = [left - box[0], top - box[1], box[2] - right, box[3] - bottom].filter((length) => length > 0);
    const cost = { light: 0, heavy: beyond.reduce((sum, length) => sum + SOLID * length, 0) };
    this.#visit(box, (cell) => {
      cost[this.#cells[cell] > LIGHT ? "heavy" : "light"] += this.#cells[cell];
    });
    return cost;
  }

  #add(mark: Mark): void {
    if (mark.type === "path") {
      if (!mark.stroke) return;
      for (const line of mark.lines) this.#trace(flattened(line, CELL / 2), mark.givesWay ? LIGHT : HEAVY);
      return;
    }
    const [x, y] = mark.at;
    if (mark.type === "dot") this.occupy([x - mark.radius, y - mark.radius, x + mark.radius, y + mark.radius]);
    else {
      const half = (mark.math?.width ?? textWidth(mark.text, mark.size)) / 2;
      this.occupy([x - half, y - mark.size, x + half, y + 2]);
    }
  }

  #trace(line: Line, weight: number): void {
    for (const [x, y] of stations(line, CELL / 2)) {
      const cell = Math.round((y - this.#frame[1]) / CELL) * this.#stride + Math.round((x - this.#frame[0]) / CELL);
      if (this.#cells[cell] < weight) this.#cells[cell] = weight;
    }
  }

  #visit(box: Box, visit: (cell: number) => void): void {
    const [x0, y0, x1, y1] = box.map((value, i) => Math.round((value - this.#frame[i % 2]) / CELL));
    for (let y = Math.max(y0, 0); y <= y1 && y * this.#stride < this.#cells.length; y++) {
      for (let x = Math.max(x0, 0); x <= x1 && x < this.#stride; x++) visit(y * this.#stride + x);
    }
  }
}

/** Points along a line at equal steps. */
export function stations(line: Line, step: number): Point[] {
  const points: Point[] = [];
  let along = 0;
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    const length = chordOf(a, b);
    for (; along < length; along += step) {
      points.push([a[0] + ((b[0] - a[0]) * along) / length, a[1] + ((b[1] - a[1]) * along) / length]);
    }
    along -= length;
  }
  return points;
}

/** The marks, with a gap at each box in the lines that give way. */
export function clearedAt(marks: readonly Mark[], boxes: readonly Box[]): Mark[] {
  return marks.map((mark) => {
    if (mark.type !== "path" || !mark.givesWay) return mark;
    return { ...mark, lines: boxes.reduce((lines, box) => lines.flatMap((line) => outside(line, box)), mark.lines) };
  });
}

function outside(line: Line, box: Box): Line[] {
  if (clipLine(line, box).length === 0) return [line];
  const stretches = [[line[0]]];
  for (let i = 1; i < line.length; i++) {
    const [hidden] = clipLine([line[i - 1], line[i]], box);
    if (hidden) {
      stretches[stretches.length - 1].push(hidden[0]);
      stretches.push([hidden[1]]);
    }
    stretches[stretches.length - 1].push(line[i]);
  }
  return stretches.filter((stretch) => stretch.some((point) => chordOf(point, stretch[0]) > 0));
}
