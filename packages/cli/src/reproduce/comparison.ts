export interface Values {
  /** From the paper's graph. */
  readonly grid?: number;
  /** From the true geodesics. */
  readonly exact?: number;
}

/** One quantity, as the paper prints it and as it is computed here. */
export interface Comparison extends Values {
  /** Text, so that the number of its digits is kept. */
  readonly printed?: string;
  /** Which of our values the printed one stands for. */
  readonly comparedWith?: keyof Values;
  readonly agrees?: boolean;
  /** Why it does not agree, or that this is not known. */
  readonly note?: string;
}

export interface Claim extends Values {
  /** By default the grid value, if there is one. */
  readonly comparedWith?: keyof Values;
  /** Used only if the values turn out to differ. */
  readonly cause?: string;
}

/** The paper drops zeros at the end, so its "−1" claims as much as −1.0000. */
const LEAST_PLACES = 4;
/** It also prints rounding noise, such as 2.2204e-16. */
const NOISE = 1e-14;

/** A printed value agrees if ours rounds to it. */
export function compare(printed: string, { cause = "The cause is not known.", ...claim }: Claim): Comparison {
  const { comparedWith = claim.grid === undefined ? "exact" : "grid" } = claim;
  const gap = Math.abs((claim[comparedWith] ?? Number.NaN) - Number(printed));
  const agrees = gap <= 0.5 * 10 ** -Math.max(placesOf(printed), LEAST_PLACES) + NOISE;
  return { printed, ...claim, comparedWith, agrees, ...(!agrees && { note: cause }) };
}

function placesOf(printed: string): number {
  const [mantissa, exponent = "0"] = printed.split("e");
  return (mantissa.split(".")[1] ?? "").length - Number(exponent);
}
