import { InputError } from "../errors.js";
import { type Box, formatPoint, type Point } from "../point.js";
import { EMPTY_BOX, joinBoxes } from "./box.js";
import { type Domain, shapeOf } from "./domain.js";
import type { Region } from "./region.js";

/** Enough doublings to get from rounding size to well past the gaps that count as touching. */
const MOST_NUDGES = 8;

/**
 * The connected part of the domain that holds a point of it. An unbounded part is closed off by `far` sides, well
 * outside `reach`, the point and all bounded features. The same object comes again where it can.
 */
export function regionOf(domain: Domain, point: Point, reach: Box = EMPTY_BOX): Region {
  const arrangement = shapeOf(domain).arrangement(joinBoxes(reach, [point[0], point[1], point[0], point[1]]));
  let face = arrangement.faceAround(point);
  // A side that was split at a rounded point is bent by a hair, and may have moved past a point beside it.
  for (let nudge = 1; !face && nudge <= MOST_NUDGES && domain.contains(point); nudge++) {
    const [x, y] = domain.nearestBoundaryPoint(point);
    face = arrangement.faceAround([x + 2 ** nudge * (point[0] - x), y + 2 ** nudge * (point[1] - y)]);
  }
  if (face) return arrangement.regionOf(face);
  throw new InputError("point-outside", `${formatPoint(point)} is not in the domain.`, { at: point });
}

/** All the connected parts of a domain. */
export function regionsOf(domain: Domain, reach: Box = EMPTY_BOX): Region[] {
  const arrangement = shapeOf(domain).arrangement(reach);
  return arrangement.faces.map((face) => arrangement.regionOf(face));
}
