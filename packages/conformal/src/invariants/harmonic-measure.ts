import type { Domain, Point } from "@hypath/geometry";
import { boxOf, invalidOption, regionOf, requireInside, requirePoint, samePoint } from "@hypath/geometry/internal";
import { Atlas } from "../atlas/atlas.js";
import { Boundary } from "../atlas/boundary.js";
import type { Wall } from "../atlas/wall.js";
import type { Potential } from "../potential/potential.js";
import { invariantFrom, solveProblem } from "./dirichlet-problem.js";
import { type Invariant, type InvariantOptions, onlyTolerance } from "./invariant.js";
import { marksAt, offBoundary, solidComponents, splitAt, wallsBetween } from "./marks.js";

/**
 * The chance that Brownian motion from `at` first meets the boundary between `from` and `to`, where the boundary is
 * followed with the domain on its left. If the two are one point, it is followed once round.
 */
export function harmonicMeasure(
  domain: Domain,
  at: Point,
  from: Point,
  to: Point,
  options: InvariantOptions = {},
): Invariant {
  const tolerance = onlyTolerance(options);
  const point = requireInside(domain, at, "at");
  const ends = [requirePoint(from, "from"), requirePoint(to, "to")];
  const whole = solidComponents(regionOf(domain, point, boxOf(ends)));
  const [firsts, lasts] = ends.map((end, i) => {
    const marks = marksAt(whole, end);
    if (marks.length === 0) throw offBoundary(end, i ? "to" : "from", domain.nearestBoundaryPoint(end));
    return marks;
  });

  // On a slit, a point is on both banks. The shortest reading is the one that does not go round a tip.
  const readings = firsts.flatMap((first) =>
    lasts
      .filter(({ component }) => component === first.component)
      .map((last) => {
        const { components, starts } = splitAt(whole, [first, last]);
        const arc = wallsBetween(components[first.component], starts[0], starts[1]);
        return { components, arc, length: arc.reduce((sum, wall) => sum + wall.length, 0) };
      }),
  );
  const isLoop = samePoint(ends[0], ends[1]);
  const [reading] = readings.sort((a, b) => (isLoop ? b.length - a.length : a.length - b.length));
  if (!reading) throw invalidOption("to", "must lie on the same connected piece of the boundary as the start.");

  const arc = new Set(reading.arc);
  const atlas = new Atlas(new Boundary(reading.components));
  const [focus] = atlas.holding(point);
  const measure = (potential: Potential): { value: number; rounding: number } => {
    const value = potential.valueAt(focus);
    const reach = Math.abs(focus.place.x) - Math.log(Math.max(value, Number.MIN_VALUE));
    return { value, rounding: 16 * Number.EPSILON * value * (16 + reach) + 1e-290 };
  };
  const problem = { atlas, conditions: (wall: Wall) => +arc.has(wall), measure, focus };
  return invariantFrom(domain, solveProblem(problem, tolerance));
}
