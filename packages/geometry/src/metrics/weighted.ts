import { InputError } from "../errors.js";
import { formatPoint } from "../point.js";
import { solvePolyline } from "../polyline/solve-polyline.js";
import type { Metric, Weight } from "./metric.js";

/**
 * The metric w(x, y, d) |dz|, where d is the distance to the boundary. The weight must be positive and finite in the
 * domain, and should be smooth. Its shortest paths need not be unique, and may run along the boundary.
 */
export function weighted(weight: Weight): Metric {
  if (typeof weight !== "function") {
    throw new InputError("invalid-weight", "weight must be a function (x, y, d) => number.", { argument: "weight" });
  }
  const checked: Weight = (x, y, d) => {
    const value = weight(x, y, d);
    if (Number.isFinite(value) && value > 0) return value;
    const message = `weight is ${String(value)} at ${formatPoint([x, y])}. It must be positive and finite in the domain.`;
    throw new InputError("invalid-weight", message, { at: [x, y], argument: "weight" });
  };
  return {
    name: "weighted",
    defaultTolerance: 1e-6,
    density: () => checked,
    solve: (domain, from, to, request) => solvePolyline(domain, from, to, request, checked),
  };
}
