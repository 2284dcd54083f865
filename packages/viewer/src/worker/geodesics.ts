import {
  allGeodesics,
  bifurcations,
  type Domain,
  type Geodesic,
  geodesic,
  InputError,
  type Point,
  SolveError,
} from "@hypath/geometry";
import { smoothPath } from "../figure/curves.js";
import type { GeodesicsJob, GeodesicsResult, PlainGeodesic } from "./jobs.js";
import { metricOptions } from "./metrics.js";

export function solveGeodesics(domain: Domain, job: GeodesicsJob): GeodesicsResult {
  const { from, to, third, grid } = job;
  let warning: string | undefined;
  const shortest = (end: Point, via?: readonly Point[], ties?: boolean): Geodesic[] & { truncated?: boolean } => {
    const options = { ...metricOptions(job), via };
    try {
      return ties ? allGeodesics(domain, from, end, options) : [geodesic(domain, from, end, { ...options, grid })];
    } catch (error) {
      // With stops, the best result is that of one leg.
      if (error instanceof SolveError && error.best && !via?.length) {
        warning = "Fewer digits than usual could be reached here.";
        return [error.best];
      }
      throw end === third ? aboutThird(error) : error;
    }
  };
  const found = shortest(to, job.via, job.ties);
  const toThird = third ? shortest(third) : [];
  const all = [...found, ...toThird];
  return {
    layer: job.type,
    from,
    to,
    distance: found[0].distance,
    geodesics: found.map(plain),
    truncated: found.truncated ?? false,
    toThird: toThird.map(plain)[0],
    bifurcations: job.bifurcations && all.every(({ method }) => method !== "polyline") ? bifurcations(all) : [],
    warning,
  };
}

function plain(result: Geodesic): PlainGeodesic {
  // Spreading it would take its Euclidean measures, which are not shown, on every move of the pointer.
  const { distance, error, method, bounds, pieces, margin, routeProved } = result;
  const optional = Object.entries({ bounds, pieces, margin, routeProved }).filter(([, value]) => value !== undefined);
  return { distance, error, method, ...Object.fromEntries(optional), path: smoothPath(result) };
}

/** The library knows the third point as `to`. */
function aboutThird(error: unknown): unknown {
  if (!(error instanceof InputError) || error.argument !== "to") return error;
  return new InputError(error.code, error.message.replace(/^to/, "third"), { at: error.at, argument: "third" });
}
