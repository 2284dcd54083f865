import { mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { EPSILON } from "../medial/scalars";
import { slackOf } from "./certificate";
import { advance, lengthAlong } from "./edge-length";
import { flipAtVertices } from "./flips";
import { Gate, gateOn } from "./gate";
import { lengthModel } from "./length-model";
import { COINCIDENT } from "./link";
import { Sleeve } from "./sleeve";
import { minimize, Row } from "./spring-chain";

const MOST_HALVINGS = 9;
const MOST_FLIP_PASSES = 4;
/** Rounds in which the length may stand still while the junctions find their last digits. */
const MOST_IDLE_ROUNDS = 12;

/** A tangle of tiny edges can catch the path. It comes free when only its direction on a larger scale counts. */
const FINE_BLUR: f64 = 1e-10;
const COARSE_BLUR: f64 = 1e-7;

/** Pulls a path taut, giving up after about `work` legs have been drawn. */
export function straighten(sleeve: Sleeve, work: f64): void {
  sleeve.workLeft = work;
  descend(sleeve, COINCIDENT);
  if (shakeLoose(sleeve, FINE_BLUR)) shakeLoose(sleeve, COARSE_BLUR);
}

/** Returns false if there was no need, or no work left. */
function shakeLoose(sleeve: Sleeve, blur: f64): bool {
  const length = sleeve.redraw();
  if (sleeve.workLeft <= 0 || slackOf(sleeve.links()) < 1e-14 * length) return false;
  descend(sleeve, blur * min(1, length));
  descend(sleeve, COINCIDENT);
  return true;
}

/** Newton's method slides the gates, and flips lead the sleeve past the vertices that catch it. */
function descend(sleeve: Sleeve, blur: f64): void {
  let length = sleeve.redraw();
  sleeve.blur = blur;
  for (let index = 0; index < sleeve.gates.length; index++) sleeve.gates.at(index).calm = false;
  for (let idle = 0; idle < MOST_IDLE_ROUNDS && sleeve.workLeft > 0; idle++) {
    for (let pass = 0; pass < MOST_FLIP_PASSES && flipAtVertices(sleeve); pass++) sleeve.redraw();
    if (!slideGates(sleeve, min(1, length))) break;
    sleeve.workLeft -= f64(sleeve.gates.length) / 16;
    const shorter = sleeve.redraw();
    if (shorter < length * (1 - 4 * EPSILON)) {
      length = shorter;
      idle = -1;
    }
  }
}

/** A leg that rests on the roof hides its two ends from each other, so the gates fall into independent runs. */
function slideGates(sleeve: Sleeve, scale: f64): bool {
  const gates = sleeve.gates;
  let moved = false;
  for (let first = 0; first < gates.length - 1; ) {
    let end = first + 1;
    while (end < gates.length - 1 && (gates.at(end).legLength < 0.05 || gates.at(end).hasFreeLeg)) end++;
    let calm = true;
    for (let index = first; index <= end; index++) calm = calm && gates.at(index).calm;
    if (!calm && newtonStep(sleeve, first, end, scale)) moved = true;
    else for (let index = first; index < end; index++) gates.at(index).calm = true;
    first = end;
  }
  gates.last.calm = true;
  return moved;
}

/** One damped step for the gates from `first` up to `end`. Returns whether they moved. */
function newtonStep(sleeve: Sleeve, first: i32, end: i32, scale: f64): bool {
  const scope = mark();
  const rows = lengthModel(sleeve, first, end);
  minimize(rows);
  let gain: f64 = 0;
  let furthest: f64 = 0;
  let blurred: f64 = 0;
  let length = sleeve.gates.at(end).legLength;
  // Even the least move counts if it brings a gate to a vertex.
  let arrives = false;
  for (let offset = 0; offset < rows.length; offset++) {
    const row = rows.at(offset);
    const leg = sleeve.gates.at(first + offset).legLength;
    gain -= row.slope * row.x;
    furthest = max(furthest, abs(row.x));
    length += leg;
    if (leg < sleeve.blur) blurred++;
    if (row.x !== 0 && (row.x === row.least || row.x === row.most)) arrives = true;
  }
  const isWorthwhile = furthest > 1e-11 * scale || gain > 1e-15 * scale || arrives;
  const rounding = 8 * EPSILON * (length + scale * sqrt(f64(rows.length)));
  const leeway = furthest < sleeve.blur ? 4 * furthest * blurred : 0;
  let part: f64 = 1;
  for (let halving = 0; isWorthwhile && halving < MOST_HALVINGS && sleeve.workLeft > 0; halving++) {
    if (tryMoves(sleeve, first, rows, part, length - 0.01 * part * max(gain, 0) + rounding + leeway)) return true;
    part /= halving >= 2 ? 4 : 2;
  }
  release(scope);
  if (!isWorthwhile || end - first < 2 || sleeve.workLeft <= 0 || gain < 100 * rounding) return false;
  // The model is poor somewhere in the run. That need not hold up the rest of it.
  const middle = (first + end) >> 1;
  const movedEarly = newtonStep(sleeve, first, middle, scale);
  return newtonStep(sleeve, middle, end, scale) || movedEarly;
}

/** Makes a part of the moves, unless the legs of the run would then be longer than `most` together. */
function tryMoves(sleeve: Sleeve, first: i32, rows: List<Row>, part: f64, most: f64): bool {
  const gates = sleeve.gates;
  const scope = mark();
  const trial = listFor<Gate>(rows.length);
  let start = sleeve.startOf(first);
  let length: f64 = 0;
  sleeve.workLeft -= rows.length;
  for (let offset = 0; offset < rows.length; offset++) {
    const gate = slid(gates.at(first + offset), part * rows.at(offset).x);
    trial.push(gate);
    length += gate.reachFrom(start);
    start = gate.entry;
  }
  const last = gates.at(first + rows.length);
  const leg = last.leg;
  const legLength = last.legLength;
  const legStart = last.legStart;
  if (length + last.reachFrom(start) <= most) {
    for (let offset = 0; offset < trial.length; offset++) gates.set(first + offset, trial.at(offset));
    return true;
  }
  last.leg = leg;
  last.legLength = legLength;
  last.legStart = legStart;
  release(scope);
  return false;
}

function slid(gate: Gate, move: f64): Gate {
  const edge = gate.edge;
  if (move === 0) return gateOn(edge, gate.t);
  const next = advance(edge, gate.t, move);
  const left = move > 0 ? lengthAlong(edge, next, edge.high) : lengthAlong(edge, edge.low, next);
  return gateOn(edge, left > 1e-6 * abs(move) ? next : move > 0 ? edge.high : edge.low);
}
