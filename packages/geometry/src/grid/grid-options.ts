import { requireBox } from "../domain/require-box.js";
import { describeValue } from "../domain/validate-spec.js";
import type { Metric } from "../metric.js";
import { invalidOption, requireKnownOptions } from "../options.js";
import type { Box } from "../point.js";

/** The graph of the paper's Algorithm 1. */
export interface GridOptions {
  /** The spacing of the nodes. */
  readonly h: number;
  /** Edges are from m h to √2 m h long. A whole number from 1 to 100; 4 unless given. */
  readonly m?: number;
  /** The nodes fill this box from its lower left corner. The domain's bounding box unless given. */
  readonly box?: Box;
  /** `"snap"`, the default, moves each end to its nearest node. `"insert"` adds the ends to the graph. */
  readonly endpoints?: "snap" | "insert";
  /** How an edge is weighed: `"distance"` for a metric with a chart, such as the hyperbolic, and else `"min"`. */
  readonly rule?: "min" | "integral" | "distance";
  /** Called now and then with a share that rises to 1. It may throw, to cancel the search. */
  readonly onProgress?: (fraction: number) => void;
}

export type GridSettings = Required<Omit<GridOptions, "onProgress">> & Pick<GridOptions, "onProgress">;

const GREATEST_M = 100;

/** Checks the options and fills in their defaults. */
export function gridSettings(options: GridOptions, domainBox: Box | null, metric: Metric): GridSettings {
  if (typeof options !== "object" || options === null) {
    throw invalidOption("grid", `must be an object such as { h: 0.1, m: 4 }, not ${describeValue(options)}.`);
  }
  requireKnownOptions(options, ["h", "m", "box", "endpoints", "rule", "onProgress"]);
  const {
    h,
    m = 4,
    box = domainBox,
    endpoints = "snap",
    rule = metric.chart ? "distance" : "min",
    onProgress,
  } = options;
  if (h === undefined) throw invalidOption("h", "is needed: it is the grid's spacing.");
  if (!Number.isFinite(h) || h <= 0) {
    throw invalidOption("h", `is the grid's spacing, and must be a positive number, not ${describeValue(h)}.`);
  }
  if (!Number.isInteger(m) || m < 1 || m > GREATEST_M) {
    throw invalidOption("m", `must be a whole number from 1 to ${GREATEST_M}, not ${describeValue(m)}.`);
  }
  if (endpoints !== "snap" && endpoints !== "insert") {
    throw invalidOption("endpoints", `must be "snap" or "insert", not ${describeValue(endpoints)}.`);
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw invalidOption("onProgress", `must be a function, not ${describeValue(onProgress)}.`);
  }
  if (box === null) throw invalidOption("box", "is needed, since the domain is unbounded. Give x0,y0,x1,y1.");
  return { h, m, box: requireBox(box, { mayBeFlat: true }), endpoints, rule: checkedRule(rule, metric), onProgress };
}

function checkedRule(rule: GridSettings["rule"], metric: Metric): GridSettings["rule"] {
  if (rule !== "min" && rule !== "integral" && rule !== "distance") {
    throw invalidOption("rule", `must be "min", "integral" or "distance", not ${describeValue(rule)}.`);
  }
  if (rule === "distance" && !metric.chart) {
    throw invalidOption("rule", `"distance" does not apply to the ${metric.name} metric. Use "min" or "integral".`);
  }
  return rule;
}
