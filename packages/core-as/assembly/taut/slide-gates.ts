// Newton's method for the places of the gates on their edges.
import { mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { clamp, EPSILON, norm } from "../medial/scalars";
import { advanceRoughly } from "./advance";
import { lengthAlong } from "./edge-length";
import { Gate, gateOn } from "./gate";
import { Crossing, lengthModel } from "./length-model";
import { Sleeve } from "./sleeve";
import { minimize, Row } from "./spring-chain";

const LONG_LEG: f64 = 0.05;
const MOST_HALVINGS = 9;

/**
 * Takes one step, and returns whether any gate moved. A leg that rests on the outline hides its two ends from each
 * other, so the gates fall into independent runs.
 */
export function slideGates(sleeve: Sleeve, scale: f64): bool {
  const gates = sleeve.gates;
  let moved = false;
  for (let first = 0; first < gates.length - 1; ) {
    let end = first + 1;
    while (end < gates.length - 1 && !isAnchored(gates, end)) end++;
    let calm = true;
    for (let index = first; index <= end; index++) calm = calm && gates.at(index).calm;
    if (!calm && newtonStep(sleeve, first, end, scale)) moved = true;
    else for (let index = first; index < end; index++) gates.at(index).calm = true;
    first = end;
  }
  gates.last.calm = true;
  return moved;
}

/** Whether a leg rests on the outline, and is too long for the kinks at its ends to lift it off. */
function isAnchored(gates: List<Gate>, index: i32): bool {
  const gate = gates.at(index);
  if (gate.hasFreeLeg) return false;
  return gate.legLength >= LONG_LEG || gate.legLength > 8 * max(kinkAt(gates, index - 1), kinkAt(gates, index)) + 1e-7;
}

/** The chord of the angle, or 1 beside a leg of no length. */
function kinkAt(gates: List<Gate>, index: i32): f64 {
  const before = gates.at(index).leg;
  const after = gates.at(index + 1).leg;
  if (before.length === 0 || after.length === 0) return 1;
  return norm(after.at(0).startX - before.last.endX, after.at(0).startY - before.last.endY);
}

/** One damped step for the gates from `first` up to `end`. Returns whether they moved. */
function newtonStep(sleeve: Sleeve, first: i32, end: i32, scale: f64): bool {
  const scope = mark();
  const rows = lengthModel(sleeve, first, end);
  minimize(rows);
  let gain: f64 = 0;
  let furthest: f64 = 0;
  let kink: f64 = 0;
  let blurred: f64 = 0;
  let length = sleeve.gates.at(end).legLength;
  // Even the least move counts if it brings a gate to a vertex.
  let arrives = false;
  for (let offset = 0; offset < rows.length; offset++) {
    const row = rows.at(offset);
    const leg = sleeve.gates.at(first + offset).legLength;
    gain -= row.slope * row.x;
    furthest = max(furthest, abs(row.x));
    kink = max(kink, changetype<Crossing>(row).kink);
    length += leg;
    if (leg < sleeve.blur) blurred++;
    if (row.x !== 0 && (row.x === row.least || row.x === row.most)) arrives = true;
  }
  const isWorthwhile = (furthest > 1e-11 * scale && kink >= sleeve.leastKink) || gain > 1e-15 * scale || arrives;
  const rounding = 8 * EPSILON * (length + scale * sqrt(f64(rows.length)));
  const leeway = furthest < sleeve.blur ? 4 * furthest * (blurred + 1) : 0;
  let part: f64 = 1;
  for (let halving = 0; isWorthwhile && halving < MOST_HALVINGS; halving++) {
    if (tryMoves(sleeve, first, rows, part, length - 0.01 * part * max(gain, 0) + rounding + leeway)) return true;
    part /= halving >= 2 ? 4 : 2;
  }
  release(scope);
  if (!isWorthwhile || end - first < 2 || gain < 100 * rounding) return false;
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
  for (let offset = 0; offset < rows.length; offset++) {
    const gate = slid(gates.at(first + offset), part * rows.at(offset).x, sleeve.margin);
    trial.push(gate);
    length += gate.reachFrom(start, sleeve.margin);
    start = gate.entry;
  }
  const last = gates.at(first + rows.length);
  const leg = last.leg;
  const legLength = last.legLength;
  const legStart = last.legStart;
  if (length + last.reachFrom(start, sleeve.margin) <= most) {
    for (let offset = 0; offset < trial.length; offset++) gates.set(first + offset, trial.at(offset));
    return true;
  }
  last.leg = leg;
  last.legLength = legLength;
  last.legStart = legStart;
  release(scope);
  return false;
}

function slid(gate: Gate, move: f64, margin: f64): Gate {
  const edge = gate.edge;
  if (move === 0) return gateOn(edge, gate.t);
  const way = move > 0 ? edge : edge.twin;
  const enough = abs(move) * (1 + 1e-6);
  if (lengthAlong(way, move > 0 ? gate.t : -gate.t, way.high, margin, 2 * enough) <= enough) {
    return gateOn(edge, move > 0 ? edge.high : edge.low);
  }
  return gateOn(edge, clamp(advanceRoughly(edge, gate.t, move, margin), edge.low, edge.high));
}
