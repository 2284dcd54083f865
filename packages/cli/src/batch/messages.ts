import type { DomainSpec, InputErrorCode, Point } from "@hypath/geometry";
import type { Layout } from "@hypath/geometry/internal";
import type { MetricChoice } from "../arguments/metric-options.js";
import type { RowFormat } from "./row.js";

/** A point of a list. Its error, if it has one, is that of every pair that it belongs to. */
export interface ListedPoint {
  readonly at?: Point;
  readonly error?: string;
}

/** What a worker is told once. */
export interface Setup {
  readonly spec: DomainSpec;
  readonly choice: MetricChoice;
  readonly extraColumns: readonly string[];
  readonly formats: readonly RowFormat[];
  /** For a list of points. */
  readonly points?: readonly ListedPoint[];
}

/** Lines of a list of pairs. */
export interface LinesTask {
  readonly layout: Layout;
  readonly numbers: readonly number[];
  /** A line end parts each from the next. */
  readonly text: string;
}

/** One of the points with each of those from `start` up to `end`. */
export interface PointsTask {
  readonly first: number;
  readonly start: number;
  readonly end: number;
}

/** A worker reads, solves and writes out its rows, so that the main thread does not hold many workers back. */
export type Task = LinesTask | PointsTask;

/** Consecutive rows, of which any stretch can be made a task. */
export interface Span<Kind extends Task = Task> {
  readonly length: number;
  task(start: number, end: number): Kind;
}

export interface Solved {
  /** The rows in each of the formats that were asked for. */
  readonly texts: Partial<Record<RowFormat, string>>;
  /** One for each row, and NaN if it failed. */
  readonly distances: Float64Array;
  /** x1, y1, x2, y2 of each row that did not fail. */
  readonly coordinates: Float64Array;
  /** The messages of those that did. */
  readonly errors: readonly string[];
  readonly milliseconds: number;
}

/** A fault that every pair would have, such as a metric that does not suit the domain. */
export interface Refused {
  readonly code: InputErrorCode;
  readonly message: string;
  readonly argument?: string;
}

export type Reply = Solved | Refused;
