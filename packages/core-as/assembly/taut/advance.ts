// The inverse of the length along an edge.
import { Curve } from "../medial/bisector";
import { asConic } from "../medial/conic";
import { HalfEdge } from "../medial/diagram";
import { asinh, cosineOf, exp, expm1, sineOf, sinh } from "../medial/elementary";
import { clamp, norm } from "../medial/scalars";
import { panelAt } from "./conic-length";
import { lengthAlong, multipleOf } from "./edge-length";

/** A step is not measured if it is shorter than this. Its error is of the third order. */
const EXACT: f64 = 1e-5;
const ROUGH: f64 = 0.12;
const MOST_STEPS = 400;

/** The parameter reached after a signed length along an edge, which may be past its end. */
export function advance(edge: HalfEdge, t: f64, length: f64, margin: f64): f64 {
  return advanceTo(EXACT, edge, t, length, margin);
}

/** The same to a small share of the length, which is enough for a step of Newton's method. */
export function advanceRoughly(edge: HalfEdge, t: f64, length: f64, margin: f64): f64 {
  return advanceTo(ROUGH, edge, t, length, margin);
}

function advanceTo(lastStep: f64, edge: HalfEdge, t: f64, length: f64, margin: f64): f64 {
  const bisector = edge.bisector;
  if (bisector.curve === Curve.Linear) {
    const slope = edge.sense * bisector.slope;
    if (bisector.h === margin) return t * exp(slope * length);
    return t + (bisector.h - margin + t * slope) * grown(slope, length);
  }
  if (margin === 0 && bisector.curve !== Curve.Conic) return t + sinhStep(t, bisector.h, length / multipleOf(bisector));
  for (let count = 0; count < MOST_STEPS; count++) {
    const longest = bisector.curve === Curve.Conic ? panelAt(asConic(bisector), t, margin) : Infinity;
    const step = clamp(stepFor(edge, t, length, margin), -longest, longest);
    const next = t + step;
    if (next === t || (abs(length) < lastStep && abs(step) < 2 * lastStep * longest)) return next;
    const covered = lengthAlong(edge, min(t, next), max(t, next), margin);
    if (!(covered < Infinity)) break;
    length -= copysign(covered, step);
    t = next;
  }
  return t;
}

/** Takes dt/ds to be linear in t, and goes only as far as it nearly is. In a narrow gap that is a long way. */
function stepFor(edge: HalfEdge, t: f64, length: f64, margin: f64): f64 {
  const bisector = edge.bisector;
  if (bisector.curve === Curve.Conic) {
    const conic = asConic(bisector);
    const sine = sineOf(conic.product, t / 2);
    const growth = 2 * conic.mean * sine * sine;
    const slope = 2 * conic.mean * sine * cosineOf(conic.product, t / 2, sine);
    const speed = conic.speedAt(growth);
    const pace = (conic.h - margin + growth) / speed;
    const rate = (slope / speed) * (1 - (pace * (conic.mean + conic.product * growth)) / speed);
    return pace * grown(rate, within(length, min(1, abs(rate))));
  }
  const d = bisector.clearanceAt(t) - margin;
  const root = norm(t, bisector.h);
  const part = within(length, min(1, sqrt(d / bisector.h) + abs(t) / root));
  if (bisector.curve === Curve.BetweenPoints) return d * grown(t / root, part);
  const pace = (d * bisector.h) / root;
  return pace * grown((t / root) * (1 - pace / root), part);
}

function within(length: f64, rate: f64): f64 {
  return clamp(length, -1 / rate, 1 / rate);
}

/** ∫ exp(rate · s) ds from 0. */
export function grown(rate: f64, length: f64): f64 {
  return rate === 0 ? length : expm1(rate * length) / rate;
}

/** a sinh(asinh(t / a) + step) − t. */
function sinhStep(t: f64, a: f64, step: f64): f64 {
  if (abs(step) > 1) return a * sinh(asinh(t / a) + step) - t;
  const gain = expm1(step);
  return (gain * (t * gain + norm(t, a) * (gain + 2))) / (2 * (gain + 1));
}
