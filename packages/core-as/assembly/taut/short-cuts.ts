// Near its centre, the cell of a hollow arc is not convex. A string that rests on an edge there does better to cross
// it, cut through the cell beyond, and come back.
import { mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { EPSILON } from "../medial/scalars";
import { lengthOf, turnOf } from "./certificate";
import { concavityOf } from "./edge-curvature";
import { Gate, gateOn } from "./gate";
import { Link } from "./link";
import { Sleeve } from "./sleeve";
import { tautString } from "./taut-string";

/** A string that bends by less than this gains nothing but rounding. */
const LEAST_TURN: f64 = 1e-8;

/** Puts a gate at each end of every such stretch. Returns whether there were any. */
export function addShortCuts(sleeve: Sleeve): bool {
  const gates = sleeve.gates;
  let first = 0;
  while (first < gates.length && !(gates.at(first).edge.site.radius < 0 && bends(gates.at(first).leg))) first++;
  if (first === gates.length) return false;
  sleeve.gates = listFor<Gate>(gates.length + 2);
  for (let index = 0; index < gates.length; index++) {
    const gate = gates.at(index);
    if (gate.edge.site.radius < 0) addGatesAlong(sleeve.gates, gate);
    sleeve.gates.push(gate);
  }
  return true;
}

function bends(leg: List<Link>): bool {
  for (let index = 0; index < leg.length; index++) if (abs(turnOf(leg.at(index))) > LEAST_TURN) return true;
  return false;
}

function addGatesAlong(gates: List<Gate>, gate: Gate): void {
  for (let index = 0; index < gate.leg.length; index++) {
    const link = gate.leg.at(index);
    const edge = link.edge;
    if (!edge || !(abs(turnOf(link)) > LEAST_TURN)) continue;
    const isOwn = edge.cell === gate.edge.cell;
    gates.push(isOwn ? gateOn(edge, link.low) : gateOn(edge.twin, -link.low));
    gates.push(isOwn ? gateOn(edge.twin, -link.high) : gateOn(edge, link.high));
  }
}

/** Whether two gates on one edge are of use. No others lie between them, though the sleeve's list may have a gap. */
export function isShortCut(sleeve: Sleeve, out: i32, back: i32): bool {
  const margin = sleeve.margin;
  const entry = sleeve.gates.at(out).entry;
  const exit = sleeve.gates.at(back);
  if (!(concavityOf(exit.edge, min(entry.t, exit.t), max(entry.t, exit.t), margin) > 0)) return false;
  const scope = mark();
  const start = sleeve.startOf(out);
  const end = sleeve.gates.at(back + 1);
  const without = tautString(start, end, margin);
  const approach = lengthOf(tautString(start, sleeve.gates.at(out), margin));
  const length = approach + lengthOf(tautString(entry, exit, margin)) + lengthOf(tautString(exit.entry, end, margin));
  const rounding = 16 * EPSILON * (1 + length);
  const isOfUse = lengthOf(without) - length > (bends(without) ? -rounding : rounding);
  release(scope);
  return isOfUse;
}
