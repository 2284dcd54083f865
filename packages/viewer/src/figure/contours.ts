import type { DomainSpec, Point } from "@hypath/geometry";
import { contourEdges } from "./marching-squares.js";
import type { Line } from "./marks.js";
import type { FieldLayer } from "./model.js";
import { nodesOnSlits } from "./nodes-on-slits.js";
import { roundStep } from "./ticks.js";

type Field = FieldLayer["field"];

export interface Level {
  readonly value: number;
  /** Around the part where the field is at least `value`. */
  readonly rings: readonly Line[];
  /** The rings without their stretches along the edge of the data. */
  readonly lines: readonly Line[];
}

export interface Contours {
  /** Evenly spaced from 0. Every `bandsPerContour`-th is a round number. */
  readonly levels: readonly Level[];
  readonly bandsPerContour: number;
  readonly contourStep: number;
}

/** Straightened values at the padded cell centres. */
interface Grid {
  readonly values: Float64Array;
  readonly stride: number;
  /** Nodes that stand on a slit and not at their cell's centre, with their columns and rows. */
  readonly moved: ReadonlyMap<number, Point>;
}

const BANDS_PER_CONTOUR = 4;
/** Values are continued this many cells outwards, so that the colours reach the boundary between cell centres. */
const SPREAD = 2;
const PAD = SPREAD + 1;

const traced = new WeakMap<Field, Contours>();

/** The distance is infinite at the boundary, so the scale ends where nearly all the area is covered. */
export function contoursOf(field: Field, domain?: DomainSpec): Contours {
  const known = traced.get(field);
  if (known) return known;
  const values = padded(field);
  const sorted = values.filter(Number.isFinite).sort();
  const top = sorted[Math.floor(0.97 * sorted.length)] || 1;
  const contourStep = roundStep(top / 12);
  const length = Math.ceil(top / contourStep) * BANDS_PER_CONTOUR + 1;
  // Near a wall the distance is −log d plus a constant, so its exponential is what can be interpolated linearly.
  const straightened = (value: number): number => -Math.exp(-value / Math.max(1, contourStep / 2));
  const grid = cut(spread(values.map(straightened), field.columns + 2 * PAD), field, domain?.slits ?? []);
  const levels = Array.from({ length }, (_, band) => {
    const value = (band * contourStep) / BANDS_PER_CONTOUR;
    return { value, ...trace(field, grid, straightened(value)) };
  });
  const contours = { levels, bandsPerContour: BANDS_PER_CONTOUR, contourStep };
  traced.set(field, contours);
  return contours;
}

/** For a field that was traced in another thread. */
export function adoptContours(field: Field, contours: Contours): void {
  traced.set(field, contours);
}

function padded({ columns, rows, values }: Field): Float64Array {
  const stride = columns + 2 * PAD;
  const grid = new Float64Array(stride * (rows + 2 * PAD)).fill(Number.NaN);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const value = values[row * columns + column];
      // A part that no path reaches is below every level, and takes no values from its neighbours.
      grid[(row + PAD) * stride + column + PAD] = value === Infinity ? -Infinity : (value ?? Number.NaN);
    }
  }
  return grid;
}

/** Continues the straightened values linearly. The least of them is −1. */
function spread(values: Float64Array, stride: number): Float64Array {
  const neighbours = [-1, 1, -stride, stride, -stride - 1, -stride + 1, stride - 1, stride + 1];
  let grid = values;
  for (let pass = 0; pass < SPREAD; pass++) {
    const before = grid;
    grid = before.map((value, node) => {
      if (!Number.isNaN(value)) return value;
      let [sum, weight] = [0, 0];
      for (const offset of neighbours) {
        const near = before[node + offset];
        if (!Number.isFinite(near)) continue;
        const continued = 2 * near - before[node + 2 * offset];
        // A lone value counts only where there is no slope to continue.
        const share = Number.isFinite(continued) ? 1 : 1e-6;
        sum += share * (share === 1 ? continued : near);
        weight += share;
      }
      return Math.max(-1, sum / weight);
    });
  }
  return grid;
}

/** A chain of nodes along each slit, above every level, keeps the values of its two sides apart. */
function cut(values: Float64Array, { box, columns, rows }: Field, slits: readonly Line[]): Grid {
  const inCells = ([x, y]: Point): Point => [
    ((x - box[0]) / (box[2] - box[0])) * columns + PAD - 0.5,
    ((y - box[1]) / (box[3] - box[1])) * rows + PAD - 0.5,
  ];
  const lines = slits.map((slit) => slit.map(inCells));
  const moved = nodesOnSlits(lines, [columns + 2 * PAD, rows + 2 * PAD]);
  for (const node of moved.keys()) if (!Number.isNaN(values[node])) values[node] = 0;
  return { values, moved, stride: columns + 2 * PAD };
}

/** A slit has a value for each side, and a finite one under some weights. This is the value on the node's side. */
function continuedTo({ values, moved, stride }: Grid, node: number, [column, row]: Point): number {
  const slope = (offset: number): number => {
    const step = [offset, -offset].find((each) => !moved.has(node + each) && Number.isFinite(values[node + each]));
    return step ? (values[node + step] - values[node]) * Math.sign(step) : 0;
  };
  return values[node] + slope(1) * (column - (node % stride)) + slope(stride) * (row - Math.floor(node / stride));
}

function trace({ box, columns, rows }: Field, grid: Grid, value: number): Omit<Level, "value"> {
  const { values, moved, stride } = grid;
  const placeOf = (node: number): Point => moved.get(node) ?? [node % stride, Math.floor(node / stride)];
  const rings: Point[][] = [];
  const lines: Point[][] = [];
  for (const cycle of contourEdges(values, stride, value)) {
    const ring: Point[] = [];
    let line: Point[] = [];
    for (const [low, high] of cycle) {
      const [a, b] = [placeOf(low), placeOf(high)];
      const slit = moved.get(high);
      const share = (value - values[low]) / ((slit ? continuedTo(grid, low, slit) : values[high]) - values[low]);
      const isReached = Number.isFinite(values[low]) && share >= 0 && share <= 1;
      const t = isReached ? share : slit ? 1 : 0.5;
      const column = a[0] + t * (b[0] - a[0]) - PAD + 0.5;
      const row = a[1] + t * (b[1] - a[1]) - PAD + 0.5;
      const point: Point = [box[0] + (column / columns) * (box[2] - box[0]), box[1] + (row / rows) * (box[3] - box[1])];
      ring.push(point);
      if (!isReached) line = [];
      else if (line.push(point) === 2) lines.push(line);
    }
    rings.push(ring);
  }
  return { rings, lines };
}
