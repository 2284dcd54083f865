// Under a tensor G, each end of an edge e gives half of √(eᵀG e) to its energy.
import { Vertex } from "./chain";
import { penaltyOf, tensorOf, tensorSlopeOf } from "./weight";

/**
 * Adds the derivatives of one end's half to the rows of both ends, less what the cuts hold: the slope of the weight
 * along the vertex's own tangent. `leadingSlope` is that slope with the penalty.
 */
export function addTensorHalf(edge: Vertex, own: Vertex, other: Vertex, leadingSlope: f64): void {
  const tensor = tensorOf(own);
  const change = tensorSlopeOf(own);
  const ux = edge.edgeX;
  const uy = edge.edgeY;
  const sign: f64 = own === edge ? -1 : 1;
  const half = 0.5 * penaltyOf(own);
  const halfSlope = (0.5 * leadingSlope - half * own.slope) / own.weight;
  const weight = tensor.lengthOf(ux, uy);
  const slope = (0.5 * change.product(ux, uy, ux, uy)) / weight;
  // The momentum G u / weight along each end's way, and its derivative as the own end moves.
  const ownPull = tensor.product(ux, uy, own.wayX, own.wayY) / weight;
  const otherPull = tensor.product(ux, uy, other.wayX, other.wayY) / weight;
  const ownPullSlope = (change.product(ux, uy, own.wayX, own.wayY) - ownPull * slope) / weight;
  const otherPullSlope = (change.product(ux, uy, other.wayX, other.wayY) - otherPull * slope) / weight;
  const stiffness = (half * stiffnessOf(own, ux, uy)) / edge.length;
  const ownAcross = own.wayY * ux - own.wayX * uy;
  const otherAcross = other.wayY * ux - other.wayX * uy;
  const ownBend = tensor.product(ux, uy, own.wayBendX, own.wayBendY) / weight;
  const otherBend = tensor.product(ux, uy, other.wayBendX, other.wayBendY) / weight;

  own.gradient += half * (sign * ownPull + edge.length * (slope - own.slope));
  other.gradient -= half * sign * otherPull;
  own.diagonal +=
    stiffness * ownAcross * ownAcross + sign * (half * (2 * ownPullSlope + ownBend) + 2 * halfSlope * ownPull);
  other.diagonal += stiffness * otherAcross * otherAcross - sign * half * otherBend;
  edge.coupling -= stiffness * ownAcross * otherAcross + sign * (half * otherPullSlope + halfSlope * otherPull);
}

/** det G / w³: turning the unit vector u by θ adds θ²/2 times this to its length, beyond the linear part. */
export function stiffnessOf(vertex: Vertex, ux: f64, uy: f64): f64 {
  const tensor = tensorOf(vertex);
  const square = tensor.product(ux, uy, ux, uy);
  return sqrt(square) * ((tensor.e / square) * (tensor.g / square) - (tensor.f / square) * (tensor.f / square));
}
