// The density integrated over a part of a chord that has one nearest site, by the 4-point Lobatto rule and its 7-point
// Kronrod extension. Both sample the ends of an interval, so they notice a kink of the caller's weight close to one.
import { Site } from "../boundary/image";
import { distanceAt, xAt, yAt } from "./chord";
import { weightAt, weightIsTooRough } from "./host";
import { settings } from "./settings";

const TOLERANCE: f64 = 1e-11;
const MAX_SPLITS = 100_000;
/** √(2/3) and √(1/5) */
const KRONROD_NODE: f64 = 0.816496580927726;
const LOBATTO_NODE: f64 = 0.4472135954999579;

let site = changetype<Site>(0);
let splitsLeft = 0;
/** An error that is negligible for the whole part. */
let negligible: f64 = 0;
let lastClearance: f64 = 0;

export function quadrature(nearest: Site, t0: f64, t1: f64): f64 {
  site = nearest;
  splitsLeft = MAX_SPLITS;
  negligible = NaN;
  return refine(t0, t1, densityAt(t0), densityAt(t1));
}

function densityAt(t: f64): f64 {
  lastClearance = distanceAt(site, t) - settings.margin;
  return settings.hasWeight > 0 ? weightAt(xAt(t), yAt(t), lastClearance) : 1 / lastClearance;
}

function refine(t0: f64, t1: f64, first: f64, last: f64): f64 {
  const half = 0.5 * (t1 - t0);
  const middle = t0 + half;
  const outer = densityAt(middle - KRONROD_NODE * half) + densityAt(middle + KRONROD_NODE * half);
  const inner = densityAt(middle - LOBATTO_NODE * half) + densityAt(middle + LOBATTO_NODE * half);
  const centre = densityAt(middle);
  const rough = (half / 6) * (first + last + 5 * inner);
  const fine = (half / 1470) * (77 * (first + last) + 432 * outer + 625 * inner + 672 * centre);
  if (Number.isNaN(negligible)) negligible = TOLERANCE * 2 * half * min(centre, min(first, last));
  // The samples' places are rounded, and no refinement gets below the noise that this causes.
  const allowed = max(negligible, fine * (TOLERANCE + min(0.01, settings.rounding / lastClearance)));
  if (abs(fine - rough) <= allowed || half <= f64.EPSILON * t1) return fine;
  if (splitsLeft-- === 0) weightIsTooRough(xAt(middle), yAt(middle));
  return refine(t0, middle, first, centre) + refine(middle, t1, centre, last);
}
