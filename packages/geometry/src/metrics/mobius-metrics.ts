import { boundaryParts } from "../comparison/boundary-parts.js";
import { InvertedBoundary } from "../comparison/inverted-boundary.js";
import type { Domain } from "../domain/domain.js";
import type { Metric, Weight } from "../metric.js";
import { solvePolyline } from "../polyline/solve-polyline.js";
import { pathWeight } from "../weights/path-weight.js";

/** The path metric of the density sup |a − b| / (|z − a| |z − b|), over boundary points a and b of the sphere. */
export const ferrand: Metric = /* @__PURE__ */ ofInvertedBoundary("ferrand", (boundary) => boundary.diameter());

/** The path metric of the least hyperbolic density at z of any disk of the sphere within the domain. */
export const kulkarniPinkall: Metric = /* @__PURE__ */ ofInvertedBoundary("kulkarniPinkall", (boundary) =>
  boundary.enclosingDiameter(),
);

function ofInvertedBoundary(name: string, size: (boundary: InvertedBoundary) => number): Metric {
  const density = (domain: Domain): Weight => {
    const parts = boundaryParts(domain);
    // The solver asks again at one point, with other clearances.
    let [lastX, lastY, last] = [NaN, NaN, NaN];
    return (x, y) => {
      if (x !== lastX || y !== lastY)
        [lastX, lastY, last] = [x, y, size(new InvertedBoundary(parts, !domain.box, [x, y]))];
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
