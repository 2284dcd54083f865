// The one place where the curves of a file become polygons. A circular arc does so only in an open line.
import { Arc } from "../../domain/arc.js";
import { boxOf, boxSize } from "../../domain/box.js";
import { limits } from "../../domain/limits.js";
import type { Sides } from "../../domain/rings.js";
import type { ClosedShape, Ring } from "../../domain/spec.js";
import { type Point, samePoint, separation } from "../../point.js";
import { limitError } from "../file-error.js";
import { bulgedArc, type Curve, circlePath, lineTo, type Subpath } from "./curves.js";
import { apply, IDENTITY, isSimilarity, type Matrix, stretches } from "./matrix.js";

/** An end this near the start, as a share of the size, missed it only by the rounding of relative steps. */
const CLOSING_GAP = 1e-12;
/** How many vertices a reference to other shapes counts as, since each can double the work. */
const REFERENCE_COST = 100;
/** An arc with more bulge is all but a whole circle, which its two halves fix better. */
const MOST_BULGE = 100;

/** The sides of a subpath. If it is closed, its first vertex is not repeated. */
export interface Traced extends Sides {
  readonly isClosed: boolean;
}

function halvedIfWhole(curve: Curve, i: number, curves: readonly Curve[]): Curve[] {
  const { bulge = 0, end } = curve;
  if (Math.abs(bulge) <= MOST_BULGE) return [curve];
  const start = curves[i - 1].end;
  const [{ middle }, half] = [new Arc(start, end, bulge), bulge / (1 + Math.hypot(1, bulge))];
  return [bulgedArc(start, middle, half), bulgedArc(middle, end, half)];
}

/** Turns the paths of one file into sides and arcs, and keeps them within the limit on vertices. */
export class Flattener {
  private readonly tolerance: number;
  private spent = 0;
  private hasCurves = false;

  /** The tolerance is a share of each subpath's size. */
  constructor(tolerance: number) {
    this.tolerance = tolerance;
  }

  get notice(): string | undefined {
    if (!this.hasCurves) return undefined;
    const curves = "Curves, other than the circular arcs of outlines,";
    return `${curves} are replaced by polygons, to within ${this.tolerance} of each shape's size.`;
  }

  spend(count: number | "reference"): void {
    this.spent += count === "reference" ? REFERENCE_COST : count;
    if (this.spent <= limits.vertices) return;
    const references = `${limits.vertices / REFERENCE_COST} references such as <use>`;
    throw limitError(`the drawing is past ${limits.vertices} vertices or ${references}.`);
  }

  /** A circular arc stays one under a similarity. */
  trace({ curves, isClosed }: Subpath, matrix: Matrix): Traced {
    this.spend(curves.length);
    const { points, bulges } = curves.some(({ bend }) => bend)
      ? this.curvedSides(curves.flatMap(halvedIfWhole), matrix, isSimilarity(matrix))
      : { points: curves.map(({ end }) => apply(matrix, end)), bulges: undefined };
    const gap = CLOSING_GAP * boxSize(boxOf(points));
    const returns = points.length > 1 && separation(points[0], points[points.length - 1]) <= gap;
    if (returns) {
      points.pop();
      bulges?.pop();
    }
    return { points, bulges, isClosed: returns || isClosed };
  }

  /** The vertices of an open line, which as a slit can have no arcs. */
  polyline({ points, bulges }: Sides): Ring {
    if (!bulges?.some(Boolean)) return points;
    const curves = points.map((point, i) => (i ? bulgedArc(points[i - 1], point, bulges[i - 1]) : lineTo(point)));
    return this.curvedSides(curves, IDENTITY, false).points;
  }

  /** A circle stays a disk under a similarity. */
  circle(center: Point, radius: number, matrix: Matrix): ClosedShape {
    if (!isSimilarity(matrix)) return this.trace(circlePath(center, radius), matrix).points;
    return { type: "disk", center: apply(matrix, center), radius: radius * stretches(matrix)[0] };
  }

  private curvedSides(curves: readonly Curve[], matrix: Matrix, keepsArcs: boolean) {
    const samples = curves.flatMap(({ at, end, bend }) => (bend ? [at(0.25), at(0.5), at(0.75), end] : [end]));
    const size = boxSize(boxOf(samples.map((point) => apply(matrix, point))));
    const [stretch] = stretches(matrix);
    const handedness = Math.sign(matrix[0] * matrix[3] - matrix[1] * matrix[2]);
    const points: Point[] = [];
    const bulges: number[] = [];
    for (const { at, end, bend, bulge } of curves) {
      const isKept = keepsArcs && bulge !== undefined;
      if (bend && !isKept) this.hasCurves = true;
      const steps = (!isKept && Math.ceil(Math.sqrt((bend * stretch) / (8 * this.tolerance * size)))) || 1;
      this.spend(steps - 1);
      for (let step = 1; step <= steps; step++) {
        const point = apply(matrix, step < steps ? at(step / steps) : end);
        if (isKept && !samePoint(point, points[points.length - 1])) bulges[bulges.length - 1] = handedness * bulge;
        points.push(point);
        bulges.push(0);
      }
    }
    return { points, bulges: bulges.some(Boolean) ? bulges : undefined };
  }
}
