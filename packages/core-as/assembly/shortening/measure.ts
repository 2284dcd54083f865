// The true weighted length of the curve, by adaptive Gauss–Lobatto quadrature with its Kronrod extension. The ends of
// the panels are written after the chain as samples of seven f64: x, y, the unit tangent, the weight, the length so far,
// and the length that a chord's distance from the curve must be small against.
import { arcBulge, arcIntegrand, arcSlope, flattening, moveSpareTo, selectArc } from "./arc";
import { chainEnd, lastVertex, lostInSum, reserveUpTo, spare, Vertex, vertexAt, vertexCount } from "./chain";
import { margin } from "./contact";
import { hasEnclosure, unresolvedOn } from "./resolution";
import { isAnisotropic } from "./weight";

const SAMPLE_BYTES: usize = 56;
/** √(2/3) and 1/√5 */
const KRONROD_NODE: f64 = 0.816496580927726;
const LOBATTO_NODE: f64 = 0.4472135954999579;
const NARROWEST_PANEL: f64 = 1e-9;
const ROUNDING: f64 = 1e-13;
/** A noisy weight must not take for ever: this many halvings for each edge, and a few more, are all there are. */
const HALVINGS_PER_EDGE = 8;
const SPARE_HALVINGS = 20_000;

export let sampleCount: i32 = 0;
export let quadratureError: f64 = 0;
let edge: Vertex = spare;
let panelTolerance: f64 = 0;
let halvingsLeft = 0;
let sum: f64 = 0;
let sumLow: f64 = 0;

function speed(u: f64): f64 {
  const slope = arcSlope(u);
  return sqrt(1 + slope * slope);
}

function integrandAtEnd(vertex: Vertex, u: f64): f64 {
  return isAnisotropic ? arcIntegrand(u) : vertex.weight * speed(u);
}

/** What the samples of a panel may miss, where `spare` is at its middle. */
function unresolvedLength(middle: f64, half: f64): f64 {
  const reach = half * edge.length;
  const slope = arcSlope(middle);
  const ux = reach * (edge.edgeX - slope * edge.edgeY);
  const uy = reach * (edge.edgeY + slope * edge.edgeX);
  return 2 * reach * unresolvedOn(edge, edge.next, spare, ux, uy, arcBulge(2 * half));
}

/** A chord may stray by a thousandth of this: the weight changes little over it, and the boundary is not reached. */
function strayScale(vertex: Vertex): f64 {
  const inValley = vertex.slides || !(vertex.convexity > 0) ? Infinity : 50 * sqrt(vertex.weight / vertex.convexity);
  return min(min(400 * vertex.clearance, inValley), vertex.weight / abs(vertex.weightPerClearance));
}

function writeSample(u: f64, value: f64): void {
  const address = chainEnd() + usize(sampleCount++) * SAMPLE_BYTES;
  reserveUpTo(address + SAMPLE_BYTES);
  moveSpareTo(u);
  const at = u === 1 ? edge.next : spare;
  const slope = arcSlope(u);
  const size = speed(u);
  v128.store(address, f64x2(at.x, at.y));
  v128.store(address, f64x2((edge.edgeX - slope * edge.edgeY) / size, (edge.edgeY + slope * edge.edgeX) / size), 16);
  v128.store(address, f64x2(value / size, sum + sumLow), 32);
  store<f64>(address, min(strayScale(edge), strayScale(edge.next)), 48);
}

function addPanel(from: f64, to: f64, atFrom: f64, atTo: f64, mayHide: bool): void {
  const half = 0.5 * (to - from);
  const middle = from + half;
  const atMiddle = arcIntegrand(middle);
  const hidden = mayHide ? unresolvedLength(middle, half) : 0;
  const inner = arcIntegrand(middle - LOBATTO_NODE * half) + arcIntegrand(middle + LOBATTO_NODE * half);
  const outer = arcIntegrand(middle - KRONROD_NODE * half) + arcIntegrand(middle + KRONROD_NODE * half);
  const fine = (half * edge.length * (77 * (atFrom + atTo) + 432 * outer + 625 * inner + 672 * atMiddle)) / 1470;
  const doubt = hidden + abs(fine - (half * edge.length * (atFrom + atTo + 5 * inner)) / 6);
  if (doubt > max(panelTolerance, ROUNDING * fine) && half > NARROWEST_PANEL && halvingsLeft-- > 0) {
    addPanel(from, middle, atFrom, atMiddle, hidden > 0);
    addPanel(middle, to, atMiddle, atTo, hidden > 0);
    return;
  }
  const total = sum + fine;
  sumLow += lostInSum(sum, fine, total);
  sum = total;
  quadratureError += doubt;
  writeSample(to, atTo);
}

/** Returns the curve's length, aiming at an absolute error well below `tolerance`. */
export function measure(tolerance: f64): f64 {
  const last = lastVertex();
  panelTolerance = tolerance / (vertexCount + 100);
  halvingsLeft = SPARE_HALVINGS + HALVINGS_PER_EDGE * vertexCount;
  sampleCount = 0;
  quadratureError = sum = sumLow = 0;
  let endsInCorner = true;
  for (edge = vertexAt(0); edge !== last; edge = edge.next) {
    selectArc(edge, true);
    // Where an arc was flattened the curve has a corner, which gets a sample for each of its tangents.
    const atStart = integrandAtEnd(edge, 0);
    if (endsInCorner || flattening > 0) writeSample(0, atStart);
    endsInCorner = flattening > 0;
    addPanel(0, 1, atStart, integrandAtEnd(edge.next, 1), hasEnclosure);
  }
  // The margin is taken from a rounded distance, which is as if an end had moved by that rounding.
  quadratureError += 2 * f64.EPSILON * margin * (vertexAt(0).weight + last.weight);
  return sum + sumLow;
}
