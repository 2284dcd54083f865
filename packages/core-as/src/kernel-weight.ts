import type { Point } from "./point.js";

/** What the enclosure of a formula tells about its features that samples would step over. */
export interface ThinFeatures {
  /** As `callUnresolved` in assembly/shortening/resolution.ts. */
  unresolved(x: number, y: number, ux: number, uy: number, aside: number, least: number, most: number): number;
  /** The cost of a segment that meets one, and NaN for any other. Between two points of a floor it follows the valley. */
  cost(ax: number, ay: number, aClearance: number, bx: number, by: number, bClearance: number, onFloor: number): number;
  /** True if a square has none. */
  isPlain(x: number, y: number, clearance: number, half: number): boolean;
  /** The lowest point of a thin valley in a square, if there is one. */
  floorIn(x: number, y: number, clearance: number, half: number): Point | undefined;
}

/** A metric other than 1/d, as the kernels see it. */
export interface KernelWeight {
  /** The length of the unit vector (ux, uy) at (x, y), whose clearance is d. It must be positive and finite, or throw. */
  readonly at: (x: number, y: number, d: number, ux: number, uy: number) => number;
  readonly isAnisotropic: boolean;
  /** Set if it is known to change only as the clearance does, and as smoothly as a power of that. */
  readonly isPlain?: boolean;
  /** Samples are at most this far apart. */
  readonly finestFeature: number;
  /** The relative error of its values, if that is more than a few ulps. */
  readonly rounding?: number;
  readonly features?: ThinFeatures;
}
