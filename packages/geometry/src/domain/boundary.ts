import type { BoundaryIndex } from "@hypath/core-as/internal";
import { type Domain, shapeOf } from "./domain.js";

/**
 * The indexed boundary, as the spec gives it: sides are not split, and parts outside the domain are kept, since they
 * are never the nearest to a point within. Other kernels copy its `image`.
 */
export function boundaryOf(domain: Domain): BoundaryIndex {
  return shapeOf(domain).index;
}
