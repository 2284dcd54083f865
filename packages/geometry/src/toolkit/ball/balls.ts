import type { Domain } from "../../domain/domain.js";
import { limits } from "../../domain/limits.js";
import { describeValue } from "../../domain/validate-spec.js";
import { SolveError } from "../../errors.js";
import { euclideanBall } from "../../euclidean/ball/euclidean-ball.js";
import { FreeSpace } from "../../margin/free-space.js";
import { requireClear } from "../../margin/require-clear.js";
import { euclidean } from "../../metrics/euclidean.js";
import { invalidOption, METRIC_OPTIONS, type MetricOptions, requireKnownOptions } from "../../options.js";
import type { Point } from "../../point.js";
import { Space } from "../space.js";
import { isConvex } from "./is-convex.js";
import { Rings } from "./rings.js";
import { Sphere } from "./sphere.js";

export interface Ball {
  readonly center: Point;
  readonly radius: number;
  /** The outer ring, anticlockwise, and then the holes, clockwise. A ring does not repeat its first point. */
  readonly rings: readonly (readonly Point[])[];
  /** In the Euclidean sense. */
  readonly convex: boolean;
  /** The most by which the distance from the centre to a point of a ring differs from the radius. */
  readonly error: number;
}

/** The balls of the given radii about a point. Their error is at most 1e-6, or `tolerance` times the radius. */
export function balls(domain: Domain, center: Point, radii: readonly number[], options: MetricOptions = {}): Ball[] {
  requireKnownOptions(options, METRIC_OPTIONS);
  const space = new Space(domain, options);
  const from = requireClear(domain, center, "center", space.margin);
  if (!Array.isArray(radii)) throw invalidOption("radii", "must be a list of numbers, such as [1, 2].");
  for (const radius of radii) {
    if (!(Number.isFinite(radius) && radius > 0)) {
      throw invalidOption("radius", `must be a positive, finite number, not ${describeValue(radius)}.`);
    }
  }
  return radii.map((radius) => {
    const sphere = new Sphere(space, from, radius, options.tolerance);
    if (space.metric === euclidean) return euclideanBallOf(sphere);
    try {
      return ballOf(sphere, radius);
    } catch (error) {
      if (!(error instanceof SolveError && error.code === "not-converged")) throw error;
      // At the very radius where two fronts first touch, neither can be followed. The open ball is the limit from below.
      return ballOf(new Sphere(space, from, radius - sphere.accuracy / 4, sphere.accuracy / radius), radius);
    }
  });
}

/** It alone may reach the boundary of the domain. */
function euclideanBallOf(sphere: Sphere): Ball {
  const { space, center, radius } = sphere;
  if (radius > limits.coordinate) throw sphere.pastLimits();
  const { rings, convex, error } = euclideanBall(new FreeSpace(space.domain, space.margin), center, radius);
  requireAccuracy(sphere, radius, error);
  return { center, radius, rings, convex, error };
}

function requireAccuracy({ accuracy }: Sphere, radius: number, error: number): void {
  if (error <= accuracy) return;
  const fault = `the ball of radius ${radius} is known only to ${error.toExponential(1)}`;
  throw new SolveError("tolerance-not-met", `${fault}. Ask for a looser tolerance.`);
}

function ballOf(sphere: Sphere, radius: number): Ball {
  const { found } = new Rings(sphere);
  const convex = found.length === 1 && !found[0].hasCorner && isConvex(sphere, found[0].stations);
  const stations = found.flatMap((ring) => ring.stations);
  const error = radius - sphere.radius + stations.reduce((most, station) => Math.max(most, station.error), 0);
  requireAccuracy(sphere, radius, error);
  return {
    center: sphere.center,
    radius,
    rings: found.map((ring) => ring.stations.map(({ point }) => point)),
    convex,
    // Between its samples, a numerical curve is less accurate than its length.
    error: stations.some(({ method }) => method === "polyline") ? sphere.accuracy : error,
  };
}
