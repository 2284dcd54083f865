// Newton's method for the energy Σ |edge| (w₀ + w₁) / 2, with each vertex moving along its way.
import { norm } from "../boundary/accurate";
import { confinedWeight, guessState, predictedGain, solveMoves } from "./active-set";
import { deltaX, deltaY, lastVertex, Vertex, vertexAt } from "./chain";
import { findCuts, leadingSlope, secondDerivative, storeEnvelope } from "./cuts";
import { chooseWays, isGrazing, planShifts, slideDamping } from "./refraction";
import { addTensorHalf } from "./tensor-edge";
import { evaluate, isAnisotropic, isCustom, penaltyOf, weightTowards } from "./weight";

/** The most by which a curve is pushed off a saddle, as a share of its length. */
const NUDGE: f64 = 0.03;
const CONFINED_FACTOR: f64 = 10;
const LEAST_TRUST: f64 = 1e-4;

export let totalEnergy: f64 = 0;
export let totalLength: f64 = 0;
let trust: f64 = 1;
/** The trust of the other kind of step. */
let otherTrust: f64 = 1;

export function restoreTrust(): void {
  trust = otherTrust = 1;
}

export function hasStalled(): bool {
  return trust < LEAST_TRUST;
}

function penalisedWeight(vertex: Vertex, edge: Vertex): f64 {
  return penaltyOf(vertex) * weightTowards(vertex, edge.edgeX, edge.edgeY);
}

/** Brings the edges and the curvatures up to date. Returns the change of energy, summed edge by edge to keep its digits. */
export function updateEdges(): f64 {
  const first = vertexAt(0);
  const last = lastVertex();
  let change: f64 = 0;
  totalEnergy = totalLength = 0;
  for (let vertex = first; vertex !== last; vertex = vertex.next) {
    const dx = deltaX(vertex, vertex.next);
    const dy = deltaY(vertex, vertex.next);
    vertex.length = norm(dx, dy);
    vertex.edgeX = dx / vertex.length;
    vertex.edgeY = dy / vertex.length;
    const energy = 0.5 * vertex.length * (penalisedWeight(vertex, vertex) + penalisedWeight(vertex.next, vertex));
    change += energy - vertex.energy;
    vertex.energy = energy;
    totalEnergy += energy;
    totalLength += vertex.length;
    setNormal(vertex, vertex === first ? vertex : vertex.previous, vertex);
  }
  setNormal(last, last.previous, last.previous);
  return change;
}

/** The normal bisects the two edges. The curvature is 2 sin(θ/2) over their mean length. */
function setNormal(vertex: Vertex, before: Vertex, after: Vertex): void {
  const sumX = before.edgeX + after.edgeX;
  const sumY = before.edgeY + after.edgeY;
  const size = sqrt(sumX * sumX + sumY * sumY);
  vertex.normalX = size > 1e-6 ? -sumY / size : after.edgeX;
  vertex.normalY = size > 1e-6 ? sumX / size : after.edgeY;
  const turn = (after.edgeX - before.edgeX) * vertex.normalX + (after.edgeY - before.edgeY) * vertex.normalY;
  vertex.bend = (2 * turn) / (before.length + after.length);
  vertex.weight = weightTowards(vertex, vertex.normalY, -vertex.normalX);
}

function along(vertex: Vertex, edge: Vertex): f64 {
  return vertex.wayX * edge.edgeX + vertex.wayY * edge.edgeY;
}

function across(vertex: Vertex, edge: Vertex): f64 {
  return vertex.wayY * edge.edgeX - vertex.wayX * edge.edgeY;
}

/** Adds the derivatives of an edge's energy, other than the weights' own, to the rows of its two ends. */
function addEdge(start: Vertex, startSlope: f64, endSlope: f64): void {
  const end = start.next;
  const damping = (slideDamping(start) * start.energy) / (start.length * start.length);
  start.diagonal += damping;
  end.diagonal += damping;
  start.coupling = -damping;
  if (isAnisotropic) {
    addTensorHalf(start, start, end, startSlope);
    addTensorHalf(start, end, start, endSlope);
    return;
  }
  const meanWeight = start.energy / start.length;
  const stiffness = meanWeight / start.length;
  const startAlong = along(start, start);
  const endAlong = along(end, start);
  const startAcross = across(start, start);
  const endAcross = across(end, start);
  start.gradient -= meanWeight * startAlong;
  end.gradient += meanWeight * endAlong;
  start.diagonal += stiffness * startAcross * startAcross - startSlope * startAlong;
  end.diagonal += stiffness * endAcross * endAcross + endSlope * endAlong;
  start.diagonal -= meanWeight * (start.wayBendX * start.edgeX + start.wayBendY * start.edgeY);
  end.diagonal += meanWeight * (end.wayBendX * start.edgeX + end.wayBendY * start.edgeY);
  start.coupling += 0.5 * (startSlope * endAlong - endSlope * startAlong) - stiffness * startAcross * endAcross;
}

