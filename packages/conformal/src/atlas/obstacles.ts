import type { Box } from "@hypath/geometry";
import { abs } from "../numeric/complex.js";
import { type PreciseVector, rounded } from "../numeric/double-double.js";
import { type Boundary, blurAt } from "./boundary.js";
import type { Chart } from "./chart.js";

/**
 * A side of a band that is far from its origin is known too roughly to fit a series to. It is drawn back by this much,
 * to where the series has died out, and another chart takes over.
 */
export const SETBACK = 30;
export const FAR_SIDE = 1000;

/**
 * Re ζ at the points of other boundary that lie between the banks. No wall crosses a bank, so a few points of each wall
 * tell. What lies on a bank is behind it, like the other side of a slit.
 */
export function obstaclesIn(
  boundary: Boundary,
  { banks, place }: Pick<Chart, "banks" | "place">,
  box: Box,
  origin: PreciseVector,
): number[] {
  const points = boundary.puncturesIn(box);
  for (const wall of boundary.wallsIn(box)) {
    if (!banks?.includes(wall)) points.push(wall.nearestTo(origin), ...wall.landmarks);
  }
  const found: number[] = [];
  for (const point of points) {
    const at = place(point);
    if (at && at.phase[1] > blurAt(rounded(point)) * abs(at.slope)) found.push(at.x);
  }
  return found;
}
