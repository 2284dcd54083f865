import { limits } from "../domain/limits.js";
import { describeValue } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";
import { formulas, withFormulaOf } from "../formula/formula.js";
import type { Metric, Weight } from "../metric.js";
import { formatPoint } from "../point.js";
import { polylineSolvers } from "../polyline/solve-polyline.js";
import { finestFeatureOf, type WeightOptions } from "../weights/weight-options.js";

/**
 * The metric w(x, y, d) |dz|, where d is the distance to the boundary. The weight must be positive and finite in the
 * domain. Its shortest paths need not be unique, and may run along the boundary.
 */
export function weighted(weight: Weight, options: WeightOptions = {}): Metric {
  if (typeof weight !== "function") {
    throw new InputError("invalid-weight", "weight must be a function (x, y, d) => number.", { argument: "weight" });
  }
  const [least, most] = [1 / limits.weight, limits.weight];
  const checked: Weight = (x, y, d) => {
    const value = weight(x, y, d);
    if (typeof value === "number" && value >= least && value <= most) return value;
    const [code, rule] =
      Number.isFinite(value) && value > 0
        ? (["limit-exceeded", `between ${least.toPrecision(1)} and ${most}. Rescale it`] as const)
        : (["invalid-weight", "positive and finite in the domain"] as const);
    const message = `weight is ${value === undefined ? value : describeValue(value)} at ${formatPoint([x, y])}. It must be ${rule}.`;
    throw new InputError(code, message, { at: [x, y], argument: "weight" });
  };
  const density = withFormulaOf(weight, checked);
  const source = {
    at: checked,
    isAnisotropic: false,
    formula: formulas.get(weight),
    finestFeature: finestFeatureOf(options),
  };
  return {
    name: "weighted",
    defaultTolerance: 1e-6,
    density: () => density,
    ...(source.formula?.exactSolvers?.(checked) ?? polylineSolvers(() => source)),
  };
}
