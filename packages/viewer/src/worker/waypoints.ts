import { type Domain, geodesic, waypoints } from "@hypath/geometry";
import { projectionOf } from "@hypath/geometry/formats";
import { groundMeasures, groundWaypoints } from "@hypath/geometry/internal";
import type { WaypointsJob, WaypointsResult } from "./jobs.js";
import { metricOptions } from "./metrics.js";

/** Unless told otherwise, legs may cut this share of the path's least clearance. */
const CUT = 0.15;
/** Of the path's length: a path that is nearer to the boundary touches it. */
const TOUCHING = 1e-9;

/** No chord keeps the clearance of a path that bends along its margin. Any other path's legs keep the margin. */
function usualThinning(least: number, margin: number): number {
  const thin = Number(((1 - CUT) * least).toPrecision(2));
  return least > 1.001 * margin ? Math.max(thin, margin) : Number((0.99 * margin).toPrecision(3));
}

export function solveWaypoints(domain: Domain, job: WaypointsJob): WaypointsResult {
  const result = geodesic(domain, job.from, job.to, { ...metricOptions(job), via: job.via });
  const projection = domain.spec.projection && projectionOf(domain.spec);
  const scale = projection ? groundMeasures(domain, result).scale.greatest : 1;
  const touches = result.leastClearance <= TOUCHING * result.euclideanLength;
  const thin = job.thin ?? (touches ? undefined : usualThinning(result.leastClearance / scale, job.margin / scale));
  const found = (projection ? groundWaypoints : waypoints)(domain, result, { thin });
  const path = found.map(({ point }) => projection?.toPlane(point) ?? point);
  return { layer: "waypoints", waypoints: found, path, thin: thin ?? 0 };
}
