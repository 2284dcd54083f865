import { boxHolds, EMPTY_BOX } from "../../domain/box.js";
import { isClosedShape } from "../../domain/rings.js";
import { SolveError } from "../../errors.js";
import { Outline } from "../../overlay/outline.js";
import { type Box, formatPoint, type Point } from "../../point.js";
import type { Polygon } from "../drawing.js";

export class Candidate {
  readonly polygon: Polygon;
  /** Absent if it is unbounded. */
  readonly outer?: Outline;
  private madeHoles?: Outline[];

  constructor(polygon: Polygon) {
    this.polygon = polygon;
    if (isClosedShape(polygon.outer)) this.outer = new Outline(polygon.outer);
  }

  get size(): number {
    return this.outer?.size ?? Infinity;
  }

  get box(): Box {
    return this.outer?.box ?? EMPTY_BOX;
  }

  get outlines(): Outline[] {
    return [...(this.outer ? [this.outer] : []), ...this.holes].filter(({ points }) => points.length);
  }

  private get holes(): Outline[] {
    this.madeHoles ??= (this.polygon.holes ?? []).map((hole) => new Outline(hole));
    return this.madeHoles;
  }

  holds(point: Point): boolean {
    return (this.outer?.sideOf(point) ?? 1) > 0 && this.holes.every((hole) => hole.sideOf(point) < 0);
  }

  /** From a point outside it. */
  distanceTo([x, y]: Point): number {
    return this.outlines.reduce((least, { index }) => Math.min(least, index.clearance(x, y)), Infinity);
  }
}

export interface Choice {
  readonly chosen: Candidate;
  readonly reason: string;
  /** How many of the points it holds. */
  readonly held: number;
}

/** The first item with the highest score. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[scores.reduce((top, value, i) => (value > scores[top] ? i : top), 0)];
}

function nearest(candidates: readonly Candidate[], point: Point): Candidate {
  const [x, y] = point;
  const gapTo = ({ box, outer }: Candidate): number =>
    outer ? Math.hypot(Math.max(box[0] - x, x - box[2], 0), Math.max(box[1] - y, y - box[3], 0)) : 0;
  let [found, least] = [candidates[0], Infinity];
  for (const candidate of candidates.toSorted((a, b) => gapTo(a) - gapTo(b))) {
    if (!(gapTo(candidate) < least)) break;
    // A collapsed ring is no place to be.
    const distance = candidate.size > 0 ? candidate.distanceTo(point) : Infinity;
    if (distance < least) [found, least] = [candidate, distance];
  }
  return found;
}

/**
 * The smallest polygon that holds the most points, or with no points the largest. A point that is in none is left for
 * the caller to report, against the polygon that was most likely meant.
 */
export function choosePolygon(candidates: readonly Candidate[], points: readonly Point[]): Choice {
  if (points.length === 0) return { chosen: best(candidates, ({ size }) => size), reason: "the largest", held: 0 };
  const countOf = (candidate: Candidate): number => points.filter((point) => candidate.holds(point)).length;
  const near = candidates.filter(({ outer }) => !outer || points.some((point) => boxHolds(outer.box, point)));
  const chosen: Candidate | undefined = best(
    near.sort((a, b) => a.size - b.size),
    countOf,
  );
  const held = chosen ? countOf(chosen) : 0;
  if (held === 0) return { chosen: nearest(candidates, points[0]), reason: "the one nearest to the points", held };
  const isPartial = held < points.length;
  const reason = isPartial ? "the one that contains the most points" : "the smallest that contains the points";
  return { chosen, reason, held };
}

/** Throws for two points that lie in different polygons. */
export function requireOnePolygon(
  candidates: readonly Candidate[],
  { held }: Choice,
  points: readonly Point[],
  why: (ends: string) => string,
): void {
  if (points.length !== 2 || held !== 1) return;
  if (!points.every((point) => candidates.some((candidate) => candidate.holds(point)))) return;
  throw new SolveError("no-path", why(points.map(formatPoint).join(" to ")));
}
