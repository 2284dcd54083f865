import { boundaryOf } from "../../domain/boundary.js";
import { boxOf, joinBoxes } from "../../domain/box.js";
import { shapeOf } from "../../domain/domain.js";
import { regionOf } from "../../domain/regions.js";
import { SolveError } from "../../errors.js";
import { clamp } from "../../numerics/scalars.js";
import type { Point } from "../../point.js";
import type { Space } from "../space.js";
import type { Raster } from "./raster.js";

/** A distance for each cell in the domain, in the order of `Raster.inside`. */
export interface Values {
  readonly values: Float64Array;
  readonly error: number;
}

export interface FieldRequest {
  /** As a share of the largest value. Infinity takes the first result. */
  readonly tolerance: number;
  onProgress(fraction: number): void;
}

const PROGRESS_STRIDE = 2048;
/** Sites times checks: each check is a whole geodesic, which costs more on a long coast. */
const CHECK_EFFORT = 20_000;
const LEAST_CHECKS = 6;
const MOST_CHECKS = 48;

/** A field that is being computed. */
export class FieldTask {
  constructor(
    readonly space: Space,
    readonly source: Point,
    readonly raster: Raster,
  ) {}

  pointOf(index: number): Point {
    return this.raster.centerOf(this.raster.inside[index]);
  }

  fill(valueAt: (point: Point) => number, onProgress: (fraction: number) => void): Float64Array {
    const { length } = this.raster.inside;
    return new Float64Array(length).map((_, index) => {
      if (index % PROGRESS_STRIDE === 0) onProgress(index / length);
      return valueAt(this.pointOf(index));
    });
  }

  reaches(point: Point): boolean {
    const { domain } = this.space;
    if (shapeOf(domain).isConnected) return true;
    const reach = joinBoxes(this.raster.box, boxOf([this.source]));
    return regionOf(domain, point, reach) === regionOf(domain, this.source, reach);
  }

  /** The worst error that solving for a few cells shows: the farthest, and others spread over the field. */
  spotCheck(values: Float64Array): number {
    const reached = [...values.keys()].filter((index) => values[index] < Infinity);
    const checks = clamp(CHECK_EFFORT / boundaryOf(this.space.domain).siteCount, LEAST_CHECKS, MOST_CHECKS);
    let worst = 0;
    for (let check = 0; check < Math.min(checks, reached.length); check++) {
      const spread = reached[Math.floor(((check * 0.618034) % 1) * reached.length)];
      const index = check === 0 ? values.indexOf(largestOf(values)) : spread;
      const { distance, error } = this.space.curve(this.source, this.pointOf(index));
      worst = Math.max(worst, Math.abs(values[index] - distance) + error);
    }
    return worst;
  }
}

export function largestOf(values: Float64Array): number {
  return values.reduce((most, value) => (value < Infinity ? Math.max(most, value) : most), 0);
}

export function toleranceMissed(reached: number, tolerance: number): SolveError {
  const fault = `the field is known to ${reached.toExponential(1)} of its largest value, and cannot be refined to ${tolerance}`;
  return new SolveError("tolerance-not-met", `${fault}. Ask for a looser tolerance.`);
}
