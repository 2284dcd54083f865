// Estimates, edge by edge, of how much longer the curve is than the geodesic. They choose the edges to split.
import { flattening, moveSpareTo, selectArc } from "./arc";
import { lastVertex, spare, Vertex, vertexAt, vertexCount } from "./chain";
import { awayX, awayY, locate, margin, siteDistance } from "./contact";
import { intrusionDepth } from "./intrusion";
import { splitMarked } from "./mesh";
import { totalLength } from "./newton";
import { recessDepth } from "./recess";
import { stiffnessOf } from "./tensor-edge";
import { isAnisotropic, isCustom, weightAt, weightTowards } from "./weight";

// Generous constants for the terms of `edgeDefect`.
const JUMP: f64 = 0.25;
const SMOOTH: f64 = 0.02;
const OFF_AXIS: f64 = 0.03;
const UNSEEN: f64 = 0.1;
/** Neighbouring edges differ in length by at most about this factor. */
const GRADING: f64 = 2.5;

let totalDefect: f64 = 0;

/** At the two ends the polyline has no curvature, so that of the geodesic equation, ∂ₙ log w, stands in, or for a tensor the next vertex's. */
function bendAt(vertex: Vertex): f64 {
  if (vertex !== vertexAt(0) && vertex !== lastVertex()) return vertex.bend;
  if (!isAnisotropic) return vertex.slope / vertex.weight;
  return vertex === vertexAt(0) ? vertex.next.bend : vertex.previous.bend;
}

function bendRate(edge: Vertex): f64 {
  return (bendAt(edge.next) - bendAt(edge)) / edge.length;
}

/** The part of the change of curvature along an edge that its neighbours do not lead one to expect. */
function curvatureJump(edge: Vertex): f64 {
  const isFirst = edge === vertexAt(0);
  const isLast = edge.next === lastVertex();
  const before = bendRate(isFirst ? edge.next : edge.previous);
  const after = bendRate(isLast ? edge.previous : edge.next);
  const expected = before * after <= 0 ? 0 : abs(before) < abs(after) ? before : after;
  return abs(bendRate(edge) - expected) * edge.length;
}

function rateAcross(edge: Vertex, site: i32): f64 {
  siteDistance(site, spare);
  return awayY * edge.edgeX - awayX * edge.edgeY;
}

/**
 * Where an edge crosses the medial axis, the jump in the clearance's derivative across the edge. A third site's cell
 * may lie between those of the two ends.
 */
function crossingJump(edge: Vertex): f64 {
  const end = edge.next;
  if (edge.site(0) === end.site(0) || (edge.pinned && end.pinned)) return 0;
  const startLead = siteDistance(end.site(0), edge) - edge.clearance;
  const endLead = siteDistance(edge.site(0), end) - end.clearance;
  selectArc(edge, true);
  moveSpareTo(startLead > 0 && endLead > 0 ? startLead / (startLead + endLead) : startLead > endLead ? 1 : 0);
  locate(spare);
  const before = rateAcross(edge, edge.site(0));
  const between = rateAcross(edge, spare.site(0));
  return abs(between - before) + abs(rateAcross(edge, end.site(0)) - between);
}

/** By what share the weight at the middle of an edge differs from the geometric mean of its ends' weights. */
function weightSurprise(edge: Vertex): f64 {
  selectArc(edge, true);
  moveSpareTo(0.5);
  locate(spare);
  const ux = edge.edgeX;
  const uy = edge.edgeY;
  const expected = sqrt(weightTowards(edge, ux, uy)) * sqrt(weightTowards(edge.next, ux, uy));
  return weightAt(spare.x, spare.y, spare.clearance, ux, uy) / expected - 1;
}

/** In a valley that is narrower than an edge is long, the share by which the arc's middle, at `spare`, is above the floor. */
function heightInValley(edge: Vertex): f64 {
  const end = edge.next;
  const convexity = min(edge.convexity, end.convexity);
  if (!edge.isInValley(edge.length) || !end.isInValley(edge.length)) return 0;
  const step = 0.01 * min(edge.reach, end.reach);
  const dx = -step * edge.edgeY;
  const dy = step * edge.edgeX;
  const rise = step * rateAcross(edge, spare.site(0));
  const left = weightAt(spare.x + dx, spare.y + dy, spare.clearance + rise, edge.edgeX, edge.edgeY);
  const right = weightAt(spare.x - dx, spare.y - dy, spare.clearance - rise, edge.edgeX, edge.edgeY);
  const force = (left - right) / (2 * step) - 0.5 * (edge.slope + end.slope);
  return (force * force) / (convexity * edge.weight);
}

