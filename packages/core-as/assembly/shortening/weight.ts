import { Vertex } from "./chain";
import { locate, roomFromCorners } from "./contact";

/** The caller's weight. The loader has checked what it returns. */
declare function callWeight(x: f64, y: f64, clearance: f64): f64;

/** The step of the difference quotients, as a share of the clearance. */
export const DIFFERENCE_STEP: f64 = 2e-4;

/** False for the quasihyperbolic weight 1/d. */
export let isCustom: bool = false;

export function useCustomWeight(custom: bool): void {
  isCustom = custom;
}

export function weightAt(x: f64, y: f64, clearance: f64): f64 {
  return isCustom ? callWeight(x, y, clearance) : 1 / clearance;
}

/** (margin / d)² within the margin, continued by its tangent outside. The weight is multiplied by it where it is over 1. */
export function penalty(clearance: f64, margin: f64): f64 {
  const depth = clearance / margin;
  return depth < 1 ? 1 / (depth * depth) : 3 - 2 * depth;
}

export function penaltyPerClearance(clearance: f64, margin: f64): f64 {
  const depth = min(1, clearance / margin);
  return -2 / (margin * depth * depth * depth);
}

export function penalisedWeight(vertex: Vertex): f64 {
  return vertex.clearance < vertex.margin ? vertex.weight * penalty(vertex.clearance, vertex.margin) : vertex.weight;
}

/** Brings all that depends on a vertex's position up to date. */
export function evaluate(vertex: Vertex): void {
  locate(vertex);
  const d = vertex.clearance;
  vertex.weight = weightAt(vertex.x, vertex.y, d);
  if (!isCustom) {
    vertex.weightPerClearance = -vertex.weight * vertex.weight;
    vertex.scale = vertex.room = d;
    return;
  }
  const step = DIFFERENCE_STEP * d;
  const rise = callWeight(vertex.x, vertex.y, d + step) - callWeight(vertex.x, vertex.y, d - step);
  vertex.weightPerClearance = rise / (2 * step);
  const steepness = abs(vertex.weightPerClearance) / vertex.weight;
  const smooth = min(vertex.scale, max(1 / steepness, 0.125 * d));
  vertex.room = smooth <= d ? smooth : roomFromCorners(vertex, smooth);
}
