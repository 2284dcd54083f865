import { make } from "../arena/arena";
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
  /** What the unknowns that the last sweep met before this one add to its row. */
  sweptStiffness: f64;
  sweptForce: f64;
  /** −1 or 1 where x is held at a bound. */
  held: i32;
}

const MOST_SWEEPS = 40;

/** What the unknowns that have been eliminated add to the next row. */
@unmanaged
class Load {
  stiffness: f64;
  force: f64;
}

/**
 * Sets each x to the minimum of the quadratic within its bounds, by a primal-dual active set method. Sweeps go back and
 * forth, and each holds or frees an unknown before it goes on, so a string peels off a long row of bounds at once.
 */
export function minimize(rows: List<Row>): void {
  const carried = make<Load>();
  for (let index = 0; index < rows.length; index++) rows.at(index).held = 0;
  for (let sweep = 0, changed = true; changed && sweep < MOST_SWEEPS; sweep++) {
    const isForwards = sweep % 2 === 0;
    carried.stiffness = carried.force = 0;
    changed = sweep === 0;
    for (let step = 0; step < rows.length; step++) {
      const index = isForwards ? step : rows.length - 1 - step;
      const row = rows.at(index);
      if (sweep > 0 && settle(row, carried)) changed = true;
      row.sweptStiffness = carried.stiffness;
      row.sweptForce = carried.force;
      if (step === rows.length - 1) break;
      const joint = isForwards ? rows.at(index + 1) : row;
      if (isForwards) eliminate(carried, row, joint, joint.springHere, joint.springBefore);
      else eliminate(carried, row, joint, joint.springBefore, joint.springHere);
    }
  }
}

/** Puts an unknown where it would go if it alone were let free, or holds it. Returns whether its hold changed. */
function settle(row: Row, carried: Load): bool {
  const free = (row.sweptForce + carried.force - row.slope) / (row.sweptStiffness + carried.stiffness + row.stiffness);
  const hold = free < row.least ? -1 : free > row.most ? 1 : 0;
  const held = row.held;
  // Going straight from one bound to the other makes the method cycle.
  row.held = hold * held < 0 ? 0 : hold;
  row.x = clamp(free, row.least, row.most);
  return row.held !== held;
}

/** Passes an unknown's influence across the spring that `joint` holds. Springs in series need no subtraction. */
function eliminate(carried: Load, unknown: Row, joint: Row, springBeyond: f64, springAtUnknown: f64): void {
  if (unknown.held !== 0) {
    carried.stiffness = springBeyond;
    carried.force = joint.coupling * (unknown.held > 0 ? unknown.most : unknown.least);
    return;
  }
  const own = carried.stiffness + unknown.stiffness;
  const pivot = own + springAtUnknown;
  carried.stiffness = (springBeyond * own + joint.determinant) / pivot;
  carried.force = (joint.coupling * (carried.force - unknown.slope)) / pivot;
}
