import type { Domain } from "../../domain/domain.js";
import { medialAxis } from "../../medial/medial-axis.js";
import { type Box, type Point, separation } from "../../point.js";
import { type Landmarks, landmarksOf } from "../landmarks.js";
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

/** Dead ends are cut back until they come near a point in demand. Channels between such points stay, however narrow. */
export function skeletonOf(domain: Domain, demand: Demand): Skeleton {
  const paths = medialAxis(domain, { box: demand.box }).map(({ path }) => [...path]);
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
      .filter(({ point }) => isOnBoundary(domain, point, separation(path[0], path[path.length - 1])))
      .map(({ point }): [Point[], Point] => [path, point]),
  );
  for (const [path, tip] of tips) {
    if (path.length === 0) continue;
    if (String(path[0]) === String(tip)) path.reverse();
    const root = path[0];
    cutBack(domain, path, demand);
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

function isOnBoundary(domain: Domain, point: Point, length: number): boolean {
  return domain.clearance(point) < 64 * Number.EPSILON * (Math.abs(point[0]) + Math.abs(point[1]) + length);
}

/** Shortens a path from its last point. */
function cutBack(domain: Domain, path: Point[], { gapTo, finest }: Demand): void {
  for (let tip = path.pop(); tip; ) {
    const clearance = domain.clearance(tip);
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
