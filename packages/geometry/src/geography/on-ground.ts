// Lengths and directions on the ellipsoid, for results that were found in the plane of a projection.
import type { Arc } from "../domain/arc.js";
import { boundaryOf } from "../domain/boundary.js";
import type { Domain } from "../domain/domain.js";
import { GeodesicResult } from "../geodesic-result.js";
import { type Point, separation } from "../point.js";
import type { Geodesic } from "../result.js";
import { arcLength, leastClearance } from "../travel/measure.js";
import { cornersOf, type Waypoint, type WaypointOptions } from "../travel/waypoints.js";
import { GreatCircles } from "./great-circle.js";
import { type Projection, projectionOf } from "./projection.js";

export interface GroundMeasures extends Pick<Geodesic, "euclideanLength" | "leastClearance"> {
  /** The projection's least and greatest scale along the path. */
  readonly scale: { readonly least: number; readonly greatest: number };
}

/** In metres of the plane. The scale changes over thousands of kilometres. */
const SIMPSON_STEP = 1e5;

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

/** Metres on the ground along an arc of the plane, by Simpson's rule. */
function groundLength({ scaleAt }: Projection, arc: Arc): number {
  const steps = 2 * Math.ceil(Math.min(arc.length / SIMPSON_STEP, 1e4));
  let sum = 0;
  for (let i = 0; i <= steps; i++) sum += (i % steps ? 2 + 2 * (i % 2) : 1) / scaleAt(arc.pointAt(i / steps));
  return (sum * arc.length) / (3 * steps);
}

/**
 * Waypoints in degrees, joined by the shortest ways on the globe. Headings are compass bearings. Lengths, and `thin`,
 * are in metres on the ground.
 */
export function groundWaypoints(domain: Domain, result: Geodesic, options: WaypointOptions): Waypoint[] {
  const projection = projectionOf(domain.spec);
  const circles = new GreatCircles(projection.toDegrees([0, 0]));
  const points = cornersOf(result, options, {
    keepClear: (a, b, clearance) => circles.keepClear(boundaryOf(domain), a, b, clearance),
    leastClearance: () => groundMeasures(domain, result).leastClearance,
  });
  const legs = points.slice(1).map((point, i) => circles.between(points[i], point));
  let along = 0;
  return points.map((point, i) => {
    if (i) along += groundLength(projection, legs[i - 1]);
    const { a = point, b = point, turn = 0 }: Partial<Arc> = legs[i] ?? legs[i - 1] ?? {};
    const direction = Math.atan2(b[1] - a[1], b[0] - a[0]) + (legs[i] ? -turn : turn) / 2;
    return {
      point: projection.toDegrees(point),
      along,
      heading: bearing(projection, point, (direction * 180) / Math.PI),
      clearance: domain.clearance(point) * meanUnit(projection, point, domain.nearestBoundaryPoint(point)),
    };
  });
}
