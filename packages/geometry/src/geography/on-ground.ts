// Lengths and directions on the ellipsoid, for results that were found in the plane of a projection.
import type { Domain } from "../domain/domain.js";
import { GeodesicResult } from "../geodesic-result.js";
import { type Point, separation } from "../point.js";
import type { Geodesic } from "../result.js";
import { arcLength, leastClearance } from "../travel/measure.js";
import { type Waypoint, type WaypointOptions, waypoints } from "../travel/waypoints.js";
import { type Projection, projectionOf } from "./projection.js";

export interface GroundMeasures extends Pick<Geodesic, "euclideanLength" | "leastClearance"> {
  /** The projection's least and greatest scale along the path. */
  readonly scale: { readonly least: number; readonly greatest: number };
}

/** The mean of metres on the ground per metre of the plane along a segment, by Simpson's rule. */
function meanUnit({ scaleAt }: Projection, a: Point, b: Point): number {
  return (1 / scaleAt(a) + 4 / scaleAt([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]) + 1 / scaleAt(b)) / 6;
}

function scaleAlong({ scaleAt }: Projection, path: readonly Point[]): GroundMeasures["scale"] {
  const scales = path.map((point) => scaleAt(point));
  return { least: scales.reduce((a, b) => Math.min(a, b)), greatest: scales.reduce((a, b) => Math.max(a, b)) };
}

/** The measures of a result in a geographic domain, in metres on the ground. */
export function groundMeasures(domain: Domain, result: Geodesic): GroundMeasures {
  const projection = projectionOf(domain.spec);
  const trace = GeodesicResult.traceOf(result);
  const chord = (a: Point, b: Point): number => separation(a, b) * meanUnit(projection, a, b);
  const unitAt = (point: Point): number => meanUnit(projection, point, domain.nearestBoundaryPoint(point));
  return {
    euclideanLength: arcLength(trace, chord),
    leastClearance: leastClearance(domain, trace, unitAt),
    scale: scaleAlong(projection, result.path),
  };
}

/** Degrees clockwise from north of a direction of the plane. */
function bearing({ toDegrees, toPlane }: Projection, point: Point, heading: number): number {
  const [longitude, latitude] = toDegrees(point);
  const [south, north] = [-1e-4, 1e-4].map((step) =>
    toPlane([longitude, Math.max(-90, Math.min(90, latitude + step))]),
  );
  return ((Math.atan2(north[1] - south[1], north[0] - south[0]) * 180) / Math.PI - heading + 720) % 360;
}

/** Waypoints in degrees, with compass bearings for headings. Their lengths, and `thin`, are in metres on the ground. */
export function groundWaypoints(domain: Domain, result: Geodesic, { thin }: WaypointOptions): Waypoint[] {
  const projection = projectionOf(domain.spec);
  const inPlane = thin && thin * scaleAlong(projection, result.path).greatest;
  let along = 0;
  return waypoints(domain, result, { thin: inPlane }).map(({ point, heading, clearance }, i, all) => {
    const before = all[i - 1]?.point ?? point;
    along += separation(before, point) * meanUnit(projection, before, point);
    return {
      point: projection.toDegrees(point),
      along,
      heading: bearing(projection, point, heading),
      clearance: clearance * meanUnit(projection, point, domain.nearestBoundaryPoint(point)),
    };
  });
}
