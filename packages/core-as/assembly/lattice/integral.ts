// The density integrated along an edge, by the 4-point Lobatto rule and its 7-point Kronrod extension. Both sample the
// ends of an interval, so a kink close to an end is noticed.
import { clearanceAt, followEdge, hiddenDip, xAt, yAt } from "./edge-clearance";
import { weightAt, weightIsTooRough } from "./host";
import { settings } from "./settings";
import { Spot } from "./spot";

const TOLERANCE: f64 = 4e-12;
const MAX_SPLITS = 100_000;
/** √(2/3) and √(1/5) */
const KRONROD_NODE: f64 = 0.816496580927726;
const LOBATTO_NODE: f64 = 0.4472135954999579;

let splitsLeft = 0;
/** An error that is negligible for the whole edge. */
let negligible: f64 = 0;
let lastClearance: f64 = 0;

export function integralAlong(a: Spot, b: Spot, length: f64): f64 {
  followEdge(a, b, length);
  splitsLeft = MAX_SPLITS;
  const first = densityAt(0);
  const last = densityAt(length);
  negligible = NaN;
  return integrate(0, length, first, last);
}

function densityAt(t: f64): f64 {
  lastClearance = clearanceAt(t);
  return settings.hasWeight > 0 ? weightAt(xAt(t), yAt(t), lastClearance) : 1 / lastClearance;
}

function integrate(t0: f64, t1: f64, first: f64, last: f64): f64 {
  const half = 0.5 * (t1 - t0);
  const middle = t0 + half;
  const outer = densityAt(middle - KRONROD_NODE * half) + densityAt(middle + KRONROD_NODE * half);
  const inner = densityAt(middle - LOBATTO_NODE * half) + densityAt(middle + LOBATTO_NODE * half);
  const centre = densityAt(middle);
  const rough = (half / 6) * (first + last + 5 * inner);
  const fine = (half / 1470) * (77 * (first + last) + 432 * outer + 625 * inner + 672 * centre);
  if (isNaN(negligible)) negligible = TOLERANCE * 2 * half * min(centre, min(first, last));
  // The samples' places are rounded, and no refinement gets below the noise that this causes.
  const allowed = max(negligible, fine * (TOLERANCE + min(0.1, settings.rounding / lastClearance)));
  if (abs(fine - rough) > allowed && half > settings.rounding) return split(t0, middle, t1, f64x2(first, last));
  const dip = hiddenDip(t0, t1, allowed / fine);
  return isNaN(dip) ? fine : split(t0, dip, t1, f64x2(first, last));
}

function split(t0: f64, t: f64, t1: f64, atEnds: v128): f64 {
  if (splitsLeft-- === 0) weightIsTooRough(xAt(t), yAt(t));
  const density = densityAt(t);
  return (
    integrate(t0, t, f64x2.extract_lane(atEnds, 0), density) + integrate(t, t1, density, f64x2.extract_lane(atEnds, 1))
  );
}
