import type { KernelWeight } from "@hypath/core-as/internal";
import { boxOf, boxSize } from "../domain/box.js";
import { limits } from "../domain/limits.js";
import { type Formula, formulas, type Patch } from "../formula/formula.js";
import type { FreeSpace } from "../margin/free-space.js";
import type { Tensor } from "../metric.js";
import type { Box } from "../point.js";
import { FormulaFeatures } from "./formula-features.js";

/** A metric other than 1/d in one domain, as the polyline method takes it. */
export interface PathWeight extends KernelWeight {
  readonly features?: FormulaFeatures;
  /** A lower bound over the domain and all directions. */
  readonly least: number;
  /** False if it is known to follow the boundary, and to have no features of its own elsewhere. */
  readonly usesPosition: boolean;
  /** Set if it is a formula in d with no positive curvature, or a caller's function that may be one. */
  readonly ofClearance?: "surely" | "perhaps";
  /** True if it is known to have no positive curvature. Each route then has one geodesic. */
  readonly isUnique: boolean;
  /** Set if it has jumps. Gives it with each as a slope, whose width is about this share of the box. */
  readonly softened?: (box: Box, share: number) => KernelWeight;
}

export interface WeightSource extends Pick<KernelWeight, "at" | "isAnisotropic" | "finestFeature" | "rounding"> {
  readonly formula?: Formula;
  /** A lower bound that is known otherwise. */
  readonly least?: number;
  readonly isUnique?: boolean;
}

/** The clearance changes by less than this factor along an edge. */
const EDGE_RATIO = 2.5;
/** And by less than this between two of the samples that test a formula in d. */
const SAMPLE_RATIO = 1.25;
const OCTAVES = 60;

export function pathWeight(
  space: FreeSpace,
  { formula, least = 0, isUnique = false, ...weight }: WeightSource,
): PathWeight {
  if (!formula) {
    const mayBe = !isUnique && !weight.isAnisotropic && weight.finestFeature === Infinity;
    return { ...weight, least, usesPosition: !isUnique, isUnique, ofClearance: mayBe ? "perhaps" : undefined };
  }
  const whole = patchOver(space.domain.box ?? boxOf([[0, 0]], limits.coordinate));
  const low = weight.isAnisotropic ? least : formula.enclose(whole).low;
  const isOfClearance = !formula.usesPosition && !weight.isAnisotropic && isResolved(formula, whole, SAMPLE_RATIO);
  const isConvex = isOfClearance && isLogConvex(formula, whole);
  const ofClearance = isConvex ? "surely" : undefined;
  const isSmooth = isConvex || isResolved(formula, whole, EDGE_RATIO);
  const features = isSmooth ? undefined : new FormulaFeatures(formula, weight, space);
  isUnique ||= isConvex;
  const soften = formula.softened;
  const softened: PathWeight["softened"] =
    soften &&
    ((box, share) => {
      const soft = soften(patchOver(box), share);
      // Between the two sides of a jump, a slope may take values that the weight must not have.
      const at: KernelWeight["at"] = (x, y, d) => {
        const value = soft(x, y, d);
        return value > 0 && value < Infinity ? value : weight.at(x, y, d, 1, 0);
      };
      return pathWeight(space, { ...weight, at, formula: formulas.get(soft) });
    });
  return {
    ...weight,
    features,
    isUnique,
    ofClearance,
    softened,
    least: Math.max(least, low),
    usesPosition: formula.usesPosition,
  };
}

function patchOver(box: Box): Patch {
  const [x0, y0, x1, y1] = box;
  const [x, y, alongX, acrossY] = [(x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0) / 2, (y1 - y0) / 2];
  return { x, y, alongX, alongY: 0, acrossX: 0, acrossY, leastClearance: 0, mostClearance: boxSize(box) };
}

/** True if samples resolve a formula wherever their clearances differ by less than a ratio, as they do 1 + c/d. */
function isResolved(formula: Formula, whole: Patch, ratio: number): boolean {
  const patch = { ...whole };
  for (let octave = 0; octave < octavesOf(formula, whole); octave += 0.75 * Math.log2(ratio)) {
    patch.mostClearance = whole.mostClearance / 2 ** octave;
    patch.leastClearance = patch.mostClearance / ratio;
    if (formula.enclose(patch).unresolved !== 0) return false;
  }
  return true;
}

/**
 * For a formula in d that samples resolve: true if log w is a convex and falling function of log d, as for 1 + c/d and
 * any negative power. Since −log d is subharmonic, so is log w, and the curvature is then at most 0.
 */
function isLogConvex(formula: Formula, whole: Patch): boolean {
  const patch = { ...whole };
  let [before, lastRise] = [NaN, 0];
  for (let step = 0; step < 4 * octavesOf(formula, whole); step++) {
    patch.leastClearance = patch.mostClearance = whole.mostClearance / 2 ** (step / 4);
    const here = Math.log(formula.enclose(patch).low);
    if (!Number.isFinite(here) || here - before < lastRise - 1e-12) return false;
    [before, lastRise] = [here, here - before || 0];
  }
  return true;
}

function octavesOf({ usesClearance }: Formula, whole: Patch): number {
  return usesClearance ? OCTAVES + Math.log2(Math.max(1, whole.mostClearance)) : 1;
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
