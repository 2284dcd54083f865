import { isOnGlobe } from "../../geography/projection.js";
import type { Point } from "../../point.js";
import type { Drawing } from "../drawing.js";
import { type Candidate, choosePolygon } from "./choose-polygon.js";

const SAMPLED = 50;

/** Small whole numbers are more likely an example than a place in the Gulf of Guinea. */
export function looksGeographic({ degrees }: Drawing, candidates: readonly Candidate[]): boolean {
  const boxes = candidates.map(({ box }) => box);
  if (!degrees || boxes.some(([x0, y0, x1, y1]) => x0 < -180.1 || x1 > 360.1 || y0 < -90.1 || y1 > 90.1)) return false;
  if (degrees === "declared" || boxes.some(([x0, , x1]) => x0 < -100 || (x1 > 100 && x0 > 20))) return true;
  const sample = candidates.slice(0, SAMPLED).flatMap(({ outer }) => outer?.points.slice(0, SAMPLED) ?? []);
  const measured = sample.filter(([x, y]) => (8 * x) % 1 !== 0 && (8 * y) % 1 !== 0 && Math.hypot(x, y) > 2);
  return 2 * measured.length > sample.length;
}

/** True if the points lie in one polygon when they are read as latitude and longitude, and only then. */
export function fitsOnlySwapped(
  candidates: readonly Candidate[],
  points: readonly Point[],
  inPlane: (points: readonly Point[]) => Point[],
): boolean {
  const fit = (trial: readonly Point[]): boolean => choosePolygon(candidates, inPlane(trial)).held === trial.length;
  const swapped = points.map(([x, y]): Point => [y, x]);
  return candidates.length > 0 && swapped.every(isOnGlobe) && !fit(points) && fit(swapped);
}
