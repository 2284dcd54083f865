import { SolveError } from "../../errors.js";
import { clamp } from "../../numerics/scalars.js";
import { march } from "./march.js";
import { Mesh, MOST_NODES } from "./mesh.js";
import { planOf } from "./plan.js";
import { type FieldRequest, type FieldTask, largestOf, toleranceMissed, type Values } from "./task.js";
import { thinnedOut } from "./thinned-out.js";
import { hasThinFeatures, upwindMarch } from "./upwind-march.js";

const USUAL_NODES = 12_000;
/** The creases where routes meet need more, and so do the corners that a weight's paths wrap round. */
const NODES_WITH_HOLES = 16_000;
const WEIGHTED_NODES = 50_000;
/** The spacing of the trial mesh that shows how many nodes the domain takes. */
const TRIAL_SPACING = 1.4;
const FINEST_SPACING = 0.08;
const COARSEST_SPACING = 0.7;
/** Of the disagreement between two meshes, and of the bias that they share. */
const NOISE_FACTOR = 1.5;
const BIAS_FACTOR = 2;
/** Times the square of the spacing. Both meshes blur the thin streaks behind a grazed ridge alike, and checks miss them. */
const BLUR = 0.015;
/** Times the cube of the spacing, the fourth differences that leave interpolation more exact than the search. */
const SLACK = 0.05;
const MOST_STRAGGLERS = 1000;

/**
 * The mean of a search on two meshes that share no nodes. Where they disagree shows the error that varies from place
 * to place, and a few exact distances show what is common to both.
 */
export function searchField(task: FieldTask, { tolerance, onProgress }: FieldRequest): Values {
  const plan = planOf(task);
  const { isHyperbolicType } = task.space;
  const search = task.space.tensor || hasThinFeatures(task.space, plan.frame) ? upwindMarch : march;
  let count = new Mesh(plan, TRIAL_SPACING, 0).nodes.x.length;
  const budget = isHyperbolicType ? (plan.windings ? NODES_WITH_HOLES : USUAL_NODES) : WEIGHTED_NODES;
  let spacing = clamp(TRIAL_SPACING * Math.sqrt(count / budget), FINEST_SPACING, COARSEST_SPACING);
  // A refinement that was not foreseen takes most of what is left of the progress.
  for (let left = 1; ; left /= 4) {
    const [one, other] = [0, 1].map((layout) => {
      const stage = (step: number) => (fraction: number) =>
        onProgress(1 - left + (tolerance < 1 ? 0.75 : 1) * left * ((2 * layout + step + fraction) / 4));
      const mesh = new Mesh(plan, spacing, layout);
      count = mesh.nodes.x.length;
      const distanceAt = search(mesh, stage(0));
      // A weight's distances need not show a small obstacle from afar, so none of them is interpolated.
      const slack = isHyperbolicType ? SLACK * spacing ** 3 : 0;
      return task.fill(thinnedOut(task.raster, distanceAt, slack, layout), stage(1));
    });
    const [values, noise] = meanOf(task, one, other);
    const largest = largestOf(values);
    const blur = BLUR * spacing ** 2 * (isHyperbolicType ? Math.min(1, largest) : 3 * largest);
    const error = NOISE_FACTOR * noise + BIAS_FACTOR * task.spotCheck(values) + blur;
    const reached = error / largest;
    if (!(reached > tolerance)) return { values, error };
    // The error falls about as the number of nodes grows.
    const growth = Math.min(Math.max(2, (1.5 * reached) / tolerance), (0.8 * MOST_NODES) / count);
    if (growth < 1.5 || reached / tolerance > 10 * growth) throw toleranceMissed(reached, tolerance);
    spacing /= Math.sqrt(growth);
  }
}

function meanOf(task: FieldTask, one: Float64Array, other: Float64Array): [values: Float64Array, noise: number] {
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
    const fault = "a gap is too narrow for its coordinates";
    throw new SolveError("not-converged", `${fault}. Widen it, or close it.`);
  });
  return [values, noise];
}
