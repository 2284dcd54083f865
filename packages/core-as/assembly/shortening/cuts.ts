// Along a vertex's way the weight is the greatest of a few smooth functions, one for each site. Each is replaced by
// its tangent, a cut, and they share one second derivative. Keeping the kinks lets a vertex rest exactly on them.
import { MOST_CUTS, NO_SITE, SITES_KEPT, Vertex } from "./chain";
import { awayX, awayY, levelCurvature, siteDistance } from "./contact";
import { interfaceOf, longestSlide } from "./refraction";
import { resolvedReach } from "./resolution";
import {
  DIFFERENCE_STEP,
  hasFeatures,
  isAnisotropic,
  isCustom,
  penalty,
  penaltyPerClearance,
  Tensor,
  tensorSlopeOf,
  weightAt,
  weightRounding,
} from "./weight";

/** The longest move as a share of the clearance. With edges within their room, no obstacle can be swept over. */
const LONGEST_MOVE: f64 = 0.35;
/** Beside a thin feature, a difference quotient takes this share of the reach. */
const STEP_IN_REACH: f64 = 2e-3;
/** Cuts whose slopes differ by less than this, relative to w / d, are one: two sides share a corner. */
const SAME_SLOPE: f64 = 1e-9;
/** A weight's scale is never taken to be less than this share of the clearance, so a jump cannot stall the mesh. */
const FINEST_SCALE: f64 = 1e-3;

// Each cut is a pair of f64: its height above the weight at the vertex, and its slope.
const cuts = memory.data(16 * MOST_CUTS, 16);
let cutCount = 0;
const behind = changetype<Tensor>(memory.data(<i32>offsetof<Tensor>(), 8));

/** What `findCuts` leaves behind: the first two derivatives of the penalised weight along the way. */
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

/** The weight after a move. It leaves the tensor there in `tensor`. The clearance follows its first two derivatives. */
function weightAfter(vertex: Vertex, move: f64, rate: f64, rateChange: f64, tensor: Tensor): f64 {
  const x = vertex.x + move * (vertex.wayX + 0.5 * move * vertex.wayBendX);
  const y = vertex.y + move * (vertex.wayY + 0.5 * move * vertex.wayBendY);
  const d = vertex.clearance + move * (rate + 0.5 * move * rateChange);
  if (!isAnisotropic) return weightAt(x, y, d, 1, 0);
  tensor.sample(x, y, d);
  return tensor.lengthOf(vertex.normalY, -vertex.normalX);
}

/** For a weight that may change with the position too, over lengths of about `size`. */
function differentiateBySamples(vertex: Vertex, rate: f64, rateChange: f64, size: f64): void {
  const d = vertex.clearance;
  const w = vertex.weight;
  const step = vertex.slides
    ? min(interfaceOf(vertex).probe, 0.01 * d)
    : min(DIFFERENCE_STEP * size, STEP_IN_REACH * vertex.reach);
  const ahead = tensorSlopeOf(vertex);
  const left = weightAfter(vertex, step, rate, rateChange, ahead);
  const right = weightAfter(vertex, -step, rate, rateChange, behind);
  if (isAnisotropic) {
    ahead.e = (ahead.e - behind.e) / (2 * step);
    ahead.f = (ahead.f - behind.f) / (2 * step);
    ahead.g = (ahead.g - behind.g) / (2 * step);
  }
  const bow = left - 2 * w + right;
  vertex.slope = abs(left - right) > weightRounding * w ? (left - right) / (2 * step) : 0;
  secondDerivative = vertex.convexity = abs(bow) > weightRounding * w ? bow / (step * step) : 0;
}

/** Sets the vertex's `reach` and `slope`, and `secondDerivative`. `rate` and `rateChange` are those of the clearance. */
function differentiate(vertex: Vertex, rate: f64, rateChange: f64, longest: f64): void {
  const d = vertex.clearance;
  const w = vertex.weight;
  if (!isCustom) {
    vertex.slope = vertex.weightPerClearance * rate;
    secondDerivative = -2 * w * vertex.slope * rate + vertex.weightPerClearance * rateChange;
    vertex.reach = LONGEST_MOVE * d;
    return;
  }
  const size = min(d, vertex.room);
  const most = LONGEST_MOVE * size;
  vertex.reach = vertex.slides ? min(LONGEST_MOVE * d, longestSlide(vertex)) : resolvedReach(vertex, most, rate);
  if (hasFeatures) differentiateBySamples(vertex, rate, rateChange, size);
  else {
    vertex.slope = vertex.weightPerClearance * rate;
    secondDerivative = vertex.convexity = vertex.weightBow * rate * rate + vertex.weightPerClearance * rateChange;
  }
  // Rounded coordinates make the second difference too noisy to tell a scale below the clearance's from.
  const bowScale = max(sqrt((2 * w) / abs(secondDerivative)), min(d, longest));
  vertex.scale = min(longest, max(min(w / abs(vertex.slope), bowScale), FINEST_SCALE * min(d, longest)));
}

/** Collects the cuts at a vertex whose way is set. No scale is taken to be greater than `longest`. */
export function findCuts(vertex: Vertex, longest: f64): void {
  const w = vertex.weight;
  const d = vertex.clearance;
  const barrier = vertex.barrier;
  const perClearance = vertex.weightPerClearance;
  const nearest = siteDistance(vertex.site(0), vertex);
  const rate = awayX * vertex.wayX + awayY * vertex.wayY;
  const rateChange = levelCurvature * (1 - rate * rate) + awayX * vertex.wayBendX + awayY * vertex.wayBendY;
  differentiate(vertex, rate, rateChange, longest);
  leadingSlope = vertex.slope;
  if (d < 0.9 * barrier) {
    const steep = w * penaltyPerClearance(d, barrier);
    leadingSlope = penalty(d, barrier) * vertex.slope + steep * rate;
    secondDerivative = penalty(d, barrier) * secondDerivative + steep * (rateChange - (3 * rate * rate) / d);
  }

  cutCount = 0;
  let barrierCuts = d < 2 * barrier ? 2 : 0;
  for (let slot = 0; slot < SITES_KEPT && vertex.site(slot) !== NO_SITE; slot++) {
    const farther = slot === 0 ? 0 : siteDistance(vertex.site(slot), vertex) - nearest;
    if (farther > d) continue;
    const otherRate = awayX * vertex.wayX + awayY * vertex.wayY;
    if (slot > 0 && abs(otherRate - rate) < SAME_SLOPE) continue;
    const slope = vertex.slope + perClearance * (otherRate - rate);
    // A weight that grows with d is the least of its functions, and no curve rests on such a kink.
    if (slot === 0 || perClearance < 0) addCut(perClearance * farther, slope);
    if (barrierCuts-- <= 0) continue;
    const factor = penalty(d + farther, barrier);
    addCut(w * (factor - 1), max(1, factor) * slope + w * penaltyPerClearance(d + farther, barrier) * otherRate);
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
