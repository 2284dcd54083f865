import { limits } from "../../domain/limits.js";
import type { InputError } from "../../errors.js";
import type { Point } from "../../point.js";
import type { Polygon } from "../drawing.js";
import { limitError } from "../file-error.js";
import type { Grid } from "./image.js";

/** The stretches of free cells in each row, joined into areas by union–find. */
class Runs {
  /** The first cell of each, and the one past its last. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  private readonly parents: number[] = [];

  constructor({ width, height, cells }: Grid) {
    const { starts, ends, parents } = this;
    for (let row = 0, above = 0; row < height; row++) {
      const line = cells.subarray(row * width, (row + 1) * width);
      for (let from = line.indexOf(1), to = 0; from >= 0; from = line.indexOf(1, to)) {
        to = (line.indexOf(0, from) + width + 1) % (width + 1);
        const [start, end, run] = [row * width + from, row * width + to, parents.length];
        if (run > 10 * limits.vertices) throw tooIntricate();
        starts.push(start);
        ends.push(end);
        parents.push(run);
        while (ends[above] <= start - width) above++;
        for (let other = above; starts[other] < end - width; other++) parents[this.areaOf(other)] = this.areaOf(run);
      }
    }
  }

  areaOf(run: number): number {
    const { parents } = this;
    let root = run;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }
}

function tooIntricate(): InputError {
  return limitError(
    `the outlines of the cells have over ${limits.vertices} corners. Remove the noise, or scale it down.`,
  );
}

/** East, south, west and north, with y downwards: a turn to the right each. */
const STEPS = [1, 0, -1, 0];

/**
 * The connected areas of free cells, with their corners put in the plane by `place`. Cells that meet only in a corner
 * are not connected there.
 */
export function traceGrid(grid: Grid, place: (column: number, row: number) => Point): Polygon[] {
  const { width, height, cells } = grid;
  const runs = new Runs(grid);
  const isFree = (x: number, y: number): boolean =>
    x >= 0 && x < width && y >= 0 && y < height && cells[y * width + x] > 0;
  /** Whether the cell is free that lies ahead of a corner and to the right. */
  const isFreeAhead = (x: number, y: number, way: number): boolean =>
    isFree(x - Number(way === 1 || way === 2), y - Number(way > 1));
  /** The cells whose left side has been walked. Every ring has such a side. */
  const walked = new Uint8Array(cells.length);
  const areas = new Map<number, { outer: Point[]; holes: Point[][]; isSound: true }>();
  let corners = 0;
  runs.starts.forEach((start, run) => {
    if (walked[start]) return;
    const ring: Point[] = [];
    const [x0, y0] = [start % width, Math.floor(start / width) + 1];
    // The free cells are on the right, and a right turn comes first.
    let [x, y, way] = [x0, y0, 3];
    do {
      if (way === 3) walked[(y - 1) * width + x] = 1;
      x += STEPS[way];
      y += STEPS[(way + 3) & 3];
      const turn = !isFreeAhead(x, y, way) ? 1 : isFreeAhead(x, y, (way + 3) & 3) ? 3 : 0;
      if (turn) ring.push(place(x, y));
      way = (way + turn) & 3;
    } while (x !== x0 || y !== y0 || way !== 3);
    corners += ring.length;
    if (corners > limits.vertices) throw tooIntricate();
    // An area's first run starts on its outer ring.
    const area = areas.get(runs.areaOf(run));
    if (area) area.holes.push(ring);
    else areas.set(runs.areaOf(run), { outer: ring, holes: [], isSound: true });
  });
  return [...areas.values()];
}
