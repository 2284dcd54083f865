import type { Domain } from "./domain/domain.js";
import { describeValue } from "./domain/validate-spec.js";
import { GeodesicResult } from "./geodesic-result.js";
import { type GridOptions, gridPath } from "./grid/grid-curve.js";
import type { Solution } from "./metric.js";
import {
  chosenMargin,
  chosenMetric,
  chosenTolerance,
  invalidOption,
  METRIC_OPTIONS,
  type MetricOptions,
  requireKnownOptions,
} from "./options.js";
import type { Point } from "./point.js";
import type { Geodesic } from "./result.js";
import { solve, solveRoute } from "./solve.js";
import { joinLegs, requireVia } from "./travel/via.js";

export interface PathOptions extends MetricOptions {
  /** Points to pass through, in order. */
  readonly via?: readonly Point[];
  /** Go round the obstacles as the polyline from the start through these points to the end does. */
  readonly route?: readonly Point[];
}

export interface GeodesicOptions extends PathOptions {
  /** Use the paper's graph on a uniform grid. */
  readonly grid?: GridOptions;
}

export interface AllGeodesicsOptions extends PathOptions {
  /** The most geodesics to return: 64 unless given, and at most 4096. */
  readonly limit?: number;
}

/** `truncated` is true if there are more shortest paths than the limit. */
export type Geodesics = Geodesic[] & { readonly truncated: boolean };

const PATH_OPTIONS = [...METRIC_OPTIONS, "via", "route"];
const DEFAULT_LIMIT = 64;
const GREATEST_LIMIT = 4096;

/** A shortest path between two points of a domain. Throws rather than miss the tolerance. */
export function geodesic(domain: Domain, from: Point, to: Point, options: GeodesicOptions = {}): Geodesic {
  requireKnownOptions(options, [...PATH_OPTIONS, "grid"]);
  if (options.grid !== undefined) return gridGeodesic(domain, from, to, { ...options, grid: options.grid });
  return new GeodesicResult(solveAsAsked(domain, from, to, { ...options, limit: 1 }).curves[0], domain, options.margin);
}

/** Every shortest path between two points, up to a limit. */
export function allGeodesics(domain: Domain, from: Point, to: Point, options: AllGeodesicsOptions = {}): Geodesics {
  requireKnownOptions(options, [...PATH_OPTIONS, "limit"]);
  const { limit = DEFAULT_LIMIT } = options;
  if (!Number.isInteger(limit) || limit < 1 || limit > GREATEST_LIMIT) {
    throw invalidOption("limit", `must be a whole number from 1 to ${GREATEST_LIMIT}, not ${describeValue(limit)}.`);
  }
  // A solver that is asked for one curve need not look for ties.
  const { curves, truncated } = solveAsAsked(domain, from, to, { ...options, limit: Math.max(limit, 2) });
  const results = curves.slice(0, limit).map((curve) => new GeodesicResult(curve, domain, options.margin));
  return Object.defineProperty<unknown>(results, "truncated", {
    value: truncated || curves.length > limit,
  }) as Geodesics;
}

/** The distance alone, without the cost of a path. */
export function distance(domain: Domain, from: Point, to: Point, options: PathOptions = {}): number {
  requireKnownOptions(options, PATH_OPTIONS);
  return solveAsAsked(domain, from, to, { ...options, limit: 1 }).curves[0].distance;
}

function solveAsAsked(domain: Domain, from: Point, to: Point, options: PathOptions & { limit: number }): Solution {
  const metric = chosenMetric(options);
  const margin = chosenMargin(options, metric);
  const request = { metric, tolerance: chosenTolerance(options, metric), limit: options.limit, margin };
  const stops = [from, ...requireVia(domain, options.via, margin), to];
  if (options.route !== undefined) {
    if (!Array.isArray(options.route)) throw invalidOption("route", "must be a list of points, such as [[1, 2]].");
    if (stops.length > 2) throw invalidOption("route", "does not go with via. Solve each leg with its own route.");
    return solveRoute(domain, [from, ...options.route, to], request);
  }
  const legs = stops.slice(1).map((stop, i) => solve(domain, stops[i], stop, request));
  return joinLegs(legs, options.limit);
}

function gridGeodesic(domain: Domain, from: Point, to: Point, options: PathOptions & { grid: GridOptions }): Geodesic {
  if (options.tolerance !== undefined) {
    throw invalidOption("tolerance", "does not apply to the grid method, whose accuracy is set by h and m.");
  }
  if (options.method === "polyline") throw invalidOption("method", "polyline does not go with a grid.");
  if (requireVia(domain, options.via).length) throw invalidOption("via", "does not go with a grid.");
  if (options.route !== undefined) throw invalidOption("route", "does not go with a grid.");
  const metric = chosenMetric(options);
  const margin = chosenMargin(options, metric);
  const { distance, path, lengths } = gridPath(domain, from, to, { metric, margin, grid: options.grid });
  const pointAt = (along: number): Point => {
    const next = lengths.findIndex((length) => length >= along);
    if (next < 1) return path[next === 0 ? 0 : path.length - 1];
    const t = (along - lengths[next - 1]) / (lengths[next] - lengths[next - 1]);
    const [a, b] = [path[next - 1], path[next]];
    return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
  };
  return new GeodesicResult(
    { distance, error: null, method: "grid", path: () => path, pointAt, lengths },
    domain,
    margin,
  );
}