function buildModel(steepOnly: bool): void {
  const first = vertexAt(0);
  const last = lastVertex();
  let previousSlope: f64 = 0;
  chooseWays(isCustom, steepOnly, totalLength);
  for (let vertex = first; vertex !== last.next; vertex = vertex.next) {
    const mass = vertex === first || vertex === last ? 0 : 0.5 * (vertex.previous.length + vertex.length);
    findCuts(vertex, totalLength);
    storeEnvelope(vertex, trust * vertex.reach, mass);
    guessState(vertex);
    vertex.gradient = 0;
    vertex.diagonal = mass * secondDerivative;
    if (vertex !== first) addEdge(vertex.previous, previousSlope, leadingSlope);
    previousSlope = leadingSlope;
  }
  for (let vertex = first.next; vertex !== last && isCustom; vertex = vertex.next) {
    const force = (2 * vertex.gradient) / (vertex.previous.length + vertex.length) + vertex.slope;
    vertex.load = abs(force / (vertex.wayX * vertex.normalX + vertex.wayY * vertex.normalY));
  }
}

/** Moves the vertices by `sign` times their shifts. */
function applyShifts(sign: f64): f64 {
  const last = lastVertex();
  for (let vertex = vertexAt(1); vertex !== last; vertex = vertex.next) {
    if (abs(vertex.shiftX) + abs(vertex.shiftY) <= f64.EPSILON * min(vertex.length, vertex.clearance)) continue;
    vertex.shift(sign * vertex.shiftX, sign * vertex.shiftY);
    evaluate(vertex);
  }
  return updateEdges();
}

/**
 * In a layer so thin and dear that the rounding of its stiffness outweighs the rest of the curve, the model cannot tell
 * what a slide would gain. The force F on the layer can: it is at most F² times the compliance.
 */
function gainBelowRounding(): f64 {
  const last = lastVertex();
  const compliance = totalLength / min(vertexAt(0).weight, last.weight);
  let gain: f64 = 0;
  let force: f64 = 0;
  let isLost = false;
  for (let vertex = vertexAt(1); vertex !== last; vertex = vertex.next) {
    if (!vertex.slides) continue;
    force += vertex.gradient + 0.5 * (vertex.previous.length + vertex.length) * vertex.slope;
    isLost = isLost || f64.EPSILON * vertex.diagonal * compliance > 0.05;
    if (vertex.next.slides) continue;
    if (isLost) gain += force * (force * compliance);
    force = 0;
    isLost = false;
  }
  return gain;
}

/**
 * Returns what the energy may yet lose, and takes a step if that is more than `goal`. A step that fails is taken back,
 * but the sites that it met are remembered.
 */
export function newtonStep(goal: f64): f64 {
  buildModel(false);
  const settled = solveMoves();
  const gain = predictedGain();
  const hidden = isCustom ? gainBelowRounding() : 0;
  // Beside a wall the moves are tiny, and so is their gain, however far the curve has to go. Only where the weight
  // has died away is there nothing to gain.
  const isConfined = confinedWeight * totalLength > goal;
  const remaining = hidden + (isConfined ? max((CONFINED_FACTOR * abs(gain)) / trust, 2 * goal) : abs(gain));
  if (remaining <= goal && (settled || gain > 0)) return remaining;
  tryMoves();
  return remaining;
}

function tryMoves(): void {
  const isPlanned = planShifts();
  if (isPlanned && applyShifts(1) <= 4 * f64.EPSILON * totalEnergy) {
    trust = min(1, 2 * trust);
  } else {
    if (isPlanned) applyShifts(-1);
    trust *= 0.4;
  }
}

/**
 * Where the last step found the curve grazing an interface, takes one in which those vertices move along their normals.
 * Returns what it expected to gain.
 */
export function grazingStep(): f64 {
  if (!isGrazing) return 0;
  const slideTrust = trust;
  trust = max(otherTrust, LEAST_TRUST);
  buildModel(true);
  solveMoves();
  const gain = abs(predictedGain());
  tryMoves();
  otherTrust = trust;
  trust = slideTrust;
  return gain;
}

/**
 * A curve straight over a hill is stationary, but not shortest: a Jacobi field along it comes back to zero. Moves the
 * curve along that field if there is one, and returns whether there was.
 */
export function leaveSaddle(): bool {
  restoreTrust();
  buildModel(false);
  const last = lastVertex();
  for (let vertex = vertexAt(0); vertex !== last.next; vertex = vertex.next) vertex.move = 0;
  let from = vertexAt(1);
  for (let vertex = from; vertex !== last; vertex = vertex.next) {
    if (vertex.pinned) {
      for (; from !== vertex.next; from = from.next) from.move = 0;
      continue;
    }
    if (vertex === from) vertex.move = 1;
    const before = vertex.previous;
    const following = -(vertex.diagonal * vertex.move + before.coupling * before.move) / vertex.coupling;
    if (following < 0) return moveAsFarAsTrusted(from, vertex.next);
    vertex.next.move = following;
  }
  return false;
}

function moveAsFarAsTrusted(from: Vertex, until: Vertex): bool {
  let scale: f64 = Infinity;
  for (let vertex = from; vertex !== until; vertex = vertex.next) {
    scale = min(scale, min(vertex.knot(vertex.cutCount), NUDGE * totalLength) / vertex.move);
  }
  for (let vertex = from; vertex !== until; vertex = vertex.next) vertex.move *= scale;
  if (!planShifts()) return false;
  applyShifts(1);
  return true;
}
