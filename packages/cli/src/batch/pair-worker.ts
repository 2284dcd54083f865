import { parentPort, workerData } from "node:worker_threads";
import { createDomain, distance, InputError, type MetricOptions } from "@hypath/geometry";
import { metricOptions } from "../arguments/metric-options.js";
import { Coordinates } from "../input/coordinates.js";
import { extrasOf } from "./extra-columns.js";
import type { Reply, Setup, Solved, Task } from "./messages.js";
import { rowsOfLines } from "./pair-list.js";
import { rowsOfPoints } from "./point-list.js";
import { formatRows, type Row } from "./row.js";

const { spec, choice, extraColumns, formats, points = [] }: Setup = workerData;
const domain = createDomain(spec);
const coordinates = new Coordinates(spec);

metricOptions(choice).then((options) => {
  parentPort?.on("message", (task: Task) => parentPort?.postMessage(answer(task, options)));
});

function answer(task: Task, options: MetricOptions): Reply {
  const began = performance.now();
  const rows = "layout" in task ? rowsOfLines(task) : rowsOfPoints(task, points);
  for (const row of rows) {
    if (!row.pair || row.error) continue;
    try {
      const [from, to] = [coordinates.toPlane(row.pair[0], "from"), coordinates.toPlane(row.pair[1], "to")];
      const found = distance(domain, from, to, coordinates.optionsAt(options, [from, to]));
      row.extras = extrasOf(domain, [from, to], found, extraColumns);
      row.distance = found;
    } catch (fault) {
      const error = coordinates.explained(fault);
      if (concernsEveryPair(error)) return { code: error.code, message: error.message, argument: error.argument };
      const place = row.line === undefined ? "" : `line ${row.line}: `;
      row.error = place + (error instanceof Error ? error.message : String(error));
    }
  }
  return { ...summaryOf(rows), milliseconds: performance.now() - began };
}

function concernsEveryPair(error: unknown): error is InputError {
  if (!(error instanceof InputError)) return false;
  return error.argument !== "from" && error.argument !== "to" && error.code !== "invalid-weight";
}

function summaryOf(rows: readonly Row[]): Omit<Solved, "milliseconds"> {
  const coordinates: number[] = [];
  const errors: string[] = [];
  for (const { pair, error } of rows) {
    if (error) errors.push(error);
    else if (pair) coordinates.push(pair[0][0], pair[0][1], pair[1][0], pair[1][1]);
  }
  return {
    texts: Object.fromEntries(formats.map((format) => [format, formatRows(rows, format, extraColumns)])),
    distances: new Float64Array(rows.map((row) => row.distance ?? Number.NaN)),
    coordinates: new Float64Array(coordinates),
    errors,
  };
}
