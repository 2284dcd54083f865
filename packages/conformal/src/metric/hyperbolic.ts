import type { Chart, Domain, Metric, Point, Solution, SolveRequest } from "@hypath/geometry";
import { requireInside } from "@hypath/geometry/internal";
import type { Cover } from "./cover.js";
import { coversOf } from "./covers.js";
import { liftedDistance } from "./half-plane-geodesic.js";
import { liftedCurve } from "./lifted-curve.js";

/** Enough for grid lengths to be good to 1e-10. */
const CHART_TOLERANCE = 1e-11;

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
