import { boundaryParts } from "../comparison/boundary-parts.js";
import { InvertedBoundary, type Size } from "../comparison/inverted-boundary.js";
import { NearbyParts } from "../comparison/nearby-parts.js";
import type { Domain } from "../domain/domain.js";
import type { Metric, Weight } from "../metric.js";
import type { Point } from "../point.js";
import { solvePolyline } from "../polyline/solve-polyline.js";
import { pathWeight } from "../weights/path-weight.js";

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
  const density = (domain: Domain): Weight => {
    const nearby = new NearbyParts(boundaryParts(domain));
    // The search widens until the parts that are left out are too far away to matter.
    const at = (point: Point): number => {
      for (let radius = FIRST_RADIUS * domain.clearance(point) || Infinity; ; ) {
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
  };
  return {
    name,
    defaultTolerance: 1e-6,
    density,
    solve(domain, from, to, request) {
      // The logarithm of either density is subharmonic.
      const source = { at: density(domain), isAnisotropic: false, finestFeature: Infinity, isUnique: true };
      return solvePolyline(domain, from, to, request, pathWeight(domain, source));
    },
  };
}
