import { clamp } from "../numerics/scalars.js";

/**
 * One unknown x in [least, most] of a convex quadratic. It adds slope · x + stiffness · x² / 2, and with the unknown w
 * before it (springBefore · w² − 2 coupling · w x + springHere · x²) / 2.
 */
export interface Row {
  readonly slope: number;
  stiffness: number;
  readonly least: number;
  readonly most: number;
  springBefore: number;
  springHere: number;
  coupling: number;
  /** springBefore · springHere − coupling², which would cancel if it were computed so. */
  determinant: number;
}

const MOST_SWEEPS = 40;

/** The minimum of the quadratic within its bounds, by a primal-dual active set method. */
export function minimize(rows: readonly Row[]): number[] {
  const count = rows.length;
  const x = new Array<number>(count).fill(0.5);
  /** −1 or 1 where x is held at a bound. */
  const held = new Array<number>(count).fill(0);
  const fromLeft = { stiffness: x.slice(), force: x.slice() };
  const fromRight = { stiffness: x.slice(), force: x.slice() };
  for (let sweep = 0, changed = true; changed && sweep < MOST_SWEEPS; sweep++) {
    eliminate(rows, held, 1, fromLeft);
    eliminate(rows, held, -1, fromRight);
    changed = false;
    for (let i = 0; i < count; i++) {
      const { slope, stiffness, least, most } = rows[i];
      // Where this unknown would go if it alone were let free.
      const free =
        (fromLeft.force[i] + fromRight.force[i] - slope) / (fromLeft.stiffness[i] + fromRight.stiffness[i] + stiffness);
      const hold = free < least ? -1 : free > most ? 1 : 0;
      // Going straight from one bound to the other makes the method cycle.
      const next = hold * held[i] < 0 ? 0 : hold;
      changed ||= next !== held[i];
      held[i] = next;
      x[i] = clamp(free, least, most);
    }
  }
  return x;
}

interface Influence {
  readonly stiffness: number[];
  readonly force: number[];
}

/** What all the unknowns on one side add to each row. Springs in series are combined without a subtraction. */
function eliminate(rows: readonly Row[], held: readonly number[], step: number, { stiffness, force }: Influence): void {
  const first = step > 0 ? 0 : rows.length - 1;
  stiffness[first] = 0;
  force[first] = 0;
  for (let i = first + step; i >= 0 && i < rows.length; i += step) {
    const neighbour = rows[i - step];
    const { springBefore, springHere, coupling, determinant } = step > 0 ? rows[i] : neighbour;
    const near = step > 0 ? springHere : springBefore;
    if (held[i - step] !== 0) {
      stiffness[i] = near;
      force[i] = coupling * (held[i - step] > 0 ? neighbour.most : neighbour.least);
      continue;
    }
    const own = stiffness[i - step] + neighbour.stiffness;
    const pivot = own + (step > 0 ? springBefore : springHere);
    stiffness[i] = (near * own + determinant) / pivot;
    force[i] = (coupling * (force[i - step] - neighbour.slope)) / pivot;
  }
}
