import type { KernelWeight } from "@hypath/core-as/internal";
import { boundaryOf } from "../domain/boundary.js";
import { boxSize } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import { limits } from "../domain/limits.js";
import type { Formula, Patch } from "../formula/formula.js";
import type { Tensor } from "../metric.js";
import { FormulaFeatures } from "./formula-features.js";

/** A metric other than 1/d in one domain, as the polyline method takes it. */
export interface PathWeight extends KernelWeight {
  readonly features?: FormulaFeatures;
  /** Bounds over the domain and all directions. Of a caller's own function they are 0 and ∞. */
  readonly least: number;
  readonly most: number;
  /** False if it is known to depend on the clearance alone. */
  readonly usesPosition: boolean;
}

export interface WeightSource extends Pick<KernelWeight, "at" | "isAnisotropic" | "finestFeature" | "rounding"> {
  readonly formula?: Formula;
  /** A lower bound that is known otherwise. */
  readonly least?: number;
}

/** The clearance changes by less than this factor along an edge. */
const CLEARANCE_RATIO = 2.5;
const OCTAVES = 100;

export function pathWeight(domain: Domain, { formula, least = 0, ...weight }: WeightSource): PathWeight {
  if (!formula) return { ...weight, least, most: Infinity, usesPosition: true };
  const [x0, y0, x1, y1] = domain.box ?? [-limits.coordinate, -limits.coordinate, limits.coordinate, limits.coordinate];
  const [x, y, alongX, acrossY] = [(x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0) / 2, (y1 - y0) / 2];
  const mostClearance = boxSize([x0, y0, x1, y1]);
  const whole = { x, y, alongX, alongY: 0, acrossX: 0, acrossY, leastClearance: 0, mostClearance };
  const { low, high } = weight.isAnisotropic ? { low: least, high: Infinity } : formula.enclose(whole);
  const features = isSmooth(formula, whole) ? undefined : new FormulaFeatures(formula, weight, boundaryOf(domain));
  return { ...weight, features, least: Math.max(least, low), most: high, usesPosition: formula.usesPosition };
}

/** True if samples resolve a formula on every edge, as they do 1 + c/d. It then needs no more enclosures. */
function isSmooth(formula: Formula, whole: Patch): boolean {
  const octaves = !formula.usesClearance ? 1 : OCTAVES + Math.log2(Math.max(1, whole.mostClearance));
  for (let octave = 0; octave < octaves; octave++) {
    const mostClearance = whole.mostClearance / 2 ** octave;
    const patch = { ...whole, leastClearance: mostClearance / CLEARANCE_RATIO, mostClearance };
    if (formula.enclose(patch).unresolved !== 0) return false;
  }
  return true;
}

/** The solver asks for several directions at one point, so the last tensor is kept. */
export function lengthUnder(tensor: Tensor): WeightSource["at"] {
  const last = new Float64Array(6).fill(NaN);
  return (x, y, d, ux, uy) => {
    if (x !== last[0] || y !== last[1] || d !== last[2]) {
      const entries = tensor(x, y, d);
      last[0] = x;
      last[1] = y;
      last[2] = d;
      last[3] = entries[0];
      last[4] = entries[1];
      last[5] = entries[2];
    }
    return Math.sqrt(last[3] * ux * ux + 2 * last[4] * ux * uy + last[5] * uy * uy);
  };
}
