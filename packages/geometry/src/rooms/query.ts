import { SolveError } from "../errors.js";
import type { Curve } from "../metric.js";
import { findRoot } from "../numerics/find-root.js";
import { type Point, separation } from "../point.js";
import type { Crossing, Passage } from "./passage.js";
import type { Portal } from "./portal.js";
import type { Rooms } from "./rooms.js";

/** The geodesic that is homotopic to a polyline, to a relative tolerance. It has a sample at each of its `stations`. */
export type Shortener = (route: readonly Point[], tolerance: number) => Curve & { stations(): number[] };

/** A place on a portal that a route goes through. */
export interface Stop {
  readonly portal: Portal;
  readonly s: number;
}

export const ROUGHEST = 2e-3;
/** The tightest tolerance of a passage, as a share of the query's. */
const FINEST = 0.1;
/** A curve's direction is off by about this times the square root of its relative error. */
const SLOPE_ERROR = 0.5;
/** As a share of the clearance. */
const DRIFT = 0.5;
/** As a multiple of what the way down to a foot costs beyond its Euclidean length. */
const CONE_DRIFT = 4;
/** The first place that is solved towards a foot has at least this share of the middle's clearance, and so on. */
const DESCENT = 1 / 8;
/** As a share of the coordinates. */
const LEAST_CLEARANCE = 1e-11;

/** One search's way to the rooms: it reads their bounds, and improves them with each geodesic that it solves. */
export class Query {
  readonly from: Portal;
  readonly to: Portal;
  /** For each end, by the portal at the other side. */
  private readonly ofEnds = [new Map<Portal, Passage>(), new Map<Portal, Passage>()];
  private readonly changed = new Set<Passage>();

  constructor(
    readonly rooms: Rooms,
    ends: readonly [Point, Point],
    private readonly shorten: Shortener,
    readonly tolerance: number,
  ) {
    rooms.forgetIfFull();
    [this.from, this.to] = ends.map((end) => rooms.endAt(end));
  }

  passage(a: Portal, b: Portal): Passage {
    if (!a.isEnd && !b.isEnd) return this.rooms.passage(a, b);
    if (!a.isEnd || b === this.from) return this.passage(b, a);
    const known = this.ofEnds[a === this.from ? 0 : 1];
    if (!known.has(b)) known.set(b, this.rooms.passage(a, b));
    return known.get(b) as Passage;
  }

  /** Adds the tangent plane at a place, to about an absolute precision. */
  solvePassage(passage: Passage, places: readonly [number, number], precision: number): void {
    const { portals } = passage;
    const offsets = places.map((s, side) => this.offsetOn(passage, side, s));
    const [from, to] = portals.map((portal, side) => portal.pointAt(offsets[side]));
    const [s0, s1] = portals.map((portal, side) => portal.placeAt(offsets[side]));
    const wasKnown = passage.isKnownAt([s0, s1], precision);
    const drift = this.driftOn(portals[0]) + this.driftOn(portals[1]);
    const wanted = Math.min(ROUGHEST, (0.25 * precision) / (passage.length ?? 0), (precision / drift) ** 2);
    const tolerance = Math.max(FINEST * this.tolerance, wanted);
    const curve = this.attempt(this.rooms.routeAcross(passage, 0, from, to), tolerance);
    this.changed.add(passage);
    if (curve) {
      const [start, end] = [
        { portal: portals[0], s: s0, along: 0 },
        { portal: portals[1], s: s1, along: curve.distance },
      ];
      // Where the metric is flat, no bend of D makes up for an error in the slopes. The finest are taken as they are.
      const slopeError = tolerance === wanted ? SLOPE_ERROR * Math.sqrt(curve.error / curve.distance) : 0;
      const ascent = Math.abs(s0) + Math.abs(s1) - this.rooms.perLength * (Math.abs(offsets[0]) + Math.abs(offsets[1]));
      passage.addPlanes(curve, start, end, {
        error: curve.error + slopeError * drift,
        surplus: slopeError * ascent,
        roughness: tolerance > 0.1 * ROUGHEST ? slopeError : undefined,
      });
    }
    const isAtFloor = offsets.every((offset, side) => this.offsetOn(passage, side, places[side], false) === offset);
    if (!curve || (isAtFloor && (wasKnown || !passage.isKnownAt(places, precision)))) passage.giveUpAt(places);
  }

