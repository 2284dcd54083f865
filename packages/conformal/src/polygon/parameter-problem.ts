import type { ChordIntegrals } from "@hypath/core-as/internal";
import { SolveError } from "@hypath/geometry";
import { clamp } from "@hypath/geometry/internal";
import { Anderson, norm } from "../numeric/anderson.js";
import { abs, arg, divide } from "../numeric/complex.js";
import { FULL_PRECISION } from "../series/sources.js";
import { type ChordImage, chordImages, chordIntegralsOf } from "./chord-images.js";
import { type Diagonal, diagonalsOf } from "./diagonals.js";
import type { Outline } from "./outline.js";
import { Prevertices } from "./prevertices.js";

export interface Parameters {
  readonly prevertices: Prevertices;
  /** The true length of each node's unit. */
  readonly units: readonly number[];
  /** The greatest relative error in the length or direction of any side or diagonal, against its neighbours. */
  readonly accuracy: number;
}

interface Problem {
  readonly outline: Outline;
  readonly diagonals: readonly Diagonal[];
  readonly integrals: ChordIntegrals;
}

interface Trial {
  readonly unknowns: Float64Array;
  /** The step that the plain fixed-point iteration would take. */
  readonly correction: Float64Array;
  readonly prevertices: Prevertices;
  readonly images: readonly ChordImage[];
  readonly precision: number;
  /** The root mean square of the correction. */
  readonly residual: number;
}

const MOST_ITERATIONS = 300;
const MOST_IDLE = 40;
const MEMORY = 12;
const LONGEST_STEP = 2;
/** A residual is rounding alone if it is below these, after 0, 1 and 3 steps without progress. */
const SETTLED = 1e-15;
const ALL_BUT_SETTLED = 4e-15;
const NEARLY_SETTLED = 1e-12;
/** Exponents must stay whole numbers that a double holds exactly. This is a channel 1e13 times as long as wide. */
const GREATEST_SHEAR = 1e14;
const WORST_ACCURACY = 1e-6;

/**
 * Finds the prevertices. As in Driscoll and Vavasis's CRDT, the unknowns are cross-ratios around the diagonals of a
 * Delaunay triangulation. The Jacobian is then near the identity, and is never formed.
 */
export function solveParameters(outline: Outline, mostIterations = MOST_ITERATIONS): Parameters {
  const diagonals = diagonalsOf(outline);
  const problem = { outline, diagonals, integrals: chordIntegralsOf(outline) };
  const guess = Float64Array.from(diagonals, (diagonal) => diagonal.guess);
  let best = evaluate(problem, guess, diagonals.length > 0 ? 1e-4 : FULL_PRECISION);
  let latest = best;
  const anderson = new Anderson(MEMORY);
  let [damping, idle, milestone] = [1, 0, best.residual];

  for (
    let iteration = 0;
    iteration < mostIterations && idle < MOST_IDLE && Number.isFinite(best.residual);
    iteration++
  ) {
    const floor = idle >= 3 ? NEARLY_SETTLED : idle >= 1 ? ALL_BUT_SETTLED : SETTLED;
    if (best.precision === FULL_PRECISION && best.residual < floor) break;
    const goal = latest.unknowns.map((unknown, i) => unknown + latest.correction[i]);
    anderson.improve(goal, latest.correction);
    const step = goal.map((value, i) => value - latest.unknowns[i]);
    const factor = damping * Math.min(1, LONGEST_STEP / largest(step));
    const unknowns = latest.unknowns.map((unknown, i) => unknown + factor * step[i]);
    const precision = Math.max(FULL_PRECISION, Math.min(best.precision, 1e-3 * best.residual));
    const trial = evaluate(problem, unknowns, precision);

    [idle, milestone] = trial.residual < 0.7 * milestone ? [0, trial.residual] : [idle + 1, milestone];
    // A rough residual can be small by luck, so it does not count against a finer one.
    if (trial.residual < best.residual || (trial.residual < best.precision && precision < best.precision)) best = trial;
    if (trial.residual < 3 * best.residual) {
      latest = trial;
      damping = Math.min(1, 2 * damping);
    } else {
      latest = best;
      anderson.forget();
      damping /= 2;
    }
  }
  problem.integrals.release();
  return measured(outline, best);
}

function evaluate({ outline, diagonals, integrals }: Problem, unknowns: Float64Array, precision: number): Trial {
  const shears = new Float64Array(outline.chords.length);
  for (const [i, { chord, shear }] of diagonals.entries()) {
    shears[chord.index] = clamp(shear(unknowns[i]), -GREATEST_SHEAR, GREATEST_SHEAR);
  }
  const prevertices = new Prevertices(outline.chords, shears);
  const images = chordImages(outline, integrals, prevertices, precision);
  const correction = Float64Array.from(diagonals, (diagonal) => diagonal.correction(images));
  const residual = norm(correction) / Math.sqrt(correction.length || 1);
  return { unknowns, correction, prevertices, images, precision, residual };
}

/** Compares every side and diagonal with the polygon's, which is four times as many conditions as were solved. */
function measured(outline: Outline, { prevertices, images, precision }: Trial): Parameters {
  const units: number[] = new Array(outline.nodes.length);
  let accuracy = precision;
  for (const { index, low, high } of outline.chords) {
    const target = outline.vector(low, high);
    const ratio = divide(target, images[index].vector);
    const atHigh = abs(target) / images[index].lengthAtHigh;
    units[low] ??= abs(ratio);
    units[high] ??= atHigh;
    accuracy = Math.max(accuracy, largest([arg(ratio), abs(ratio) / units[low] - 1, atHigh / units[high] - 1]));
  }
  if (!(accuracy <= WORST_ACCURACY)) {
    throw new SolveError(
      "not-converged",
      `the Schwarz-Christoffel map of this polygon did not converge: the residual is ${accuracy.toPrecision(2)}. ` +
        "The quasihyperbolic metric needs no map, and is within a factor of 2 of the hyperbolic one.",
      { residual: accuracy },
    );
  }
  return { prevertices, units, accuracy };
}

function largest(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) most = Math.max(most, Math.abs(value));
  return most;
}
