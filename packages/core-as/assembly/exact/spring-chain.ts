import { List } from "../arena/list";
import { clamp } from "../medial/scalars";

/**
 * One unknown x in [least, most] of a convex quadratic. It adds slope · x + stiffness · x² / 2, and with the unknown w
 * before it (springBefore · w² − 2 coupling · w x + springHere · x²) / 2.
 */
@unmanaged
export class Row {
  slope: f64;
  stiffness: f64;
  least: f64;
  most: f64;
  springBefore: f64;
  springHere: f64;
  coupling: f64;
  /** springBefore · springHere − coupling², which would cancel if it were computed so. */
  determinant: f64;

  x: f64;
  /** What all the unknowns before this one add to its row. */
  earlyStiffness: f64;
  earlyForce: f64;
  /** −1 or 1 where x is held at a bound. */
  held: i32;
}

const MOST_SWEEPS = 40;

/** What the unknowns that have been eliminated add to the next row. */
let stiffness: f64 = 0;
let force: f64 = 0;

/** Sets each x to the minimum of the quadratic within its bounds, by a primal-dual active set method. */
export function minimize(rows: List<Row>): void {
  for (let index = 0; index < rows.length; index++) rows.at(index).held = 0;
  for (let sweep = 0, changed = true; changed && sweep < MOST_SWEEPS; sweep++) {
    stiffness = force = 0;
    for (let index = 0; index < rows.length; index++) {
      const row = rows.at(index);
      if (index > 0) eliminate(rows.at(index - 1), row, row.springHere, row.springBefore);
      row.earlyStiffness = stiffness;
      row.earlyForce = force;
    }
    stiffness = force = 0;
    changed = false;
    for (let index = rows.length - 1; index >= 0; index--) {
      const row = rows.at(index);
      // Where this unknown would go if it alone were let free.
      const free = (row.earlyForce + force - row.slope) / (row.earlyStiffness + stiffness + row.stiffness);
      if (index > 0) eliminate(row, row, row.springBefore, row.springHere);
      const hold = free < row.least ? -1 : free > row.most ? 1 : 0;
      // Going straight from one bound to the other makes the method cycle.
      const next = hold * row.held < 0 ? 0 : hold;
      if (next !== row.held) changed = true;
      row.held = next;
      row.x = clamp(free, row.least, row.most);
    }
  }
}

/** Passes an unknown's influence across the spring that `joint` holds. Springs in series need no subtraction. */
function eliminate(unknown: Row, joint: Row, springBeyond: f64, springAtUnknown: f64): void {
  if (unknown.held !== 0) {
    stiffness = springBeyond;
    force = joint.coupling * (unknown.held > 0 ? unknown.most : unknown.least);
    return;
  }
  const own = stiffness + unknown.stiffness;
  const pivot = own + springAtUnknown;
  stiffness = (springBeyond * own + joint.determinant) / pivot;
  force = (joint.coupling * (force - unknown.slope)) / pivot;
}
