import { axisWithin } from "../../medial/medial-axis.js";
import { type Box, type Point, separation } from "../../point.js";
import { type Landmarks, landmarksOf } from "../landmarks.js";
import type { Space } from "../space.js";
import { minus, moved } from "../vectors.js";

/** The part of the medial axis that the shortest paths between some points can follow. */
export interface Skeleton {
  readonly axis: Landmarks;
  readonly junctions: Landmarks;
}

export interface Demand {
  /** The window for an unbounded domain. */
  readonly box?: Box;
  /** The distance to the nearest point that a path must reach. */
  gapTo(x: number, y: number): number;
  /** A dead end that is narrower than this is not searched for such points. */
  readonly finest: number;
}

/** A point needs the axis wherever it lies within this many clearances of it. */
const REACH = 1.2;
/** In margins. */
const FINEST_CUT = 0.01;

/** Dead ends are cut back until they come near a point in demand. Channels between such points stay, however narrow. */
export function skeletonOf(space: Space, demand: Demand): Skeleton {
  const paths = axisWithin(space.domain, demand.box, space.margin).flatMap(({ path }) => clearParts(space, path));
  const meeting = new Map<string, Set<Point[]>>();
  const pathsAt = (point: Point): Set<Point[]> => {
    const key = String(point);
    return meeting.get(key) ?? (meeting.set(key, new Set()).get(key) as Set<Point[]>);
  };
  const ends = paths.flatMap((path) =>
    [path[0], path[path.length - 1]].map((point) => ({ point, paths: pathsAt(point).add(path) })),
  );
  // Two hairs may end at one point of the boundary, from its two sides.
  const tips = paths.flatMap((path, index) =>
    [ends[2 * index], ends[2 * index + 1]]
      .filter(({ point }) => isOnBoundary(space, point, separation(path[0], path[path.length - 1])))
      .map(({ point }): [Point[], Point] => [path, point]),
  );
  for (const [path, tip] of tips) {
    if (path.length === 0) continue;
    if (String(path[0]) === String(tip)) path.reverse();
    const root = path[0];
    cutBack(space, path, demand);
    if (path.length > 0) continue;
    const others = pathsAt(root);
    others.delete(path);
    if (others.size === 1) tips.push([[...others][0], root]);
  }
  const junctions = new Map(ends.filter(({ paths }) => paths.size > 2).map(({ point, paths }) => [paths, [point]]));
  return {
    axis: landmarksOf(paths.filter((path) => path.length > 0).map(withoutRepeats)),
    junctions: landmarksOf([...junctions.values()]),
  };
}

/** The parts of a path of the axis that the margin leaves. Each cut end lies just within the margin. */
function clearParts(space: Space, path: readonly Point[]): Point[][] {
  if (space.margin === 0) return [[...path]];
  const parts: Point[][] = [[path[0]]];
  const follow = (a: Point, b: Point): void => {
    const [atA, atB, length] = [space.clearance(a), space.clearance(b), separation(a, b)];
    const isFine = length < FINEST_CUT * space.margin;
    if (space.sees(a, b) || (isFine && Math.max(atA, atB) > 0)) parts[parts.length - 1].push(b);
    else if (isFine || atA + atB + length < 0) parts.push([b]);
    else {
      const middle = moved(a, minus(b, a), 0.5);
      follow(a, middle);
      follow(middle, b);
    }
  };
  for (let index = 1; index < path.length; index++) follow(path[index - 1], path[index]);
  return parts.filter((part) => part.length > 1);
}

function isOnBoundary(space: Space, point: Point, length: number): boolean {
  return space.clearance(point) < 64 * Number.EPSILON * (Math.abs(point[0]) + Math.abs(point[1]) + length);
}

/** Shortens a path from its last point. */
function cutBack(space: Space, path: Point[], { gapTo, finest }: Demand): void {
  for (let tip = path.pop(); tip; ) {
    const clearance = space.clearance(tip);
    if (clearance > 0 && gapTo(...tip) < REACH * clearance) {
      path.push(tip);
      return;
    }
    const next = path[path.length - 1] ?? tip;
    const share = Math.max(clearance / 2, finest) / separation(tip, next);
    const onward = moved(tip, minus(next, tip), share);
    tip = share < 1 && separation(onward, tip) > 0 ? onward : path.pop();
  }
}

function withoutRepeats(path: Point[]): Point[] {
  return path.filter((point, index) => index === 0 || separation(point, path[index - 1]) > 0);
}
