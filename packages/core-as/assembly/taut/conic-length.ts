// The length along a conic is the elliptic integral ∫ √((1 + κ₁e) (1 + κ₂e)) dt / d, and its width is ∫ dt / d.
// Both are found by Gauss's rule, on panels that keep away from the zeros of the three factors.
import { Conic } from "../medial/conic";
import { cosineOf, sineOf } from "../medial/elementary";
import { GAUSS_PAIRS, gaussNode, gaussWeight } from "./gauss";

/** The rule is exact to rounding on a panel that covers this share of the way to the nearest singularity. */
const PANEL: f64 = 0.6;
/** And on one that covers this share, the midpoint rule is. */
const SLIVER: f64 = 1e-8;
const MOST_PANELS = 2000;

/** The longest panel that may start at t. */
export function panelAt(conic: Conic, t: f64, margin: f64): f64 {
  const product = conic.product;
  const sine = sineOf(product, t / 2);
  const v = 2 * sine * sine;
  const growth = conic.mean * v;
  const slope = abs(conic.mean) * sqrt(max(0, v * (2 + product * v)));
  // The second derivative of the growth, with room for its change over a panel.
  const bend = abs(conic.mean) * (1 + abs(product) * v);
  let nearest = abs(conic.h - margin + growth);
  if (conic.rightCurvature !== 0) nearest = min(nearest, abs(1 / conic.rightCurvature + growth));
  if (conic.leftCurvature !== 0) nearest = min(nearest, abs(1 / conic.leftCurvature + growth));
  const toZero = (2 * nearest) / (slope + sqrt(slope * slope + 2 * nearest * bend));
  return PANEL * min(toZero, 1 / sqrt(abs(product)));
}

/** It may stop once it has reached `most`. The clearance must exceed the margin throughout. */
export function conicLength(conic: Conic, start: f64, end: f64, margin: f64, most: f64): f64 {
  return integral(conic, start, end, margin, most, true);
}

export function conicWidth(conic: Conic, start: f64, end: f64, margin: f64): f64 {
  return integral(conic, start, end, margin, Infinity, false);
}

/** Of one panel, whose size may have more digits than its ends. */
export function panelLength(conic: Conic, middle: f64, half: f64, margin: f64): f64 {
  const sine = sineOf(conic.product, middle / 2);
  return half * panelSum(conic, sine, cosineOf(conic.product, middle / 2, sine), half, margin, true);
}

/** Panels are placed by their own ends and not from the start, since those in a hairline gap are tiny. */
function integral(conic: Conic, start: f64, end: f64, margin: f64, most: f64, isLength: bool): f64 {
  let sum: f64 = 0;
  for (let count = 0, t = start; count < MOST_PANELS; count++) {
    const longest = panelAt(conic, t, margin);
    const next = min(end, t + longest);
    const half = (next - t) / 2;
    const middle = t + half;
    const sine = sineOf(conic.product, middle / 2);
    sum +=
      half < SLIVER * longest
        ? 2 * half * integrand(conic, sine, margin, isLength)
        : half * panelSum(conic, sine, cosineOf(conic.product, middle / 2, sine), half, margin, isLength);
    if (next === end || sum >= most) return sum;
    t = next;
  }
  return Infinity;
}

/** `sine` and `cosine` are those of half the panel's middle. */
function panelSum(conic: Conic, sine: f64, cosine: f64, half: f64, margin: f64, isLength: bool): f64 {
  const product = conic.product;
  let sum: f64 = 0;
  for (let pair = 0; pair < GAUSS_PAIRS; pair++) {
    const step = sineOf(product, (half * gaussNode(pair)) / 2);
    const even = sine * sqrt(1 + product * step * step);
    const odd = cosine * step;
    sum +=
      gaussWeight(pair) *
      (integrand(conic, even + odd, margin, isLength) + integrand(conic, even - odd, margin, isLength));
  }
  return sum;
}

function integrand(conic: Conic, sine: f64, margin: f64, isLength: bool): f64 {
  const growth = 2 * conic.mean * sine * sine;
  return (isLength ? conic.speedAt(growth) : 1) / (conic.h - margin + growth);
}
