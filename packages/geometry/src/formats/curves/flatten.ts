// The one place where the curves of a file become polygons.
import { boxOf, boxSize } from "../../domain/box.js";
import { limits } from "../../domain/limits.js";
import type { Disk, Ring } from "../../domain/spec.js";
import { type Point, separation } from "../../point.js";
import { limitError } from "../file-error.js";
import { circlePath, type Subpath } from "./curves.js";
import { apply, IDENTITY, type Matrix, stretches } from "./matrix.js";

/** An end this near the start, as a share of the size, missed it only by the rounding of relative steps. */
const CLOSING_GAP = 1e-12;
/** How many vertices a reference to other shapes counts as, since each can double the work. */
const REFERENCE_COST = 100;

/** Flattens the paths of one file, and keeps them within the limit on vertices. */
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
    return `Curves are replaced by polygons, to within ${this.tolerance} of each outline's size.`;
  }

  spend(count: number | "reference"): void {
    this.spent += count === "reference" ? REFERENCE_COST : count;
    if (this.spent <= limits.vertices) return;
    const references = `${limits.vertices / REFERENCE_COST} references such as <use>`;
    throw limitError(`the drawing is past ${limits.vertices} vertices or ${references}.`);
  }

  /** The vertices of a subpath, without a repeat of the first, and whether it ends where it starts. */
  flatten({ curves, isClosed }: Subpath, matrix: Matrix): { ring: Point[]; isClosed: boolean } {
    let ring = curves.map(({ end }) => apply(matrix, end));
    let size = boxSize(boxOf(ring));
    this.spend(ring.length);
    if (curves.some(({ bend }) => bend)) {
      this.hasCurves = true;
      const samples = curves.flatMap(({ at, end, bend }) => (bend ? [at(0.25), at(0.5), at(0.75), end] : [end]));
      size = boxSize(boxOf(samples.map((point) => apply(matrix, point))));
      const [stretch] = stretches(matrix);
      ring = curves.flatMap(({ at, end, bend }) => {
        const steps = Math.ceil(Math.sqrt((bend * stretch) / (8 * this.tolerance * size))) || 1;
        this.spend(steps - 1);
        return Array.from({ length: steps }, (_, i) => apply(matrix, i + 1 < steps ? at((i + 1) / steps) : end));
      });
    }
    const returns = ring.length > 1 && separation(ring[0], ring[ring.length - 1]) <= CLOSING_GAP * size;
    if (returns) ring.pop();
    return { ring, isClosed: returns || isClosed };
  }

  /** A circle stays a disk under a similarity. */
  circle(center: Point, radius: number, matrix: Matrix): Ring | Disk {
    const [most, least] = stretches(matrix);
    if (most - least < 1e-14 * most) return { type: "disk", center: apply(matrix, center), radius: radius * most };
    return this.flatten(circlePath(center, radius), matrix).ring;
  }
}

export function ringOfDisk({ center, radius }: Disk, tolerance: number): Ring {
  return new Flattener(tolerance).flatten(circlePath(center, radius), IDENTITY).ring;
}
