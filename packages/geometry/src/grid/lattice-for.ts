import { type Lattice, latticeStorage, MAX_STORED_POINTS } from "@hypath/core-as/internal";
import { limits } from "../domain/limits.js";
import { InputError } from "../errors.js";
import { invalidOption } from "../options.js";
import type { GridSettings } from "./grid-options.js";

const MAX_POINTS = 100_000_000;

/** The paper's guard and slack for a box of unit size. */
const GUARD = 1e-9;
const SLACK = 1e-8;
/** In multiples of h. It keeps the guards far below the spacing in a very long box. */
const GREATEST_UNIT = 1e4;
/** Coordinates must place a node to this share of h. */
const COARSEST_ROUNDING = 1e-3;

/** The lattice that fills the box. Its guards scale with the box, and never fall below the coordinates' rounding. */
export function latticeFor({ h, m, box }: GridSettings): Lattice {
  const [x0, y0, x1, y1] = box;
  const magnitude = Math.max(...box.map(Math.abs));
  if (h > limits.coordinate) {
    throw new InputError("limit-exceeded", `h goes beyond ${limits.coordinate}. Scale it down.`, { argument: "h" });
  }
  const rounding = 2 * Number.EPSILON * magnitude;
  const pointsAlong = (side: number): number => Math.floor(side / h + GUARD + rounding / h) + 1;
  const [columns, rows] = [pointsAlong(x1 - x0), pointsAlong(y1 - y0)];
  requireWithinLimit({ h, m, columns, rows });
  if (rounding > COARSEST_ROUNDING * h) {
    throw invalidOption(
      "h",
      `${h} is too fine for coordinates as large as ${magnitude}. Move the domain to the origin.`,
    );
  }
  const unit = Math.min(Math.max(x1 - x0, y1 - y0, h), GREATEST_UNIT * h);
  const [guard, slack] = [Math.max(GUARD * unit, 2 * rounding), Math.max(SLACK * unit, 4 * rounding)];
  return { x0, y0, h, m, columns, rows, guard, slack, rounding };
}

function requireWithinLimit(size: Pick<Lattice, "h" | "m" | "columns" | "rows">): void {
  const { h, columns, rows } = size;
  const { stride, height } = latticeStorage(size);
  const excess = Math.max((columns * rows) / MAX_POINTS, (stride * height) / MAX_STORED_POINTS);
  if (excess <= 1) return;
  const limit = columns * rows > MAX_POINTS ? `${MAX_POINTS} points` : `${MAX_STORED_POINTS} points with its border`;
  const message = `h ${h} makes a grid of ${columns} × ${rows}; the limit is ${limit}. Use a larger h or a smaller box.`;
  throw new InputError("limit-exceeded", message, { argument: "h" });
}
