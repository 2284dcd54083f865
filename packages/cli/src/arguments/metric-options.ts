import {
  euclidean,
  ferrand,
  kulkarniPinkall,
  type MetricOptions,
  riemannian,
  surface as surfaceMetric,
} from "@hypath/geometry";
import { parseHeight, parseTensor, parseWeight } from "@hypath/geometry/formats";
import type { MetricName } from "@hypath/viewer/figure";
import { UsageError } from "../usage-error.js";
import { grouped, type Option, single, type ValuesOf } from "./option.js";
import { number, oneOf, text } from "./parsers.js";

export const METRIC_NAMES = ["quasihyperbolic", "hyperbolic", "euclidean", "ferrand", "kulkarni-pinkall"] as const;

const METRIC = "Metric";

export const METRIC_OPTIONS = grouped(METRIC, {
  metric: single("name", `${METRIC_NAMES.join(", ")}; the first is the default`, oneOf(...METRIC_NAMES)),
  weight: single("formula", 'a metric w(x, y, d) |dz| of your own, such as "1/d^2"', text),
  tensor: single("E;F;G", "a metric ds² = E dx² + 2F dx dy + G dy², as three formulas", text),
  surface: single("formula", 'length on the graph of a height, such as "x^2+y^2"', text),
  tolerance: single(
    "number",
    "the relative error to reach (default 1e-8; 1e-6 with a formula, ferrand or kulkarni-pinkall)",
    number,
  ),
  margin: single("length", "keep this far from the boundary: a vehicle's radius", number),
});

/** For a command to which the tolerance means something of its own. */
export function toleranceOption(help: string): typeof METRIC_OPTIONS.tolerance {
  return { ...METRIC_OPTIONS.tolerance, help };
}

export function methodOption<const Method extends string>(...others: Method[]): Option<"exact" | Method | undefined> {
  const help = `exact (the default)${others.length > 1 ? "," : " or"} ${others.join(" or ")}`;
  return { ...single("name", help, oneOf<"exact" | Method>("exact", ...others)), group: METRIC };
}

/** Plain data, so that it can be sent to a worker. */
export type MetricChoice = Partial<ValuesOf<typeof METRIC_OPTIONS>> & { readonly method?: string };

const FORMULA_FLAGS = ["weight", "tensor", "surface"] as const;

type FormulaFlag = (typeof FORMULA_FLAGS)[number];

/** The option that gives the metric as a formula, if any does. */
export function formulaFlag(choice: Pick<MetricChoice, FormulaFlag>): FormulaFlag | undefined {
  const [flag, other] = FORMULA_FLAGS.filter((key) => choice[key] !== undefined);
  if (other) throw new UsageError(`--${flag} and --${other} each define a metric. Give one of them.`);
  return flag;
}

/** The library's options. Conformal maps are loaded only for the metric that needs them. */
export async function metricOptions(choice: MetricChoice): Promise<MetricOptions> {
  const { metric, weight, tensor, surface, tolerance, margin, method } = choice;
  const flag = formulaFlag(choice);
  if (flag && metric) throw new UsageError(`--${flag} defines a metric, so leave --metric out.`);
  const isNumerical = flag !== undefined || metric === "ferrand" || metric === "kulkarni-pinkall";
  if (isNumerical && method === "exact") {
    throw new UsageError(
      `--method exact does not apply to ${flag ? `a ${flag}` : metric}, which has no closed forms. Leave it out.`,
    );
  }
  return {
    ...(metric === "hyperbolic" && { metric: (await import("@hypath/conformal")).hyperbolic }),
    ...(metric === "euclidean" && { metric: euclidean }),
    ...(metric === "ferrand" && { metric: ferrand }),
    ...(metric === "kulkarni-pinkall" && { metric: kulkarniPinkall }),
    ...(weight !== undefined && { weight: parseWeight(weight) }),
    ...(tensor !== undefined && { metric: riemannian(parseTensor(tensor)) }),
    ...(surface !== undefined && { metric: surfaceMetric(parseHeight(surface)) }),
    ...(tolerance !== undefined && { tolerance }),
    ...(margin !== undefined && { margin }),
    ...(method === "polyline" && !isNumerical && { method }),
  };
}

/** As a figure knows it, which gives each metric a colour. */
export function metricKind(choice: MetricChoice): MetricName {
  return formulaFlag(choice) ?? choice.metric ?? "quasihyperbolic";
}

export function metricName(choice: MetricChoice): string {
  const flag = formulaFlag(choice);
  return flag ? `${flag} ${choice[flag]}` : metricKind(choice);
}
