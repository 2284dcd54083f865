import { limits } from "../domain/limits.js";
import { describeValue } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";
import { formulas, withFormulaOf } from "../formula/formula.js";
import type { Metric, Tensor } from "../metric.js";
import { formatPoint } from "../point.js";
import { polylineSolvers } from "../polyline/solve-polyline.js";
import { lengthUnder, type WeightSource } from "../weights/path-weight.js";
import { finestFeatureOf, type WeightOptions } from "../weights/weight-options.js";

/** The metric ds² = E dx² + 2F dx dy + G dy², where `tensor(x, y, d)` is [E, F, G] and positive definite. */
export function riemannian(tensor: Tensor, options: WeightOptions = {}): Metric {
  if (typeof tensor !== "function") {
    throw new InputError("invalid-weight", "tensor must be a function (x, y, d) => [E, F, G].", { argument: "tensor" });
  }
  const checked = withFormulaOf(tensor, checkedTensor(tensor));
  return tensorMetric("riemannian", () => checked, { finestFeature: finestFeatureOf(options) });
}

/** The tensors must check their own values. */
export function tensorMetric(
  name: string,
  tensorIn: NonNullable<Metric["tensor"]>,
  source: Pick<WeightSource, "finestFeature" | "least" | "rounding">,
): Metric {
  return {
    name,
    defaultTolerance: 1e-6,
    tensor: tensorIn,
    density(domain) {
      const tensor = tensorIn(domain);
      return (x, y, d) => {
        const [e, f, g] = tensor(x, y, d);
        return Math.sqrt(Math.sqrt(e * g - f * f));
      };
    },
    ...polylineSolvers(({ domain }) => {
      const tensor = tensorIn(domain);
      return { ...source, at: lengthUnder(tensor), formula: formulas.get(tensor), isAnisotropic: true };
    }),
  };
}

function checkedTensor(tensor: Tensor): Tensor {
  // The determinant must neither overflow nor underflow.
  const most = Math.sqrt(limits.weight);
  return (x, y, d) => {
    const entries = tensor(x, y, d);
    const [e, f, g] = entries?.length === 3 ? [entries[0], entries[1], entries[2]] : [NaN, NaN, NaN];
    const areFinite = Number.isFinite(e) && Number.isFinite(f) && Number.isFinite(g);
    const isDefinite = areFinite && e > 0 && g > 0 && (f / e) * (f / g) < 1;
    if (isDefinite && Math.max(e, g) <= most && Math.min(e, g) >= 1 / most) return entries;
    const shown = Array.isArray(entries)
      ? `[${entries.map((entry) => String(entry)).join(", ")}]`
      : describeValue(entries);
    const rule = isDefinite
      ? `E and G must be between ${(1 / most).toPrecision(1)} and ${most.toPrecision(1)}. Rescale it`
      : "It must be three finite numbers that are positive definite in the domain: E > 0 and EG > F²";
    const message = `tensor is ${shown} at ${formatPoint([x, y])}. ${rule}.`;
    throw new InputError(isDefinite ? "limit-exceeded" : "invalid-weight", message, { at: [x, y], argument: "tensor" });
  };
}
