import { SolveError } from "../../errors.js";
import { clamp } from "../../numerics/scalars.js";
import { march } from "./march.js";
import { Mesh, MOST_NODES } from "./mesh.js";
import { planOf } from "./plan.js";
import { type FieldRequest, type FieldTask, largestOf, toleranceMissed, type Values } from "./task.js";

const USUAL_NODES = 80_000;
/** The spacing of the trial mesh that shows how many nodes the domain takes. */
const TRIAL_SPACING = 0.5;
const FINEST_SPACING = 0.05;
const COARSEST_SPACING = 0.3;
/** Of the disagreement between two meshes, and of the bias that they share. */
const NOISE_FACTOR = 1.2;
const BIAS_FACTOR = 2;
const MOST_STRAGGLERS = 1000;

/**
 * The mean of a search on two meshes that share no nodes. Where they disagree shows the error that varies from place
 * to place, and a few exact distances show what is common to both.
 */
export function searchField(task: FieldTask, { tolerance, onProgress }: FieldRequest): Values {
  const plan = planOf(task);
  let count = new Mesh(plan, TRIAL_SPACING, 0).nodes.x.length;
  let spacing = clamp(TRIAL_SPACING * Math.sqrt(count / USUAL_NODES), FINEST_SPACING, COARSEST_SPACING);
  // A refinement that was not foreseen takes most of what is left of the progress.
  for (let left = 1; ; left /= 4) {
    const [one, other] = [0, 1].map((layout) => {
      const stage = (step: number) => (fraction: number) =>
        onProgress(1 - left + (tolerance < 1 ? 0.75 : 1) * left * ((2 * layout + step + fraction) / 4));
      const mesh = new Mesh(plan, spacing, layout);
      count = mesh.nodes.x.length;
      const distanceAt = march(mesh, stage(0));
      return task.fill((point) => distanceAt(point[0], point[1]), stage(1));
    });
    const { values, error } = combined(task, one, other);
    const reached = error / largestOf(values);
    if (!(reached > tolerance)) return { values, error };
    // The error falls about as the number of nodes grows.
    const growth = Math.min(Math.max(2, (1.5 * reached) / tolerance), (0.8 * MOST_NODES) / count);
    if (growth < 1.5 || reached / tolerance > 10 * growth) throw toleranceMissed(reached, tolerance);
    spacing /= Math.sqrt(growth);
  }
}

function combined(task: FieldTask, one: Float64Array, other: Float64Array): Values {
  let noise = 0;
  let stragglers = 0;
  const values = one.map((value, index) => {
    const disagreement = Math.abs(value - other[index]);
    if (disagreement < Infinity) {
      noise = Math.max(noise, disagreement);
      return (value + other[index]) / 2;
    }
    const point = task.pointOf(index);
    if (!task.reaches(point)) return Infinity;
    if (++stragglers <= MOST_STRAGGLERS) return task.space.curve(task.source, point).distance;
    const fault = "the search did not get through to part of the domain: a gap is too narrow for its coordinates";
    throw new SolveError("not-converged", `${fault}. Widen it, or close it.`);
  });
  return { values, error: NOISE_FACTOR * noise + BIAS_FACTOR * task.spotCheck(values) };
}
