import type { Domain } from "../domain/domain.js";
import { limits } from "../domain/limits.js";
import { InputError } from "../errors.js";
import { solveExactly, solveRouteExactly } from "../exact/solve-exactly.js";
import { widestClearance } from "../margin/closed-gaps.js";
import type { Metric, Solution, SolveRequest, Weight } from "../metric.js";
import { type Point, separation } from "../point.js";
import { polylineSolvers } from "../polyline/solve-polyline.js";

const inverseClearance: Weight = (_x, _y, d) => 1 / d;

/** The polyline method gets no closer than this. */
const POLYLINE_LIMIT = 2e-13;
/** An error of this many roundings of the margin is put down to them. */
const ROUNDINGS = 1e3;

const polyline = /* @__PURE__ */ polylineSolvers();

/** The metric |dz| / d, where d is the distance to the boundary. */
export const quasihyperbolic: Metric = /* @__PURE__ */ solvedBy({
  solve(domain, from, to, request) {
    const exact = solveExactly(domain, from, to, request);
    return unlessRough(exact, domain, [from, to], request) ?? better(exact, polyline.solve(domain, from, to, request));
  },
  solveRoute(domain, route, request) {
    const exact = solveRouteExactly(domain, route, request);
    return unlessRough(exact, domain, route, request) ?? better(exact, polyline.solveRoute(domain, route, request));
  },
});

/** The same metric, never solved in closed form. */
export const quasihyperbolicByPolyline: Metric = /* @__PURE__ */ solvedBy(polyline);

function solvedBy({ solve, solveRoute }: Required<Pick<Metric, "solve" | "solveRoute">>): Metric {
  return {
    name: "quasihyperbolic",
    defaultTolerance: 1e-8,
    takesMargin: true,
    density: () => inverseClearance,
    solve(domain, from, to, request) {
      requireInRange(domain, from, to);
      return solve(domain, from, to, request);
    },
    solveRoute(domain, route, request) {
      requireInRange(domain, route[0], route[route.length - 1]);
      return solveRoute(domain, route, request);
    },
  };
}

/** The exact solution, unless rounding hides a detail from the diagram, so that the polyline method may do better. */
function unlessRough(
  exact: Solution | undefined,
  domain: Domain,
  route: readonly Point[],
  { tolerance, margin = 0 }: SolveRequest,
): Solution | undefined {
  if (!exact) return undefined;
  const error = relativeError(exact);
  if (error <= Math.max(tolerance, POLYLINE_LIMIT)) return exact;
  if (margin === 0) return undefined;
  // In a gap that is only just open, d has few digits for any method.
  const room = widestClearance(domain, route[0], route[route.length - 1]) - margin;
  return error * room <= ROUNDINGS * Number.EPSILON * margin ? exact : undefined;
}

function better(exact: Solution | undefined, shortened: Solution): Solution {
  return exact && relativeError(exact) < relativeError(shortened) ? exact : shortened;
}

function relativeError({ curves: [best] }: Solution): number {
  return best.error / best.distance;
}

/** The solvers multiply up to four lengths, which must not underflow. */
function requireInRange(domain: Domain, from: Point, to: Point): void {
  if (Math.min(separation(from, to), domain.clearance(from), domain.clearance(to)) >= limits.smallestSize) return;
  const message = `the points are within ${limits.smallestSize} of each other or of the boundary. Scale the problem up.`;
  throw new InputError("limit-exceeded", message, { at: from });
}
