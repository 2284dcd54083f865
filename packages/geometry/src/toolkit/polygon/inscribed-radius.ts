import { requirePoint } from "../../domain/domain.js";
import { invalidOption } from "../../options.js";
import { type Point, separation } from "../../point.js";
import type { Geodesic } from "../../result.js";

export interface InscribedRadius {
  readonly radius: number;
  /** Where the circle touches a side. */
  readonly at: Point;
}

const LEAST_SAMPLES = 64;
const MOST_SAMPLES = 100_000;
const SAMPLES_PER_UNIT = 8;
const GOLDEN_SECTION = 0.3819660112501051;
const GOLDEN_STEPS = 70;

/** The Euclidean radius of the largest circle about a point that no side of a geodesic polygon enters. */
export function inscribedRadius(polygon: { readonly sides: readonly Geodesic[] }, point: Point): InscribedRadius {
  requirePoint(point, "point");
  const sides = polygon?.sides;
  if (!Array.isArray(sides) || sides.length === 0 || !sides.every((side) => side?.pointAt)) {
    throw invalidOption("polygon", "must be a result of geodesicPolygon itself, and not a copy of one.");
  }
  let best: InscribedRadius = { radius: Infinity, at: point };
  for (const side of sides as readonly Geodesic[]) {
    const count =
      LEAST_SAMPLES + side.path.length + Math.min(MOST_SAMPLES, Math.ceil(SAMPLES_PER_UNIT * side.distance));
    const sampleAt = (index: number): InscribedRadius => {
      const at = side.pointAt((index / count) * side.distance);
      const sample = { radius: separation(at, point), at };
      if (sample.radius < best.radius) best = sample;
      return sample;
    };
    const samples = Array.from({ length: count + 1 }, (_, index) => sampleAt(index));
    for (const [index, { radius }] of samples.entries()) {
      const [low, high] = [Math.max(0, index - 1), Math.min(count, index + 1)];
      const isDip = radius <= samples[low].radius && radius <= samples[high].radius;
      if (isDip && radius - separation(samples[low].at, samples[high].at) < best.radius) {
        goldenSearch((t) => sampleAt(t).radius, low, high);
      }
    }
  }
  return best;
}

/** Evaluates f ever closer to its minimum between two ends. */
function goldenSearch(f: (t: number) => number, near: number, far: number): void {
  let inner = near + GOLDEN_SECTION * (far - near);
  let least = f(inner);
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    const probe = inner + GOLDEN_SECTION * (far - inner);
    const value = f(probe);
    if (value < least) [near, inner, least] = [inner, probe, value];
    else [near, far] = [probe, near];
  }
}
