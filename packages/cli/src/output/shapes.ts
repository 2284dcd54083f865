// What figures need beside the library's results.
import type { Box, Domain, Point } from "@hypath/geometry";
import { boxSize } from "@hypath/geometry/internal";
import type { FieldLayer } from "@hypath/viewer/figure";

type Cells = Omit<FieldLayer["field"], "values">;

const CIRCLE_STEPS = 180;
/** Along the longer side, and at least along the shorter. */
const [CELLS, FEWEST_CELLS] = [320, 16];

export function circle(radius: number, [x, y]: Point = [0, 0]): Point[] {
  return Array.from({ length: CIRCLE_STEPS + 1 }, (_, step) => {
    const angle = (2 * Math.PI * step) / CIRCLE_STEPS;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** Cells are counted row by row from the bottom. */
export function cellCenter({ box: [x0, y0, x1, y1], columns, rows }: Cells, cell: number): Point {
  const [column, row] = [cell % columns, Math.floor(cell / columns)];
  return [x0 + ((column + 0.5) / columns) * (x1 - x0), y0 + ((row + 0.5) / rows) * (y1 - y0)];
}

/** A function's values in a box, with NaN outside the domain and where it is not finite. */
export function sampledField(
  domain: Domain,
  box: Box,
  valueAt: (point: Point) => number,
): Cells & { values: Float64Array } {
  const [columns, rows] = [box[2] - box[0], box[3] - box[1]].map((side) =>
    Math.max(FEWEST_CELLS, Math.round((CELLS * side) / boxSize(box))),
  );
  const cells = { box, columns, rows };
  const values = Float64Array.from({ length: columns * rows }, (_, cell) => {
    const center = cellCenter(cells, cell);
    const value = domain.contains(center) ? valueAt(center) : Number.NaN;
    return Number.isFinite(value) ? value : Number.NaN;
  });
  return { ...cells, values };
}
