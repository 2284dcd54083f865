import { type Domain, InputError, type Point, SolveError } from "@hypath/geometry";
import {
  formatPoint,
  invalidOption,
  regionsOf,
  requireInside,
  requireKnownOptions,
  requirePoint,
} from "@hypath/geometry/internal";
import { type Component, distanceTo } from "../atlas/boundary.js";
import { passagesAlong } from "../atlas/passages.js";
import { atlasCoverAt, atlasCoverOf } from "../metric/covers.js";
import { samplePath } from "../metric/sample-path.js";
import { abs, timesI, unit } from "../numeric/complex.js";
import { precise } from "../numeric/double-double.js";
import type { AtlasCover } from "../uniformization/atlas-cover.js";
import { legsOf } from "../uniformization/legs.js";
import { Loop, loopAround, ROUGH_ERROR } from "../uniformization/loop.js";
import type { Surface } from "../uniformization/surface.js";
import { type InvariantOptions, requireAccuracy, toleranceOf } from "./invariant.js";

export interface ClosedGeodesicOptions extends InvariantOptions {
  /** A point in or by each obstacle that it is to go round: the hole, free slit or puncture nearest to it. */
  readonly around?: readonly Point[];
  /** Or a closed polyline in the domain, which it is to go round the obstacles as. */
  readonly loop?: readonly Point[];
}

export interface ClosedGeodesic {
  readonly length: number;
  /** An estimate of the absolute error that is never optimistic. */
  readonly error: number;
  /** Once round. The last point is the first. */
  readonly path: readonly Point[];
}

/** With a greater error than this, a loop may have lost its way among the obstacles. */
const WORST_ERROR = 1;

/** The closed hyperbolic geodesic round some obstacles, or round all of them if none is named. */
export function closedGeodesic(domain: Domain, options: ClosedGeodesicOptions = {}): ClosedGeodesic {
  requireKnownOptions(options, ["around", "loop", "tolerance"]);
  const tolerance = toleranceOf(options);
  if (options.around !== undefined && options.loop !== undefined) {
    throw invalidOption("loop", "says itself what to go round, so leave out `around`.");
  }
  const { cover, loopOn } =
    options.loop === undefined ? aroundObstacles(domain, options.around) : along(domain, options.loop);
  const first = cover.refined(loopOn, ROUGH_ERROR, (loop) => (loop ? loop.error / Math.min(loop.length, 1) : Infinity));
  if (!first || first.error > WORST_ERROR) {
    const message =
      "the loop strays too far from its geodesic for doubles to follow it. Give a loop that is nearer to it.";
    throw new SolveError("not-converged", message);
  }
  if (!(first.length > 2 * first.error)) {
    const fault =
      "goes round nothing, or only round a puncture or infinity. It shrinks away, and leaves no closed geodesic.";
    throw invalidOption(options.loop ? "loop" : "around", fault);
  }
  const path = pathOf(domain, first);
  const relativeError = ({ length, error }: Loop): number => error / length;
  // A loop that strays r from the geodesic costs a factor of e^2r in accuracy, so the geodesic is followed in its turn.
  const loop =
    relativeError(first) <= tolerance ? first : cover.refined(loopAlong(cover, path), tolerance, relativeError);
  const { length, error } = loop;
  requireAccuracy({ value: length, error }, tolerance);
  return { length, error, path: loop === first ? path : pathOf(domain, loop) };
}

function pathOf(domain: Domain, loop: Loop): Point[] {
  const path = samplePath(domain, loop.length, (along) => {
    const { point, stretch } = loop.project(along);
    return { along, point, tangent: timesI(unit(stretch)), width: abs(stretch) };
  });
  return [...path.slice(0, -1), path[0]];
}

function loopAlong({ atlas }: AtlasCover, closed: readonly Point[]): (surface: Surface) => Loop {
  const passages = passagesAlong(atlas, closed);
  return (surface) => new Loop(surface, legsOf(surface, passages));
}

interface Task {
  readonly cover: AtlasCover;
  loopOn(surface: Surface): Loop | undefined;
}

function requireList(points: readonly Point[], argument: string, least: number): readonly Point[] {
  if (Array.isArray(points) && points.length >= least) return points;
  throw invalidOption(argument, `must be a list of at least ${least === 1 ? "one point" : `${least} points`}.`);
}

function along(domain: Domain, given: readonly Point[]): Task {
  const points = requireList(given, "loop", 3).map((point) => requireInside(domain, point, "loop"));
  const closed = [...points, points[0]];
  for (const [i, point] of points.entries()) {
    if (domain.sees(point, closed[i + 1])) continue;
    throw invalidOption("loop", `meets the boundary between ${formatPoint(point)} and ${formatPoint(closed[i + 1])}.`);
  }
  const cover = atlasCoverAt(domain, points[0]);
  return { cover, loopOn: loopAlong(cover, closed) };
}

function aroundObstacles(domain: Domain, given?: readonly Point[]): Task {
  const points = given && requireList(given, "around", 1).map((point) => requirePoint(point, "around"));
  const regions = regionsOf(domain).filter(({ walks }) => walks.length > 1);
  if (regions.length !== 1) {
    const reason = regions.length
      ? "several parts with obstacles. Give a loop"
      : "no obstacle that a curve can go round";
    throw new InputError("unsupported-domain", `this domain has ${reason}.`);
  }
  const cover = atlasCoverOf(regions[0]);
  const obstacles = cover.atlas.boundary.components.slice(1);
  const nearestTo = (point: Point): Component => {
    const distances = obstacles.map((obstacle) => distanceTo(obstacle, precise(point)));
    return obstacles[distances.indexOf(Math.min(...distances))];
  };
  const chosen = points ? [...new Set(points.map(nearestTo))] : obstacles;
  return { cover, loopOn: (surface) => loopAround(surface, chosen) };
}
