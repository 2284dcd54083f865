import { Vertex } from "./chain";
import { locate, roomFromCorners } from "./contact";

/** The caller's length of the unit vector (ux, uy) at a point. The loader has checked what it returns. */
declare function callWeight(x: f64, y: f64, clearance: f64, ux: f64, uy: f64): f64;

/** The step of the difference quotients, as a share of the clearance. */
export const DIFFERENCE_STEP: f64 = 2e-4;

/** False for the quasihyperbolic weight 1/d. */
export let isCustom: bool = false;
/** True for a tensor, whose weight depends on the direction. */
export let isAnisotropic: bool = false;
/** False if it is known to change only as the clearance does, and as smoothly as a power of that. */
export let hasFeatures: bool = false;

/** The relative error of the weight's values. */
export let weightRounding: f64 = 0;

export function useWeight(custom: bool, anisotropic: bool, plain: bool, rounding: f64): void {
  hasFeatures = !plain;
  weightRounding = rounding;
  isCustom = custom;
  isAnisotropic = anisotropic;
}

/** The weight in the direction of the unit vector (ux, uy). */
export function weightAt(x: f64, y: f64, clearance: f64, ux: f64, uy: f64): f64 {
  return isCustom ? callWeight(x, y, clearance, ux, uy) : 1 / clearance;
}

/** The quadratic form E x² + 2F x y + G y². */
@unmanaged
export class Tensor {
  e: f64;
  f: f64;
  g: f64;

  product(ax: f64, ay: f64, bx: f64, by: f64): f64 {
    return this.e * ax * bx + this.f * (ax * by + ay * bx) + this.g * ay * by;
  }

  lengthOf(x: f64, y: f64): f64 {
    return sqrt(this.product(x, y, x, y));
  }

  /** Becomes the caller's tensor at a point, which three directions determine. */
  sample(x: f64, y: f64, clearance: f64): void {
    const alongX = callWeight(x, y, clearance, 1, 0);
    const alongY = callWeight(x, y, clearance, 0, 1);
    const between = callWeight(x, y, clearance, Math.SQRT1_2, Math.SQRT1_2);
    this.e = alongX * alongX;
    this.g = alongY * alongY;
    this.f = between * between - 0.5 * (this.e + this.g);
  }
}

export function tensorOf(vertex: Vertex): Tensor {
  return changetype<Tensor>(changetype<usize>(vertex) + offsetof<Vertex>("tensorE"));
}

/** The tensor's derivative along the vertex's way. */
export function tensorSlopeOf(vertex: Vertex): Tensor {
  return changetype<Tensor>(changetype<usize>(vertex) + offsetof<Vertex>("tensorSlopeE"));
}

/** A vertex's weight in the direction of a unit vector. */
export function weightTowards(vertex: Vertex, ux: f64, uy: f64): f64 {
  return isAnisotropic ? tensorOf(vertex).lengthOf(ux, uy) : vertex.weight;
}

/** The weight at a point, as a mean over the directions. */
export function levelAt(x: f64, y: f64, clearance: f64): f64 {
  const alongX = weightAt(x, y, clearance, 1, 0);
  if (!isAnisotropic) return alongX;
  const alongY = weightAt(x, y, clearance, 0, 1);
  return sqrt(0.5 * (alongX * alongX + alongY * alongY));
}

export function levelOf(vertex: Vertex): f64 {
  return isAnisotropic ? sqrt(0.5 * (vertex.tensorE + vertex.tensorG)) : vertex.weight;
}

/** (barrier / d)² within the barrier, continued by its tangent outside. The weight is multiplied by it where it is over 1. */
export function penalty(clearance: f64, barrier: f64): f64 {
  const depth = clearance / barrier;
  return depth < 1 ? 1 / (depth * depth) : 3 - 2 * depth;
}

export function penaltyPerClearance(clearance: f64, barrier: f64): f64 {
  const depth = min(1, clearance / barrier);
  return -2 / (barrier * depth * depth * depth);
}

export function penaltyOf(vertex: Vertex): f64 {
  return vertex.clearance < vertex.barrier ? penalty(vertex.clearance, vertex.barrier) : 1;
}

/** Brings all that depends on a vertex's position up to date. */
export function evaluate(vertex: Vertex): void {
  locate(vertex);
  const d = vertex.clearance;
  const ux = vertex.normalY;
  const uy = -vertex.normalX;
  vertex.weight = weightAt(vertex.x, vertex.y, d, ux, uy);
  if (!isCustom) {
    vertex.weightPerClearance = -vertex.weight * vertex.weight;
    vertex.scale = vertex.room = d;
    return;
  }
  if (isAnisotropic) tensorOf(vertex).sample(vertex.x, vertex.y, d);
  const step = DIFFERENCE_STEP * min(d, vertex.grain);
  const above = callWeight(vertex.x, vertex.y, d + step, ux, uy);
  const below = callWeight(vertex.x, vertex.y, d - step, ux, uy);
  const bow = above - 2 * vertex.weight + below;
  vertex.weightPerClearance = (above - below) / (2 * step);
  vertex.weightBow = abs(bow) > weightRounding * vertex.weight ? bow / step / step : 0;
  const steepness = abs(vertex.weightPerClearance) / vertex.weight;
  const smooth = min(vertex.scale, max(1 / steepness, 0.125 * d));
  vertex.room = smooth <= d ? smooth : roomFromCorners(vertex, smooth);
}