function edgeDefect(edge: Vertex): f64 {
  const end = edge.next;
  const length = edge.length;
  // Near an interface, a misplaced turn is made up for within the distance to it.
  const grain = min(edge.grain, end.grain);
  const spacing = length / min(min(edge.room, end.room), isCustom ? min(totalLength, grain) : Infinity);
  const steepness = max(abs(edge.weightPerClearance) / edge.weight, abs(end.weightPerClearance) / end.weight);
  // Where the curvature jumps, the trapezoid rule misplaces a turn of up to this angle, which costs its square.
  const kink = max(curvatureJump(edge), crossingJump(edge) * steepness) * length;
  let share = (JUMP * kink * kink) / spacing;
  const drift = bendRate(edge) * length * length;
  const lag = max(abs(bendAt(edge)), abs(bendAt(end))) * length * spacing;
  share += SMOOTH * (drift * drift + lag * lag);
  // On the medial axis an offset costs in proportion to itself.
  if (edge.pinned || end.pinned) share += OFF_AXIS * kink * length * steepness;
  if (steepness > 0) {
    const depth = intrusionDepth(edge);
    share += 2 * depth * steepness * min(1, (3 * sqrt(depth * (edge.clearance + margin))) / length);
    // A curve that is held on the medial axis gains all of a recess. A free one is only turned by it.
    const recess = recessDepth(edge) * steepness;
    share += edge.pinned || end.pinned ? recess : (recess * recess) / spacing;
  }
  if (isCustom) {
    const surprise = weightSurprise(edge);
    // What the vertices do not see may turn the curve by that angle. At a jump that is not followed this never falls.
    share += (UNSEEN * surprise * surprise * max(length, min(min(edge.clearance, totalLength), grain))) / length;
    share += JUMP * flattening * flattening + heightInValley(edge);
    edge.misjudgedForce = edge.slides ? abs(surprise) * length * max(abs(edge.slope), abs(end.slope)) : 0;
  }
  if (isAnisotropic) share *= max(1, stiffnessOf(edge, edge.edgeX, edge.edgeY) / edge.weight);
  return share * 0.5 * length * (edge.weight + end.weight);
}

/** A misjudged force F along an interface moves the whole curve, and costs F² times its compliance ∫ ds / w. */
function addSlideDefects(): void {
  const last = lastVertex();
  let force: f64 = 0;
  let compliance: f64 = 0;
  for (let edge = vertexAt(0); edge !== last; edge = edge.next) {
    force += edge.misjudgedForce;
    compliance += edge.length / edge.weight;
  }
  for (let edge = vertexAt(0); edge !== last && force > 0; edge = edge.next) {
    const defect = edge.misjudgedForce * (force * compliance);
    edge.defect += defect;
    totalDefect += defect;
  }
}

/** Sets each edge's `defect`, and returns their sum. */
export function estimateDefects(): f64 {
  const last = lastVertex();
  totalDefect = 0;
  for (let edge = vertexAt(0); edge !== last; edge = edge.next) {
    edge.defect = edgeDefect(edge);
    totalDefect += edge.defect;
  }
  if (isCustom) addSlideDefects();
  return totalDefect;
}

function keepGraded(edge: Vertex, neighbour: Vertex): void {
  if (edge.length > GRADING * (neighbour.splits ? 0.5 : 1) * neighbour.length) edge.splits = true;
}

/** Splits the edges whose defects stand out. Returns false if there would be too many vertices. */
export function refine(): bool {
  const first = vertexAt(0);
  const last = lastVertex();
  const threshold = (0.5 * totalDefect) / vertexCount;
  for (let edge = first; edge !== last; edge = edge.next) {
    edge.splits = edge.defect >= threshold;
    if (edge !== first) keepGraded(edge, edge.previous);
  }
  let count = <i32>last.previous.splits;
  for (let edge = last.previous; edge !== first; edge = edge.previous) {
    keepGraded(edge.previous, edge);
    count += <i32>edge.previous.splits;
  }
  return splitMarked(count, true);
}
