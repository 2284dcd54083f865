import { boundaryOf } from "../../domain/boundary.js";
import { regionOf } from "../../domain/regions.js";
import { SolveError } from "../../errors.js";
import type { Chart } from "../../metrics/metric.js";
import { clamp } from "../../numerics/scalars.js";
import type { Point } from "../../point.js";
import type { Space } from "../space.js";
import { march } from "./march.js";
import { Mesh, MOST_NODES } from "./mesh.js";
import { planOf } from "./plan.js";
import type { Raster } from "./raster.js";

export interface Task {
  readonly space: Space;
  readonly source: Point;
  readonly raster: Raster;
  readonly tolerance?: number;
  onProgress(fraction: number): void;
}

/** One value for each cell in the domain. */
export interface Values {
  readonly values: Float64Array;
  readonly error: number;
}

const USUAL_NODES = 60_000;
const COARSEST_SPACING = 0.5;
const SAFETY = 1.5;

export function chartedValues(task: Task, chart: Chart): Values {
  const { space, source, raster, onProgress } = task;
  const origin = chart.locate(source);
  const values = Float64Array.from(raster.inside, (cell, index) => {
    if (index % 1024 === 0) onProgress(index / raster.inside.length);
    return isConnected(task, index) ? chart.distance(origin, chart.locate(raster.centerOf(cell))) : Infinity;
  });
  const floor = Math.min(space.tolerance, space.metric.defaultTolerance) * largestOf(values);
  return { values, error: Math.max(floor, SAFETY * spotCheck(task, values)) };
}

export function searchedValues(task: Task): Values {
  const { space, source, raster, tolerance, onProgress } = task;
  const plan = planOf(space, source, raster);
  const count = new Mesh(plan, COARSEST_SPACING).nodes.x.length;
  let spacing = clamp(2 * COARSEST_SPACING * Math.sqrt(count / USUAL_NODES), 0.08, COARSEST_SPACING);
  let coarse = march(new Mesh(plan, spacing), raster, (share) => onProgress(share / 4));
  for (let left = 0.75; ; left /= 4) {
    spacing /= 2;
    const mesh = new Mesh(plan, spacing);
    const values = march(mesh, raster, (share) => onProgress(1 - left + 0.75 * left * share));
    let error = SAFETY * spotCheck(task, values);
    for (const [index, value] of values.entries()) {
      if (value === Infinity && isConnected(task, index))
        values[index] = space.curve(source, raster.centerOf(raster.inside[index])).distance;
      else if (value < Infinity) error = Math.max(error, Math.abs(value - coarse[index]));
    }
    if (!tolerance || error <= tolerance * largestOf(values)) return { values, error };
    if (4 * mesh.nodes.x.length > MOST_NODES)
      throw new SolveError("tolerance-not-met", "the field misses the tolerance.");
    coarse = values;
  }
}

function spotCheck({ space, source, raster }: Task, values: Float64Array): number {
  let worst = 0;
  const count = Math.min(values.length, clamp(20_000 / boundaryOf(space.domain).siteCount, 4, 32));
  for (let check = 0; check < count; check++) {
    const index = Math.floor(((check * 0.618034) % 1) * values.length);
    if (values[index] === Infinity) continue;
    worst = Math.max(
      worst,
      Math.abs(values[index] - space.curve(source, raster.centerOf(raster.inside[index])).distance),
    );
  }
  return worst;
}

function isConnected({ space: { domain }, source, raster }: Task, index: number): boolean {
  const reach = [...raster.box] as const;
  return regionOf(domain, raster.centerOf(raster.inside[index]), reach) === regionOf(domain, source, reach);
}

function largestOf(values: Float64Array): number {
  return values.reduce((most, value) => (value < Infinity ? Math.max(most, value) : most), 0);
}
