import { boxOf, joinBoxes } from "../../domain/box.js";
import { shapeOf } from "../../domain/domain.js";
import { regionOf } from "../../domain/regions.js";
import { SolveError } from "../../errors.js";
import { areJoined } from "../../margin/closed-gaps.js";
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
/** Each check is a whole geodesic. */
const CHECKS = 12;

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

  fill(valueAt: (cell: number) => number, onProgress: (fraction: number) => void): Float64Array {
    const { inside } = this.raster;
    return new Float64Array(inside.length).map((_, index) => {
      if (index % PROGRESS_STRIDE === 0) onProgress(index / inside.length);
      return valueAt(inside[index]);
    });
  }

  reaches(point: Point): boolean {
    const { domain, margin } = this.space;
    const reach = joinBoxes(this.raster.box, boxOf([this.source]));
    const isInPart =
      shapeOf(domain).isConnected || regionOf(domain, point, reach) === regionOf(domain, this.source, reach);
    return isInPart && areJoined(domain, this.source, point, margin);
  }

  /** The worst error that solving for a few cells shows: the farthest, and others spread over the field. */
  spotCheck(values: Float64Array): number {
    let worst = 0;
    for (let tries = 0, checks = 0; tries < values.length && checks < CHECKS; tries++) {
      const index = tries ? Math.floor(((tries * 0.618034) % 1) * values.length) : values.indexOf(largestOf(values));
      if (!(values[index] < Infinity)) continue;
      checks++;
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
