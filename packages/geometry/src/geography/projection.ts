import type { DomainSpec } from "../domain/spec.js";
import { describeValue } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";
import { formatPoint, type Point, separation } from "../point.js";

/** Between longitude and latitude on WGS 84, in degrees, and metres east and north in a plane. It keeps angles. */
export interface Projection {
  /** An error starts with `argument`. */
  toPlane(degrees: Point, argument?: string): Point;
  toDegrees(point: Point): Point;
  /** How many metres of the plane a metre on the ground takes at a point of the plane. It is 1 at the origin. */
  scaleAt(point: Point): number;
}

const EQUATORIAL_RADIUS = 6378137;
const ECCENTRICITY = 0.08181919084262149;
const DEGREE = Math.PI / 180;
/** A hundredth of a micrometre is below the rounding of the formulas. Points that were typed come back as typed. */
const DECIMALS = 12;

/** By how much the isometric latitude of the ellipsoid falls short of the sphere's. */
function flattening(latitude: number): number {
  return ECCENTRICITY * Math.atanh(ECCENTRICITY * Math.sin(latitude));
}

/** The sine and cosine of the conformal latitude, and the radians of the conformal sphere in a metre. */
function onSphere(latitude: number): { sin: number; cos: number; scale: number } {
  const isometric = Math.asinh(Math.tan(latitude)) - flattening(latitude);
  const cos = 1 / Math.cosh(isometric);
  const normal = EQUATORIAL_RADIUS / Math.sqrt(1 - (ECCENTRICITY * Math.sin(latitude)) ** 2);
  return { sin: Math.tanh(isometric), cos, scale: cos / (normal * Math.cos(latitude)) };
}

function latitudeOf(isometric: number): number {
  let latitude = Math.atan(Math.sinh(isometric));
  // Each step gains the square of the eccentricity.
  for (let step = 0; step < 8; step++) latitude = Math.atan(Math.sinh(isometric + flattening(latitude)));
  return latitude;
}

/** In (−180, 180]. */
export function wrapped(longitude: number): number {
  return longitude - 360 * Math.ceil((longitude - 180) / 360);
}

export function isOnGlobe([longitude, latitude]: Point): boolean {
  return Math.abs(longitude) <= 540 && Math.abs(latitude) <= 90;
}

/** Of the conformal sphere, in metres, so that the scale is 1 at the centre. */
export function diameterOf(center: Point): number {
  return 2 / onSphere(center[1] * DEGREE).scale;
}

/** The ellipsoid is mapped conformally onto a sphere, and that stereographically from the centre's antipode. */
export function stereographic(center: Point): Projection {
  const middle = onSphere(center[1] * DEGREE);
  const diameter = diameterOf(center);
  const inRadians = ([x, y]: Point): Point => {
    const [u, v] = [x / diameter, y / diameter];
    const toward = 1 - u * u - v * v;
    const [ahead, up] = [toward * middle.cos - 2 * v * middle.sin, toward * middle.sin + 2 * v * middle.cos];
    return [Math.atan2(2 * u, ahead), latitudeOf(Math.asinh(up / Math.hypot(2 * u, ahead)))];
  };
  return {
    toPlane(degrees, argument = "point") {
      requireDegrees(degrees, argument);
      const { sin, cos } = onSphere(degrees[1] * DEGREE);
      const turn = Math.abs(degrees[1]) === 90 ? 0 : (wrapped(degrees[0]) - center[0]) * DEGREE;
      const ahead = cos * Math.cos(turn);
      const factor = diameter / Math.max(1 + middle.sin * sin + middle.cos * ahead, Number.EPSILON);
      return [factor * cos * Math.sin(turn), factor * (middle.cos * sin - middle.sin * ahead)];
    },
    toDegrees(point) {
      const [turn, latitude] = inRadians(point);
      const rounded = (value: number): number => Number(value.toFixed(DECIMALS)) + 0;
      return [rounded(wrapped(center[0] + turn / DEGREE)), rounded(latitude / DEGREE)];
    },
    scaleAt: (point) =>
      ((1 + (separation(point, [0, 0]) / diameter) ** 2) * onSphere(inRadians(point)[1]).scale) / middle.scale,
  };
}

export function requireDegrees(point: Point, argument: string): void {
  if (point?.length === 2 && isOnGlobe(point)) return;
  const isPair = Array.isArray(point) && point.length === 2;
  const advice = isPair && isOnGlobe([point[1], point[0]]) ? "Give the longitude first." : "Give degrees.";
  const message = `${argument} ${isPair ? formatPoint(point) : describeValue(point)} is no longitude and latitude. ${advice}`;
  throw new InputError("invalid-point", message, { argument });
}

/** The projection of a spec that was read with `geographic: true`. */
export function projectionOf(spec: DomainSpec): Projection {
  if (spec?.projection) return stereographic(spec.projection.center);
  const message = "spec has no projection. Read its file with the option geographic.";
  throw new InputError("invalid-option", message, { argument: "spec" });
}
