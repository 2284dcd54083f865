import { describeValue } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";

export interface WeightOptions {
  /**
   * The width of the thinnest ridge, channel or hill of a function of your own. It is then sampled at least this
   * finely. A parsed formula needs none.
   */
  readonly finestFeature?: number;
}

/** Infinite if none is given. */
export function finestFeatureOf(options: WeightOptions): number {
  const isObject = typeof options === "object" && options !== null;
  if (!isObject || Object.keys(options).some((key) => key !== "finestFeature")) {
    const message = `options must be an object such as { finestFeature: 0.01 }, not ${describeValue(options)}.`;
    throw new InputError("invalid-option", message, { argument: "options" });
  }
  const { finestFeature = Infinity } = options;
  if (typeof finestFeature === "number" && finestFeature > 0) return finestFeature;
  const message = `finestFeature must be a positive width, not ${describeValue(finestFeature)}.`;
  throw new InputError("invalid-option", message, { argument: "finestFeature" });
}
