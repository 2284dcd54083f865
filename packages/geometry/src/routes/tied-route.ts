import type { FreeSpace } from "../margin/free-space.js";
import { type Point, separation } from "../point.js";
import type { Tie } from "./dominance.js";
import type { Windings } from "./windings.js";

/** In sizes of a checkpoint's centre. */
const PASSING_DISTANCE = 2;

/** The route with the tie's dropped beginning in place of the kept one, if it begins with the kept one. */
export function tiedRoute(
  route: readonly Point[],
  { center, keptKey, droppedRoute }: Tie,
  { space, windings }: { space: FreeSpace; windings: Windings },
): Point[] | undefined {
  let nearest = -1;
  let least = PASSING_DISTANCE * center.size;
  route.forEach((point, index) => {
    if (Math.abs(point[0] - center.point[0]) >= least) return;
    const distance = separation(point, center.point);
    if (distance < least && space.sees(point, center.point)) [nearest, least] = [index, distance];
  });
  if (nearest < 0 || windings.ofRoute([...route.slice(0, nearest + 1), center.point]) !== keptKey) return undefined;
  return [...droppedRoute, ...route.slice(least === 0 ? nearest + 1 : nearest)];
}
