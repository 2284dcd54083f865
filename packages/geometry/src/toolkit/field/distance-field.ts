import { boxOf } from "../../domain/box.js";
import type { Domain } from "../../domain/domain.js";
import { requireBox } from "../../domain/require-box.js";
import { describeValue } from "../../domain/validate-spec.js";
import { InputError } from "../../errors.js";
import { requireClear } from "../../margin/require-clear.js";
import type { Chart } from "../../metric.js";
import { invalidOption, METRIC_OPTIONS, type MetricOptions, requireKnownOptions } from "../../options.js";
import type { Box, Point } from "../../point.js";
import { cornersOf } from "../landmarks.js";
import { Space } from "../space.js";
import { exactField, suitsExactField } from "./exact-field.js";
import { grown } from "./plan.js";
import { Raster } from "./raster.js";
import { searchField } from "./search-field.js";
import { type FieldRequest, FieldTask, largestOf, toleranceMissed, type Values } from "./task.js";

export interface FieldOptions extends Omit<MetricOptions, "method"> {
  /** The domain's bounding box unless given, or for an unbounded domain a window around its features and `from`. */
  readonly box?: Box;
  /** The number of cells along the longer side of the box: 256 unless given, and at most 4096. */
  readonly resolution?: number;
  /** If given, the search is refined until `error` is at most this share of the largest value. */
  readonly tolerance?: number;
  /** Called now and then with a share that rises to 1. It may throw, to cancel the search. */
  readonly onProgress?: (fraction: number) => void;
}

export interface Field {
  readonly from: Point;
  readonly box: Box;
  readonly columns: number;
  readonly rows: number;
  /**
   * The distances to the centres of the cells, row by row from the bottom. NaN is outside the domain or within the margin, and Infinity is
   * in a part of it that no path reaches.
   */
  readonly values: Float64Array;
  /** An estimate of the largest absolute error of any value. */
  readonly error: number;
}

const DEFAULT_RESOLUTION = 256;
const GREATEST_RESOLUTION = 4096;
/** Relative. It is what the grid method asks of a chart, too. */
const CHART_ACCURACY = 1e-10;

/** The distance from one point to all of a domain, on a grid of cells. */
export function distanceField(domain: Domain, from: Point, options: FieldOptions = {}): Field {
  requireKnownOptions(options, [...METRIC_OPTIONS, "box", "resolution", "onProgress"]);
  const space = new Space(domain, options);
  const source = requireClear(domain, from, "from", space.margin);
  const box = requireBox(options.box ?? domain.box ?? windowAround(domain, source));
  const { resolution = DEFAULT_RESOLUTION, tolerance = Infinity, onProgress = () => {} } = options;
  if (!Number.isInteger(resolution) || resolution < 1) {
    throw invalidOption("resolution", `must be a whole number of cells, not ${describeValue(resolution)}.`);
  }
  if (resolution > GREATEST_RESOLUTION) {
    const message = `resolution is ${resolution}, and the limit is ${GREATEST_RESOLUTION}.`;
    throw new InputError("limit-exceeded", message, { argument: "resolution" });
  }
  if (typeof onProgress !== "function") throw invalidOption("onProgress", "must be a function.");

  const raster = new Raster(space, box, resolution);
  const task = new FieldTask(space, source, raster);
  const request = { tolerance, onProgress };
  const chart = space.metric.chart?.(domain, space.margin);
  const found = chart
    ? chartField(task, chart, request)
    : (suitsExactField(task, tolerance) ? exactField : searchField)(task, request);
  const values = new Float64Array(raster.columns * raster.rows).fill(NaN);
  for (const [index, cell] of raster.inside.entries()) values[cell] = found.values[index];
  onProgress(1);
  return { from: source, box: raster.box, columns: raster.columns, rows: raster.rows, values, error: found.error };
}

/** A chart gives each distance directly. */
function chartField(task: FieldTask, chart: Chart, { tolerance, onProgress }: FieldRequest): Values {
  const origin = chart.locate(task.source);
  const values = task.fill((cell) => {
    const point = task.raster.centerOf(cell);
    return task.reaches(point) ? chart.distance(origin, chart.locate(point)) : Infinity;
  }, onProgress);
  const largest = largestOf(values);
  const error = Math.max(CHART_ACCURACY * largest, 2 * task.spotCheck(values));
  if (error > tolerance * largest) throw toleranceMissed(error / largest, tolerance);
  return { values, error };
}

function windowAround(domain: Domain, source: Point): Box {
  const [x0, y0, x1, y1] = grown(boxOf([source, ...cornersOf(domain)], 2 * domain.clearance(source)), 0.25);
  const { outer } = domain.spec;
  if (outer && "halfWidth" in outer)
    return [x0 - outer.halfWidth, -outer.halfWidth, x1 + outer.halfWidth, outer.halfWidth];
  return [x0, outer && "type" in outer && outer.type === "half-plane" ? 0 : y0, x1, y1];
}
