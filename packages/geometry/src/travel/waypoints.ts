import { boundaryOf } from "../domain/boundary.js";
import type { Domain } from "../domain/domain.js";
import { describeValue } from "../domain/validate-spec.js";
import { GeodesicResult } from "../geodesic-result.js";
import { invalidOption, requireKnownOptions } from "../options.js";
import { type Point, samePoint, separation } from "../point.js";
import type { Geodesic } from "../result.js";

export interface Waypoint {
  readonly point: Point;
  /** The Euclidean length of the straight legs from the start. */
  readonly along: number;
  /** Of the leg that leaves it, or at the end arrives: degrees from the x axis towards the y axis, in [0, 360). */
  readonly heading: number;
  readonly clearance: number;
}

export interface WaypointOptions {
  /** Keep as few points of the path as leave every leg this far from the boundary. Points of `via` always stay. */
  readonly thin?: number;
}

/** How the way from one waypoint to the next is judged. */
export interface Legs {
  keepClear(a: Point, b: Point, clearance: number): boolean;
  /** Of the path, for the message if it is too little. */
  leastClearance(): number;
}

type IsClear = (a: Point, b: Point) => boolean;

/** A path that only just keeps the clearance, as along a margin, is allowed this share of rounding. */
const SLACK = 1e-9;
/** A path that hugs a bend at the very clearance has no chord that keeps it. */
const DEEPEST = 10;
/** A least clearance within this share of the one that is asked for is most likely a margin. */
const HUGGING = 0.01;

/** The fewest of the points that clear legs join in order, by breadth-first search. */
function fewest(points: readonly Point[], isClear: IsClear): Point[] {
  const last = points.length - 1;
  const previous = new Int32Array(points.length).fill(-1);
  for (let level = [0]; previous[last] < 0; ) {
    const next: number[] = [];
    for (let to = last; to > 0 && previous[last] < 0; to--) {
      if (previous[to] >= 0) continue;
      previous[to] = level.find((from) => from < to && isClear(points[from], points[to])) ?? -1;
      if (previous[to] >= 0) next.push(to);
    }
    level = next;
  }
  const kept = [points[last]];
  for (let at = last; at > 0; at = previous[at]) kept.push(points[previous[at]]);
  return kept.reverse();
}

function thinned(result: Geodesic, clearance: number, legs: Legs): Point[] {
  const isClear: IsClear = (a, b) => legs.keepClear(a, b, clearance * (1 - SLACK));
  const { stations, stops, pointAt } = GeodesicResult.traceOf(result);
  const kept = [pointAt(0)];
  let leg = [kept[0]];
  const extend = (s: number, t: number, depth: number): void => {
    if (isClear(leg[leg.length - 1], pointAt(t))) leg.push(pointAt(t));
    else if (depth < DEEPEST) {
      extend(s, (s + t) / 2, depth + 1);
      extend((s + t) / 2, t, depth + 1);
    } else {
      const least = Number(legs.leastClearance().toPrecision(6));
      const advice = "A path that bends along its margin needs a greater one, to leave room for straight legs.";
      const message = `must be below the path's least clearance ${least}, not ${clearance}.`;
      throw invalidOption("thin", Math.abs(least / clearance - 1) < HUGGING ? `${message} ${advice}` : message);
    }
  };
  for (let i = 1; i < stations.length; i++) {
    extend(stations[i - 1], stations[i], 0);
    if (i < stations.length - 1 && !stops.includes(stations[i])) continue;
    for (const point of fewest(leg, isClear).slice(1)) kept.push(point);
    leg = leg.slice(-1);
  }
  return kept;
}

/** The distinct points of a path that become waypoints. */
export function cornersOf(result: Geodesic, options: WaypointOptions, legs: Legs): Point[] {
  requireKnownOptions(options, ["thin"]);
  const { thin } = options;
  if (!(result instanceof GeodesicResult)) throw invalidOption("result", "must be what `geodesic` returned.");
  if (thin !== undefined && !(typeof thin === "number" && thin > 0 && thin < Infinity)) {
    throw invalidOption("thin", `must be a positive clearance, not ${describeValue(thin)}.`);
  }
  const all = thin === undefined ? result.path : thinned(result, thin, legs);
  return all.filter((point, i) => i === 0 || !samePoint(point, all[i - 1]));
}

/** The path of a result of `geodesic` in this domain, as straight legs for a vehicle to follow. */
export function waypoints(domain: Domain, result: Geodesic, options: WaypointOptions = {}): Waypoint[] {
  const points = cornersOf(result, options, {
    keepClear: (a, b, clearance) => boundaryOf(domain).segmentClear(a, b, clearance),
    leastClearance: () => result.leastClearance,
  });
  let along = 0;
  return points.map((point, i) => {
    const before = points[i - 1] ?? point;
    const [a, b] = i + 1 < points.length ? [point, points[i + 1]] : [before, point];
    along += separation(before, point);
    const heading = ((Math.atan2(b[1] - a[1], b[0] - a[0]) * 180) / Math.PI + 360) % 360;
    return { point, along, heading, clearance: domain.clearance(point) };
  });
}
