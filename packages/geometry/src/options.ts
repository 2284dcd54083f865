import { describeValue } from "./domain/validate-spec.js";
import { InputError } from "./errors.js";
import type { Metric, Weight } from "./metric.js";
import { quasihyperbolic, quasihyperbolicByPolyline } from "./metrics/quasihyperbolic.js";
import { weighted } from "./metrics/weighted.js";

export interface MetricOptions {
  /** `quasihyperbolic` unless given. */
  readonly metric?: Metric;
  /** Short for `metric: weighted(weight)`. */
  readonly weight?: Weight;
  /** Relative: 1e-8 unless given, or 1e-6 with a weight. */
  readonly tolerance?: number;
  /** `"polyline"` solves the quasihyperbolic metric numerically even where exact pieces are known. */
  readonly method?: "auto" | "polyline";
  /** Solve in the set where the clearance exceeds this. A metric's `d` is then the clearance less the margin. */
  readonly margin?: number;
}

export const METRIC_OPTIONS: readonly string[] = ["metric", "weight", "tolerance", "method", "margin"];

export function invalidOption(argument: string, complaint: string): InputError {
  return new InputError("invalid-option", `${argument} ${complaint}`, { argument });
}

/** A misspelt option would otherwise be ignored, and the answer be to another question. */
export function requireKnownOptions(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw invalidOption("options", "must be an object.");
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) throw invalidOption(stray, `is not an option here. The options are ${known.join(", ")}.`);
}

export function chosenMetric({ metric, weight, method = "auto" }: MetricOptions): Metric {
  if (method !== "auto" && method !== "polyline") {
    throw invalidOption("method", `must be "auto" or "polyline", not ${describeValue(method)}.`);
  }
  if (weight !== undefined) {
    if (metric !== undefined) throw invalidOption("weight", "defines a metric, so leave the metric out.");
    return weighted(weight);
  }
  if (metric === undefined || metric === quasihyperbolic) {
    return method === "polyline" ? quasihyperbolicByPolyline : quasihyperbolic;
  }
  if (typeof metric?.solve !== "function" || typeof metric.density !== "function") {
    throw invalidOption("metric", "must be a Metric, such as `hyperbolic` from @hypath/conformal.");
  }
  if (method === "polyline") throw invalidOption("method", `polyline does not apply to the ${metric.name} metric.`);
  return metric;
}

export function chosenMargin({ margin = 0 }: MetricOptions, metric: Metric): number {
  if (!(Number.isFinite(margin) && margin >= 0)) {
    throw invalidOption("margin", `must be a length that is 0 or more, not ${describeValue(margin)}.`);
  }
  if (margin > 0 && !metric.takesMargin) throw invalidOption("margin", `does not apply to the ${metric.name} metric.`);
  return margin;
}

export function chosenTolerance({ tolerance }: MetricOptions, metric: Metric): number {
  if (tolerance === undefined) return metric.defaultTolerance;
  if (typeof tolerance === "number" && tolerance > 0 && tolerance < 1) return tolerance;
  throw invalidOption(
    "tolerance",
    `is a relative error, so it must lie between 0 and 1, not ${describeValue(tolerance)}.`,
  );
}
