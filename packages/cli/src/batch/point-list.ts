import { type Domain, InputError, type Point } from "@hypath/geometry";
import type { Row as ListedRow } from "@hypath/geometry/formats";
import { requireInside } from "@hypath/geometry/internal";
import type { Row } from "./row.js";

/** A point of a list. Its error, if it has one, is that of every pair that it belongs to. */
export interface ListedPoint {
  readonly at?: Point;
  readonly error?: string;
}

export function checkedPoints(rows: readonly ListedRow<Point>[], domain: Domain): ListedPoint[] {
  return rows.map(({ line, value, error }) => {
    if (error) return { error: error.message };
    try {
      return { at: requireInside(domain, value, "the point") };
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      return { at: value, error: `line ${line}: ${fault.message}` };
    }
  });
}

/** Each point with every later one. */
export async function* pairsAmong(points: readonly ListedPoint[]): AsyncGenerator<Row[]> {
  for (const [i, a] of points.entries()) {
    yield points.slice(i + 1).map((b, offset) => ({
      pair: a.at && b.at && [a.at, b.at],
      indices: [i, i + 1 + offset],
      error: a.error ?? b.error,
    }));
  }
}
