import type { Box, Domain, Point } from "@hypath/geometry";
import { boxOf, boxSize } from "@hypath/geometry/internal";

/** A window on an unbounded domain that shows some points, and the boundary that is nearest to them on every side. */
export function windowAround(domain: Domain, points: readonly Point[]): Box {
  const corners = points.flatMap(([x, y]): Point[] => {
    const reach = domain.clearance([x, y]);
    return [-1, 1].map((way) => [x + way * reach, y + way * reach]);
  });
  return boxOf(corners, 0.1 * boxSize(boxOf(corners)));
}
