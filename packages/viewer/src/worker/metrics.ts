import { hyperbolic } from "@hypath/conformal";
import { euclidean, type Metric, type MetricOptions, quasihyperbolic, weighted } from "@hypath/geometry";
import { parseWeight } from "@hypath/geometry/formats";
import type { MetricChoice } from "./jobs.js";

const METRICS = { quasihyperbolic, hyperbolic, euclidean };

/** A metric keeps its set-up for a domain, so one formula must stay one metric during a drag. */
let last: { formula: string; metric: Metric } | undefined;

function weightedBy(formula: string): Metric {
  if (last?.formula !== formula) last = { formula, metric: weighted(parseWeight(formula)) };
  return last.metric;
}

export function metricOptions({ metric, weight = "", margin }: MetricChoice): MetricOptions {
  return { metric: metric === "weighted" ? weightedBy(weight) : METRICS[metric], margin };
}
