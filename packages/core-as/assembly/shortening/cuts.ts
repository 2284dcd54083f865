// Along a vertex's normal the weight is the greatest of a few smooth functions, one for each site. Each is replaced by
// its tangent, a cut, and they share one second derivative. Keeping the kinks lets a vertex rest exactly on them.
import { MOST_CUTS, NO_SITE, SITES_KEPT, Vertex } from "./chain";
import { awayX, awayY, levelCurvature, siteDistance } from "./contact";
import { DIFFERENCE_STEP, isCustom, penalty, penaltyPerClearance, weightAt } from "./weight";

const ROUNDING: f64 = 4e-15;
/** Cuts whose slopes differ by less than this, relative to w / d, are one: two sides share a corner. */
const SAME_SLOPE: f64 = 1e-9;
/** A weight's scale is never taken to be less than this share of the clearance, so a jump cannot stall the mesh. */
const FINEST_SCALE: f64 = 1e-3;

// Each cut is a pair of f64: its height above the weight at the vertex, and its slope.
const cuts = memory.data(16 * MOST_CUTS, 16);
let cutCount = 0;

/** What `findCuts` leaves behind: the first two derivatives of the penalised weight along the normal. */
export let leadingSlope: f64 = 0;
export let secondDerivative: f64 = 0;

function heightOf(cut: i32): f64 {
  return load<f64>(cuts + (cut << 4));
}

function slopeOf(cut: i32): f64 {
  return load<f64>(cuts + (cut << 4), 8);
}

function addCut(height: f64, slope: f64): void {
  v128.store(cuts + (cutCount++ << 4), f64x2(height, slope));
}

/** Sets the vertex's `slope`, and `secondDerivative` as if the nearest site were straight. `rate` is ∂d/∂n. */
function differentiate(vertex: Vertex, rate: f64, longest: f64): void {
  const d = vertex.clearance;
  const w = vertex.weight;
  if (!isCustom) {
    vertex.slope = vertex.weightPerClearance * rate;
    secondDerivative = -2 * w * vertex.slope * rate;
    return;
  }
  const step = DIFFERENCE_STEP * min(d, vertex.room);
  const dx = step * vertex.normalX;
  const dy = step * vertex.normalY;
  const left = weightAt(vertex.x + dx, vertex.y + dy, d + step * rate);
  const right = weightAt(vertex.x - dx, vertex.y - dy, d - step * rate);
  const bow = left - 2 * w + right;
  vertex.slope = abs(left - right) > ROUNDING * w ? (left - right) / (2 * step) : 0;
  secondDerivative = abs(bow) > ROUNDING * w ? bow / (step * step) : 0;
  // Rounded coordinates make the second difference too noisy to tell a scale below the clearance's from.
  const bowScale = max(sqrt((2 * w) / abs(secondDerivative)), min(d, longest));
  vertex.scale = min(longest, max(min(w / abs(vertex.slope), bowScale), FINEST_SCALE * min(d, longest)));
}

/** Collects the cuts at a vertex whose normal is set. No scale is taken to be greater than `longest`. */
export function findCuts(vertex: Vertex, longest: f64): void {
  const w = vertex.weight;
  const d = vertex.clearance;
  const margin = vertex.margin;
  const perClearance = vertex.weightPerClearance;
  const nearest = siteDistance(vertex.site(0), vertex);
  const rate = awayX * vertex.normalX + awayY * vertex.normalY;
  const rateChange = levelCurvature * (1 - rate * rate);
  differentiate(vertex, rate, longest);
  secondDerivative += perClearance * rateChange;
  leadingSlope = vertex.slope;
  if (d < 0.9 * margin) {
    const steep = w * penaltyPerClearance(d, margin);
    leadingSlope = penalty(d, margin) * vertex.slope + steep * rate;
    secondDerivative = penalty(d, margin) * secondDerivative + steep * (rateChange - (3 * rate * rate) / d);
  }

  cutCount = 0;
  let marginCuts = d < 2 * margin ? 2 : 0;
  for (let slot = 0; slot < SITES_KEPT && vertex.site(slot) !== NO_SITE; slot++) {
    const farther = slot === 0 ? 0 : siteDistance(vertex.site(slot), vertex) - nearest;
    if (farther > d) continue;
    const otherRate = awayX * vertex.normalX + awayY * vertex.normalY;
    if (slot > 0 && abs(otherRate - rate) < SAME_SLOPE) continue;
    const slope = vertex.slope + perClearance * (otherRate - rate);
    // A weight that grows with d is the least of its functions, and no curve rests on such a kink.
    if (slot === 0 || perClearance < 0) addCut(perClearance * farther, slope);
    if (marginCuts-- <= 0) continue;
    const factor = penalty(d + farther, margin);
    addCut(w * (factor - 1), max(1, factor) * slope + w * penaltyPerClearance(d + farther, margin) * otherRate);
  }
}

/** Stores the upper envelope of the cuts over moves of at most `reach`, times `mass`, as the vertex's knots and forces. */
export function storeEnvelope(vertex: Vertex, reach: f64, mass: f64): void {
  let top = 0;
  for (let cut = 1; cut < cutCount; cut++) {
    if (heightOf(cut) - reach * slopeOf(cut) > heightOf(top) - reach * slopeOf(top)) top = cut;
  }
  let count = 0;
  let from = -reach;
  while (top >= 0) {
    vertex.setKnot(count, from);
    vertex.setForce(count++, mass * slopeOf(top));
    let successor = -1;
    let until = reach;
    for (let cut = 0; cut < cutCount; cut++) {
      // Written so that NaN ends the loop: the slopes must rise, or there would be more knots than a vertex holds.
      if (!(slopeOf(cut) > slopeOf(top))) continue;
      const crossing = (heightOf(top) - heightOf(cut)) / (slopeOf(cut) - slopeOf(top));
      if (crossing >= until) continue;
      until = crossing;
      successor = cut;
    }
    from = max(from, until);
    top = successor;
  }
  vertex.setKnot(count, reach);
  vertex.cutCount = count;
}
