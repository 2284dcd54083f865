import { slackOf } from "./certificate.js";
import { flipAtVertices } from "./flips.js";
import { lengthModel } from "./length-model.js";
import { advance, lengthAlong } from "./link.js";
import { Gate, type Leg, type Sleeve } from "./sleeve.js";
import { minimize } from "./spring-chain.js";
import { COINCIDENT } from "./tangent.js";

const MOST_HALVINGS = 9;
const MOST_FLIP_PASSES = 4;
/** Rounds in which the length may stand still while the junctions find their last digits. */
const MOST_IDLE_ROUNDS = 12;

/** A tangle of tiny edges can catch the path. It comes free when only its direction on a larger scale counts. */
const BLURS = [1e-10, 1e-7];

/** Pulls a path taut, giving up after about `work` legs have been drawn. */
export function straighten(sleeve: Sleeve, work: number): void {
  sleeve.workLeft = work;
  descend(sleeve, COINCIDENT);
  for (const blur of BLURS) {
    const length = sleeve.redraw();
    if (sleeve.workLeft <= 0 || slackOf(sleeve.links()) < 1e-14 * length) return;
    descend(sleeve, blur * Math.min(1, length));
    descend(sleeve, COINCIDENT);
  }
}

/** Newton's method slides the gates, and flips lead the sleeve past the vertices that catch it. */
function descend(sleeve: Sleeve, blur: number): void {
  let length = sleeve.redraw();
  sleeve.blur = blur;
  for (const gate of sleeve.gates) gate.calm = false;
  for (let idle = 0; idle < MOST_IDLE_ROUNDS && sleeve.workLeft > 0; idle++) {
    for (let pass = 0; pass < MOST_FLIP_PASSES && flipAtVertices(sleeve); pass++) sleeve.redraw();
    if (!slideGates(sleeve, Math.min(1, length))) break;
    sleeve.workLeft -= sleeve.gates.length / 16;
    const shorter = sleeve.redraw();
    if (shorter < length * (1 - 4 * Number.EPSILON)) {
      length = shorter;
      idle = -1;
    }
  }
}

/** A leg that rests on the roof hides its two ends from each other, so the gates fall into independent runs. */
function slideGates(sleeve: Sleeve, scale: number): boolean {
  const { gates } = sleeve;
  let moved = false;
  for (let first = 0; first < gates.length - 1; ) {
    let end = first + 1;
    while (end < gates.length - 1 && isCoupled(gates[end].leg)) end++;
    let calm = true;
    for (let index = first; index <= end; index++) calm &&= gates[index].calm;
    if (!calm && newtonStep(sleeve, first, end, scale)) moved = true;
    else for (let index = first; index < end; index++) gates[index].calm = true;
    first = end;
  }
  gates[gates.length - 1].calm = true;
  return moved;
}

function isCoupled({ links, length }: Leg): boolean {
  return length < 0.05 || (links.length === 1 && !links[0].edge);
}

/** One damped step for the gates from `first` up to `end`. Returns whether they moved. */
function newtonStep(sleeve: Sleeve, first: number, end: number, scale: number): boolean {
  const { gates } = sleeve;
  const rows = lengthModel(sleeve, first, end);
  const moves = minimize(rows);
  let gain = 0;
  let furthest = 0;
  let blurred = 0;
  let length = gates[end].leg.length;
  rows.forEach(({ slope }, offset) => {
    gain -= slope * moves[offset];
    furthest = Math.max(furthest, Math.abs(moves[offset]));
    const leg = gates[first + offset].leg.length;
    length += leg;
    if (leg < sleeve.blur) blurred++;
  });
  // Even the least move counts if it brings a gate to a vertex.
  const arrives = rows.some(({ least, most }, at) => moves[at] !== 0 && (moves[at] === least || moves[at] === most));
  if (!(furthest > 1e-11 * scale || gain > 1e-15 * scale || arrives)) return false;
  const rounding = 8 * Number.EPSILON * (length + scale * Math.sqrt(rows.length));
  const leeway = furthest < sleeve.blur ? 4 * furthest * blurred : 0;
  const last = gates[end];
  const { leg, legStart } = last;
  for (
    let halving = 0, part = 1;
    halving < MOST_HALVINGS && sleeve.workLeft > 0;
    halving++, part /= halving > 2 ? 4 : 2
  ) {
    sleeve.workLeft -= moves.length;
    const trial = moves.map((move, offset) => slid(gates[first + offset], part * move));
    let start = sleeve.startOf(first);
    let trialLength = 0;
    for (const gate of trial) {
      trialLength += gate.reachFrom(start).length;
      start = gate.entry;
    }
    trialLength += last.reachFrom(start).length;
    if (trialLength <= length - 0.01 * part * Math.max(gain, 0) + rounding + leeway) {
      for (let offset = 0; offset < trial.length; offset++) gates[first + offset] = trial[offset];
      return true;
    }
  }
  Object.assign(last, { leg, legStart });
  if (end - first < 2 || sleeve.workLeft <= 0 || gain < 100 * rounding) return false;
  // The model is poor somewhere in the run. That need not hold up the rest of it.
  const middle = (first + end) >> 1;
  const movedEarly = newtonStep(sleeve, first, middle, scale);
  return newtonStep(sleeve, middle, end, scale) || movedEarly;
}

function slid({ edge, t }: Gate, move: number): Gate {
  const { low, high } = edge.span;
  if (move === 0) return new Gate(edge, t);
  const next = advance(edge, t, move);
  const left = move > 0 ? lengthAlong(edge, next, high) : lengthAlong(edge, low, next);
  return new Gate(edge, left > 1e-6 * Math.abs(move) ? next : move > 0 ? high : low);
}
