import type { MetricOptions } from "@hypath/geometry";
import { parseWeight } from "@hypath/geometry/formats";
import { UsageError } from "../usage-error.js";
import { single, type ValuesOf } from "./option.js";
import { number, oneOf, text } from "./parsers.js";

export const METRIC_OPTIONS = {
  metric: single("name", "quasihyperbolic (the default) or hyperbolic", oneOf("quasihyperbolic", "hyperbolic")),
  weight: single("formula", 'a metric w(x, y, d) |dz| of your own, such as "1/d^2"', text),
  tolerance: single("number", "the relative error to reach (default 1e-8; 1e-6 with a weight)", number),
};

/** Plain data, so that it can be sent to a worker. */
export type MetricChoice = Partial<ValuesOf<typeof METRIC_OPTIONS>> & { readonly method?: string };

/** The library's options. Conformal maps are loaded only for the metric that needs them. */
export async function metricOptions({ metric, weight, tolerance, method }: MetricChoice): Promise<MetricOptions> {
  if (weight !== undefined && metric) throw new UsageError("--weight defines a metric, so leave --metric out.");
  if (weight !== undefined && method === "exact") {
    throw new UsageError("--method exact does not apply to a weight, which has no closed forms. Leave it out.");
  }
  return {
    ...(metric === "hyperbolic" && { metric: (await import("@hypath/conformal")).hyperbolic }),
    ...(weight !== undefined && { weight: parseWeight(weight) }),
    ...(tolerance !== undefined && { tolerance }),
    ...(method === "polyline" && { method }),
  };
}

export function metricName({ metric = "quasihyperbolic", weight }: MetricChoice): string {
  return weight === undefined ? metric : `weight ${weight}`;
}
