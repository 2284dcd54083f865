import type { Chart, Domain, Metric, Point, Solution, SolveRequest } from "@hypath/geometry";
import { requireInside } from "@hypath/geometry/internal";
import type { Cover } from "../cover/cover.js";
import { liftedDistance } from "../cover/half-plane-geodesic.js";
import { atlasCoverAt, coversOf } from "./covers.js";
import { liftedCurve } from "./lifted-curve.js";

/** Enough for grid lengths to be good to 1e-10. */
const CHART_TOLERANCE = 1e-11;
/** Any loop round an obstacle is over twice as long, even at 1e-308 from a puncture. So such a route is the shortest. */
const SHORTER_THAN_ANY_LOOP = 4e-3;

/** The hyperbolic metric of curvature −1, with density 2 / (1 − |z|²) in the unit disk. */
export const hyperbolic: Metric = {
  name: "hyperbolic",
  defaultTolerance: 1e-8,
  density(domain) {
    const covers = coversOf(domain);
    return (x, y) => {
      const point: Point = [x, y];
      if (!domain.contains(point)) requireInside(domain, point, "point");
      return covers.at(point).density(point);
    };
  },
  solve,
  solveRoute,
  chart,
};

function solve(domain: Domain, from: Point, to: Point, { tolerance, limit }: SolveRequest): Solution {
  const cover = coversOf(domain).at(from);
  const [start, end] = [cover.locate(from), cover.locate(to)];
  const ends = { domain, from, to };
  const lifts = (limit > 1 && cover.rivals?.(start, end, tolerance, limit + 1)) || [cover.lift(start, end, tolerance)];
  const curves = lifts.map((lift) => liftedCurve(lift, cover.method, ends));
  const [nearest] = curves;
  const tied = curves.filter(
    ({ distance, error }) => distance - nearest.distance <= tolerance * nearest.distance + nearest.error + error,
  );
  return { curves: tied.slice(0, limit), truncated: tied.length > limit };
}

function solveRoute(domain: Domain, route: readonly Point[], { tolerance }: SolveRequest): Solution {
  const [from, to] = [route[0], route[route.length - 1]];
  const shortest = (): Solution => solve(domain, from, to, { tolerance, limit: 1 });
  if (coversOf(domain).at(from).simplyConnected) return shortest();
  const curve = liftedCurve(atlasCoverAt(domain, from).along(route, tolerance), "charts", { domain, from, to });
  return curve.distance < SHORTER_THAN_ANY_LOOP ? shortest() : { curves: [curve], truncated: false };
}

function chart(domain: Domain): Chart<{ cover: Cover; located: unknown }> {
  const covers = coversOf(domain);
  return {
    locate(point) {
      const cover = covers.at(point);
      return { cover, located: cover.locate(point) };
    },
    distance: (a, b) =>
      a.cover === b.cover
        ? liftedDistance(a.cover.lift(a.located, b.located, CHART_TOLERANCE))
        : Number.POSITIVE_INFINITY,
  };
}
