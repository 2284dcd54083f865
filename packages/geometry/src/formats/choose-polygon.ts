import type { DomainSpec } from "../domain/spec.js";
import { describeValue } from "../domain/validate-spec.js";
import { InputError, SolveError } from "../errors.js";
import { formatPoint, type Point } from "../point.js";
import type { Notify, Polygon } from "./drawing.js";
import { Outline } from "./outline.js";

class Candidate {
  readonly polygon: Polygon;
  readonly outer: Outline;
  readonly size: number;
  private holes?: Outline[];

  constructor(polygon: Polygon) {
    this.polygon = polygon;
    this.outer = new Outline(polygon.outer);
    this.size = Math.abs(this.outer.area);
  }

  holds(point: Point): boolean {
    if (this.outer.sideOf(point) <= 0) return false;
    this.holes ??= this.polygon.holes.map((hole) => new Outline(hole));
    return this.holes.every((hole) => hole.sideOf(point) < 0);
  }
}

/** The first candidate with the highest score. */
function best(candidates: readonly Candidate[], score: (candidate: Candidate) => number): Candidate {
  const scores = candidates.map(score);
  return candidates[scores.reduce((top, value, i) => (value > scores[top] ? i : top), 0)];
}

function distanceToBox({ box }: Outline, [x, y]: Point): number {
  return Math.hypot(Math.max(box[0] - x, x - box[2], 0), Math.max(box[1] - y, y - box[3], 0));
}

/** A point that is in no polygon is left for the caller to report, against the polygon that was most likely meant. */
function chooseByPoints(candidates: readonly Candidate[], points: readonly Point[]): [Candidate, string] {
  const smallestFirst = [...candidates].sort((a, b) => a.size - b.size);
  const chosen = best(smallestFirst, (candidate) => points.filter((point) => candidate.holds(point)).length);
  const held = points.find((point) => chosen.holds(point));
  if (!held) {
    const nearness = ({ outer }: Candidate): number => outer.sideOf(points[0]) - distanceToBox(outer, points[0]);
    return [best(smallestFirst, nearness), "the one nearest to the points"];
  }
  const strays = points.filter((point) => !chosen.holds(point));
  if (points.length === 2 && strays.length && candidates.some((candidate) => candidate.holds(strays[0]))) {
    const ends = points.map(formatPoint).join(" to ");
    throw new SolveError("no-path", `there is no path from ${ends}: they lie in different polygons of the file.`);
  }
  return [chosen, strays.length ? "the one that contains the most points" : "the smallest that contains the points"];
}

function choose(polygons: readonly Polygon[], points: readonly Point[], notify: Notify): Polygon {
  const candidates = polygons.map((polygon) => new Candidate(polygon));
  const [chosen, reason] = points.length
    ? chooseByPoints(candidates, points)
    : [best(candidates, ({ size }) => size), "the largest"];
  const name = chosen.polygon.name ? ` (${describeValue(chosen.polygon.name)})` : "";
  notify(`The file has ${polygons.length} polygons. Using number ${candidates.indexOf(chosen) + 1}${name}, ${reason}.`);
  for (const { outer } of candidates) {
    const inside = outer === chosen.outer ? undefined : outer.points.find((point) => chosen.holds(point));
    if (!inside) continue;
    notify(`Another polygon overlaps it at ${formatPoint(inside)}. It is neither merged nor cut out.`);
    break;
  }
  return chosen.polygon;
}

/** The polygon of a file that contains the points, or with no points the largest. */
export function choosePolygon(polygons: readonly Polygon[], points: readonly Point[], notify: Notify): DomainSpec {
  if (polygons.length === 0) throw new InputError("invalid-file", "the file has no polygon or other closed outline.");
  const { name, outer, holes } = polygons.length > 1 ? choose(polygons, points, notify) : polygons[0];
  return { name, outer, holes: holes.length ? holes : undefined };
}
