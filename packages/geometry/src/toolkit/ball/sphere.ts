import { limits } from "../../domain/limits.js";
import { type HypathError, InputError, SolveError } from "../../errors.js";
import type { Curve } from "../../metric.js";
import { invalidOption } from "../../options.js";
import { formatPoint, type Point } from "../../point.js";
import type { Method } from "../../result.js";
import { hasCircles } from "../landmarks.js";
import type { Space } from "../space.js";
import { dot, moved } from "../vectors.js";

/** A point of the boundary of a ball. */
export interface Station {
  readonly point: Point;
  /** The outward unit normal. Under a conformal metric it is the direction in which the geodesic from the centre arrives. */
  readonly normal: Point;
  readonly density: number;
  /** The Euclidean length over which the ball or the metric changes much. */
  readonly scale: number;
  /** How far the distance from the centre may be from the radius. */
  readonly error: number;
  /** True if the point is inside the ball after all, and serves only to show the direction there. */
  readonly isShort: boolean;
  readonly method: Method;
}

const ACCURACY = 1e-6;
const TINY_RADIUS = 0.01;
/** As a share of the radius. A tiny ball must still have a shape. */
const LEAST_RELATIVE_ACCURACY = 1e-4;
/** Whatever the tolerance, rounding must stay this far below the local scale for a ring to be followed. */
const MOST_GRAIN = 1e-3;
/** The least cosine between two normals of one front. */
const ALIKE = 0.95;

/** The points at one distance from a centre. */
export class Sphere {
  readonly accuracy: number;

  constructor(
    readonly space: Space,
    readonly center: Point,
    readonly radius: number,
    tolerance = Math.min(ACCURACY / radius, LEAST_RELATIVE_ACCURACY),
  ) {
    this.accuracy = tolerance * radius;
  }

  curveTo(target: Point): Curve {
    if (!(Math.max(Math.abs(target[0]), Math.abs(target[1])) <= limits.coordinate)) throw this.pastLimits();
    const { space, accuracy, radius } = this;
    return space.curve(this.center, target, accuracy / (4 * radius));
  }

  /** Part of a shortest path is a shortest path, so one that leaves the ball crosses the sphere at `radius`. */
  stationOn(curve: Curve): Station {
    const { space, radius } = this;
    const along = Math.min(radius, curve.distance);
    const point = curve.pointAt(along);
    const clearance = space.clearance(point);
    if (!(clearance > limits.smallestSize)) throw this.tooFine(point);
    const { normal, density } = space.gradientAt(point, curve.tangentAt(along));
    const rounding = density * (Math.abs(normal[0]) * ulp(point[0]) + Math.abs(normal[1]) * ulp(point[1]));
    const touches = !space.isHyperbolicType && density * clearance < ACCURACY * radius;
    const excess = rounding / Math.min(this.accuracy, MOST_GRAIN * Math.min(radius, density * clearance));
    // Towards a wall, rounding grows as e^r.
    if (excess > 1 || touches) throw this.tooFine(point, along - Math.log(excess));
    // A point of a curve is worked out to a few ulps of its clearance, however short the curve.
    const doubt = curve.error + rounding + 4 * Number.EPSILON * density * clearance;
    const isShort = radius - along > doubt;
    // Near a circle, the closed forms give a point only to several ulps, but its distance to the last digit.
    const isRough =
      rounding > curve.error && curve.method !== "polyline" && (space.margin > 0 || hasCircles(space.domain));
    return {
      point: isRough ? moved(point, normal, (along - this.curveTo(point).distance) / density) : point,
      normal,
      density,
      scale: Math.min(clearance, radius / density),
      error: doubt + (isShort ? 0 : radius - along),
      isShort,
      method: curve.method,
    };
  }

  /**
   * The station behind a target that lies outside the ball. A target just inside it is first moved outwards, unless
   * the sphere faces another way there than was expected.
   */
  stationNear(target: Point, expectedNormal: Point): Station {
    const curve = this.curveTo(target);
    const station = this.stationOn(curve);
    const shortfall = (this.radius - curve.distance) / station.density;
    if (!station.isShort || shortfall > station.scale / 4 || dot(station.normal, expectedNormal) < ALIKE)
      return station;
    return this.stationOn(this.curveTo(moved(target, station.normal, 2 * shortfall)));
  }

  pastLimits(): HypathError {
    const fault = `radius ${this.radius} takes the ball past ±${limits.coordinate} or within ${limits.smallestSize} of the boundary`;
    return new InputError("limit-exceeded", `${fault}. Ask for a smaller one.`, { argument: "radius" });
  }

  /** The error for a ball that cannot be told from the boundary of the domain, or from its own centre. */
  tooFine(near: Point, greatestRadius = 0): HypathError {
    const { radius, accuracy, space } = this;
    const place = `near ${formatPoint(near)}`;
    if (!space.isHyperbolicType) {
      return invalidOption(
        "radius",
        `${radius} takes the ball to the boundary of the domain ${place}. Ask for a smaller one.`,
      );
    }
    const fault = `doubles cannot place the boundary of the ball of radius ${radius} to ${+accuracy.toPrecision(1)}`;
    const size = greatestRadius > 1 ? `smaller radius, at most ${Math.floor(greatestRadius)},` : "smaller radius";
    const advice = `Ask for a ${radius < TINY_RADIUS ? "larger radius" : size} or a looser tolerance.`;
    return new SolveError("crowded", `${fault} ${place}. ${advice}`);
  }
}

/** The gap between neighbouring doubles. */
function ulp(value: number): number {
  return Number.EPSILON * 2 ** Math.floor(Math.log2(Math.abs(value)));
}
