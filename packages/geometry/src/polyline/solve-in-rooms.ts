import { DiagramFault } from "@hypath/core-as/internal";
import { regionOf } from "../domain/regions.js";
import type { FreeSpace } from "../margin/free-space.js";
import type { Solution, SolveRequest } from "../metric.js";
import type { Point } from "../point.js";
import { Ascent } from "../rooms/ascent.js";
import { Query, type Shortener } from "../rooms/query.js";
import { searchRooms } from "../rooms/search-rooms.js";
import type { PathWeight } from "../weights/path-weight.js";
import { LOOSEST_TOLERANCE, shortenRoute } from "./shorten-route.js";

/**
 * The shortest curves among the obstacles of a bounded domain, under a weight such as 1 + c/d. Undefined for any other
 * domain or weight, and where the boundary has details that are lost in rounding.
 */
export function solveInRooms(
  from: Point,
  to: Point,
  { space, weight, tolerance, limit }: SolveRequest & { space: FreeSpace; weight: PathWeight },
): Solution | undefined {
  const region = space.domain.box && weight.ofClearance && regionOf(space.domain, from);
  if (!region || region.walks.length === 1) return undefined;
  try {
    const ascent = new Ascent(space, region, weight, from);
    const isSure = weight.ofClearance === "surely";
    const rooms = isSure || ascent.holdsAround(from, to) ? ascent.rooms() : undefined;
    if (!rooms) return undefined;
    const at: PathWeight["at"] = isSure ? weight.at : (_x, _y, d) => ascent.at(d);
    const convex = { ...weight, at, isUnique: true, isPlain: true };
    const shorten: Shortener = (route, within) =>
      shortenRoute(space, route, { weight: convex, tolerance: within, isRough: within > LOOSEST_TOLERANCE });
    const query = new Query(rooms, [from, to], shorten, Math.min(tolerance, LOOSEST_TOLERANCE));
    const solution = searchRooms(query, limit);
    return isSure || solution.curves.every((curve) => ascent.holdsAlong(curve)) ? solution : undefined;
  } catch (error) {
    if (error instanceof DiagramFault) return undefined;
    throw error;
  }
}
