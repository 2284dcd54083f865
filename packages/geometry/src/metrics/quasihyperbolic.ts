import type { Domain } from "../domain/domain.js";
import { limits } from "../domain/limits.js";
import { InputError } from "../errors.js";
import { solveExactly } from "../exact/solve-exactly.js";
import type { Metric, Weight } from "../metric.js";
import { type Point, separation } from "../point.js";
import { solvePolyline } from "../polyline/solve-polyline.js";

const inverseClearance: Weight = (_x, _y, d) => 1 / d;

/** The metric |dz| / d, where d is the distance to the boundary. */
export const quasihyperbolic: Metric = /* @__PURE__ */ solvedBy(
  (...query) => solveExactly(...query) ?? solvePolyline(...query),
);

/** The same metric, never solved in closed form. */
export const quasihyperbolicByPolyline: Metric = /* @__PURE__ */ solvedBy(solvePolyline);

function solvedBy(solver: Metric["solve"]): Metric {
  return {
    name: "quasihyperbolic",
    defaultTolerance: 1e-8,
    density: () => inverseClearance,
    solve(domain, from, to, request) {
      requireInRange(domain, from, to);
      return solver(domain, from, to, request);
    },
  };
}

/** The solvers multiply up to four lengths, which must not underflow. */
function requireInRange(domain: Domain, from: Point, to: Point): void {
  if (Math.min(separation(from, to), domain.clearance(from), domain.clearance(to)) >= limits.smallestSize) return;
  const message = `the points are within ${limits.smallestSize} of each other or of the boundary. Scale the problem up.`;
  throw new InputError("limit-exceeded", message, { at: from });
}
