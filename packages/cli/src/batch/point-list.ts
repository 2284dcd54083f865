import { InputError, type Point } from "@hypath/geometry";
import type { Row as ListedRow } from "@hypath/geometry/formats";
import { requireInside } from "@hypath/geometry/internal";
import type { LoadedDomain } from "../input/load-domain.js";
import type { ListedPoint, PointsTask, Span } from "./messages.js";
import type { Row } from "./row.js";

export function checkedPoints(rows: readonly ListedRow<Point>[], { domain, coordinates }: LoadedDomain): ListedPoint[] {
  return rows.map(({ line, value, error }) => {
    if (error) return { error: error.message };
    try {
      requireInside(domain, coordinates.toPlane(value, "the point"), "the point");
      return { at: value };
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      return { at: value, error: `line ${line}: ${coordinates.explained(fault).message}` };
    }
  });
}

/** Each point with every later one. */
export async function* pairsAmong(count: number): AsyncGenerator<Span> {
  for (let first = 0; first < count - 1; first++) {
    yield {
      length: count - 1 - first,
      task: (start, end) => ({ first, start: first + 1 + start, end: first + 1 + end }),
    };
  }
}

export function rowsOfPoints({ first, start, end }: PointsTask, points: readonly ListedPoint[]): Row[] {
  const a = points[first];
  return points.slice(start, end).map((b, offset) => ({
    pair: a.at && b.at && [a.at, b.at],
    indices: [first, start + offset],
    error: a.error ?? b.error,
  }));
}