  /** The geodesic of the route through some stops. The first and the last are the ends. */
  solveRoute(stops: readonly Stop[], tolerance: number): ReturnType<Shortener> {
    const points = stops.map(({ portal, s }) => portal.pointAt(portal.offsetAt(s, this.firstFloor(portal))));
    const route = stops.slice(1).flatMap(({ portal }, i) => {
      const passage = this.passage(stops[i].portal, portal.twin);
      return this.rooms.routeAcross(passage, passage.sideOf(stops[i].portal), points[i], points[i + 1]);
    });
    return this.shorten(route, tolerance);
  }

  /** Adds a tangent plane for each room that a route's geodesic crosses. Together they bound the route by its length. */
  learnFrom(curve: ReturnType<Shortener>, stops: readonly Stop[]): void {
    const stations = curve.stations();
    let start: Crossing = { portal: this.from, s: 0, along: 0 };
    for (const { portal } of stops.slice(1)) {
      const end = portal.isEnd ? { s: 0, along: curve.distance } : crossingOf(curve, stations, portal, start.along);
      if (!end) return;
      const passage = this.passage(start.portal, portal.twin);
      passage.addPlanes(curve, start, { ...end, portal: portal.twin });
      this.changed.add(passage);
      start = { ...end, portal };
    }
  }

  /** Drops the planes that are not to outlive the query. */
  finish(): void {
    for (const passage of this.changed) passage.forgetQuery();
  }

  /** Undefined if it does not settle, as between two points that rounding cannot tell apart. */
  private attempt(route: readonly Point[], tolerance: number): Curve | undefined {
    const [from, to] = [route[0], route[route.length - 1]];
    if (route.length === 2 && separation(from, to) <= roundingAt(from)) return undefined;
    try {
      const curve = this.shorten(route, tolerance);
      return curve.error < 0.1 * curve.distance ? curve : undefined;
    } catch (error) {
      if (error instanceof SolveError) return undefined;
      throw error;
    }
  }

  /** How far from a plane's place an error in its slope is allowed for. It is 0 where the weight is constant. */
  private driftOn({ half, depth }: Portal): number {
    if (half === 0) return 0;
    const { profile, perLength } = this.rooms;
    const drift = DRIFT * half * (profile.at(half) - perLength);
    if (profile.bottom === Infinity) return drift;
    // Under a power such as 1/√d, a corner is the tip of a flat cone, and an error adds up all the way down to it.
    const toTip = profile.bottom - depth;
    return Math.max(drift, Math.min(toTip, CONE_DRIFT * (toTip - perLength * half)));
  }

  private firstFloor({ half }: Portal): number {
    return Math.min(DESCENT * half, 0.5 * this.rooms.profile.knee || DESCENT ** 2 * half);
  }

  /** Weak bounds ask for places that are absurdly near a foot, so those are approached in steps. */
  private offsetOn(passage: Passage, side: number, s: number, descends = true): number {
    const portal = passage.portals[side];
    const foot = 2 * side + Number(s > 0);
    const floor = Math.min(this.firstFloor(portal), DESCENT * passage.lowest[foot]);
    const offset = portal.offsetAt(s, Math.max(floor, roundingAt(portal.middle), LEAST_CLEARANCE * portal.half));
    if (descends) passage.lowest[foot] = Math.min(passage.lowest[foot], portal.half - Math.abs(offset));
    return offset;
  }
}

function roundingAt([x, y]: Point): number {
  return LEAST_CLEARANCE * (Math.abs(x) + Math.abs(y));
}

/** Where a curve first meets a narrow after some distance. Undefined if rounding hides that. */
function crossingOf(
  curve: Curve,
  stations: readonly number[],
  portal: Portal,
  after: number,
): Omit<Crossing, "portal"> | undefined {
  const { middle, direction, half } = portal;
  const aside = (along: number): number => {
    const [x, y] = curve.pointAt(along);
    return (x - middle[0]) * direction[1] - (y - middle[1]) * direction[0];
  };
  let [low, atLow] = [after, aside(after)];
  for (const high of stations) {
    if (high <= after) continue;
    const atHigh = aside(high);
    const touches = Math.abs(atLow) <= roundingAt(middle) + LEAST_CLEARANCE * half;
    if (touches || atLow * atHigh <= 0) {
      const along = touches ? low : atHigh === 0 ? high : findRoot(aside, { low, high, atLow, atHigh }, 0);
      const offset = portal.offsetOf(curve.pointAt(along));
      if (Math.abs(offset) < half) return { s: portal.placeAt(offset), along };
    }
    [low, atLow] = [high, atHigh];
  }
  return undefined;
}
