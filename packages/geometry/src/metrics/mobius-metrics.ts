import { boundaryParts, thickened } from "../comparison/boundary-parts.js";
import { InvertedBoundary, type Size } from "../comparison/inverted-boundary.js";
import { NearbyParts } from "../comparison/nearby-parts.js";
import { FreeSpace } from "../margin/free-space.js";
import type { Metric, Weight } from "../metric.js";
import type { Point } from "../point.js";
import { polylineSolvers } from "../polyline/solve-polyline.js";

/** In clearances. */
const FIRST_RADIUS = 6;
const WIDENING = 4;

/** The path metric of the density sup |a − b| / (|z − a| |z − b|), over boundary points a and b of the sphere. */
export const ferrand: Metric = /* @__PURE__ */ ofInvertedBoundary("ferrand", (boundary) => boundary.diameter());

/** The path metric of the least hyperbolic density at z of any disk of the sphere within the domain. */
export const kulkarniPinkall: Metric = /* @__PURE__ */ ofInvertedBoundary("kulkarniPinkall", (boundary) =>
  boundary.enclosingDiameter(),
);

function ofInvertedBoundary(name: string, size: (boundary: InvertedBoundary) => Size): Metric {
  return {
    name,
    defaultTolerance: 1e-6,
    density: (domain, margin) => densityIn(new FreeSpace(domain, margin), size),
    // Each is a supremum of densities whose logarithms are subharmonic, or has the curvature 0 or −1 piecewise.
    ...polylineSolvers((space) => ({
      at: densityIn(space, size),
      isAnisotropic: false,
      finestFeature: Infinity,
      isUnique: true,
    })),
  };
}

function densityIn(space: FreeSpace, size: (boundary: InvertedBoundary) => Size): Weight {
  const { domain, margin } = space;
  const nearby = new NearbyParts(margin > 0 ? thickened(boundaryParts(domain), margin) : boundaryParts(domain));
  // The search widens until the parts that are left out are too far away to matter.
  const at = (point: Point): number => {
    const clearance = space.clearance(point);
    for (let radius = clearance > 0 ? FIRST_RADIUS * clearance : Infinity; ; ) {
      const parts = nearby.within(point, radius);
      const { value, harmless } = size(new InvertedBoundary(parts, !domain.box, point));
      if (parts.length === nearby.all.length || harmless * radius >= 1) return value;
      radius = harmless > 0 ? Math.min(WIDENING * radius, 1.01 / harmless) : WIDENING * radius;
    }
  };
  // The solver asks again at one point, with other clearances.
  let [lastX, lastY, last] = [NaN, NaN, NaN];
  return (x, y) => {
    if (x !== lastX || y !== lastY) [lastX, lastY, last] = [x, y, at([x, y])];
    return last;
  };
}
