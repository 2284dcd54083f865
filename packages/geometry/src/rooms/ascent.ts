import type { FloorPlan } from "@hypath/core-as/internal";
import { boxSize } from "../domain/box.js";
import type { Region } from "../domain/region.js";
import { InputError } from "../errors.js";
import type { FreeSpace } from "../margin/free-space.js";
import { diagramOf } from "../medial/diagram-of.js";
import type { Curve } from "../metric.js";
import { type Box, type Point, separation } from "../point.js";
import { windingsOf } from "../routes/windings.js";
import type { PathWeight } from "../weights/path-weight.js";
import { Profile, samplesOf } from "./profile.js";
import { Rooms } from "./rooms.js";

/** A caller's function is probed on grids of so many points across, and at so many points of the path. */
const PROBES_ACROSS = 48;
const PROBES_ALONG = 512;
/** The rooms of so many weights or margins are kept for each region. */
const MOST_KEPT = 3;

interface Kept {
  readonly margin: number;
  readonly plan: FloorPlan;
  readonly samples: readonly number[];
  /** Undefined if the weight is not convex. */
  readonly rooms?: Rooms;
}

const kept = new WeakMap<Region, Kept[]>();

/** A weight along the way up to a region's deepest point, where every clearance is found. */
export class Ascent {
  private readonly plan: FloorPlan;
  private readonly greatest: number;
  private readonly way: Point;

  /** Throws a `DiagramFault` if the region has details that are lost in rounding. */
  constructor(
    private readonly space: FreeSpace,
    private readonly region: Region,
    private readonly weight: PathWeight,
    inside: Point,
  ) {
    const { margin, domain } = space;
    const known = kept.get(region)?.find((each) => each.margin === margin);
    this.plan = known?.plan ?? diagramOf(region).floorPlan(inside, margin);
    const { deepest } = this.plan;
    const foot = domain.nearestBoundaryPoint(deepest);
    const length = separation(foot, deepest);
    this.greatest = space.clearance(deepest);
    this.way = [(deepest[0] - foot[0]) / length, (deepest[1] - foot[1]) / length];
  }

  readonly at = (d: number): number => {
    const [{ deepest }, down] = [this.plan, Math.max(0, this.greatest - d)];
    return this.weight.at(deepest[0] - down * this.way[0], deepest[1] - down * this.way[1], d, 1, 0);
  };

  /** Whether the weight has these values all over the domain, on grids that are finer round a query. */
  holdsAround(from: Point, to: Point): boolean {
    const box = this.space.domain.box as Box;
    for (let size = 2.5 * separation(from, to); ; size *= 2) {
      const isWhole = size >= boxSize(box);
      const [x, y] = [0, 1].map((axis) => (isWhole ? box[axis] : 0.5 * (from[axis] + to[axis] - size)));
      const step = Math.min(size, boxSize(box)) / PROBES_ACROSS;
      for (let i = 0.5; i < PROBES_ACROSS; i++) {
        for (let j = 0.5; j < PROBES_ACROSS; j++) if (!this.holdsAt([x + i * step, y + j * step])) return false;
      }
      if (isWhole) return true;
    }
  }

  holdsAlong(curve: Curve): boolean {
    for (let i = 0; i <= PROBES_ALONG; i++)
      if (!this.holdsAt(curve.pointAt((i * curve.distance) / PROBES_ALONG))) return false;
    return true;
  }

  /** With what earlier queries have learnt under the same values. Undefined unless their profile is convex. */
  rooms(): Rooms | undefined {
    const { space, region, plan, greatest, at } = this;
    const all = kept.get(region) ?? [];
    const samples = unlessOutOfRange(() => samplesOf(at, greatest));
    if (!samples) return undefined;
    const isSame = (each: Kept): boolean => each.plan === plan && each.samples.every((w, i) => w === samples[i]);
    let found = all.find(isSame);
    if (!found) {
      const profile = new Profile(at, greatest, samples);
      const rooms = profile.isConvex ? new Rooms(plan, windingsOf(region), space, profile) : undefined;
      found = { margin: space.margin, plan, samples, rooms };
    }
    // The function that made the profile may have changed since.
    if (found.rooms) found.rooms.profile.at = at;
    kept.set(region, [found, ...all.filter((each) => each !== found)].slice(0, MOST_KEPT));
    return found.rooms;
  }

  private holdsAt(point: Point): boolean {
    const d = this.space.clearance(point);
    if (!(d > 0 && d <= this.greatest) || !this.space.boundary.encloses(point[0], point[1])) return true;
    return this.weight.at(point[0], point[1], d, 1, 0) === this.at(d);
  }
}

/** A weight need not be valid nearer to the boundary than a path comes. */
function unlessOutOfRange<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
