import type { FloorPlan } from "@hypath/core-as/internal";
import type { FreeSpace } from "../margin/free-space.js";
import { type Point, separation } from "../point.js";
import type { Windings } from "../routes/windings.js";
import { Passage } from "./passage.js";
import { Portal } from "./portal.js";
import type { Profile } from "./profile.js";

/** All is forgotten once there are so many passages. */
const MOST_PASSAGES = 40_000;
/** A shortcut keeps this share of its ends' clearance. */
const SHORTCUT_GAP = 0.3;

/** A region that is cut at its narrows, with what is known of one weight across each room. */
export class Rooms {
  readonly portals: Portal[];
  /** The weight is at least perLength + perWidth / d. */
  readonly perLength: number;
  readonly perWidth: number;
  private readonly entrances = new Map<number, Portal[]>();
  private readonly passages = new Map<number, Passage>();

  constructor(
    private readonly plan: FloorPlan,
    private readonly windings: Windings,
    private readonly space: FreeSpace,
    readonly profile: Profile,
  ) {
    this.portals = plan.portals.map((shape, name) => new Portal(name, shape, separation(...shape.feet) / 2, profile));
    this.portals.forEach((portal, number) => {
      const entrances = this.entrances.get(portal.room) ?? [];
      this.entrances.set(portal.room, entrances);
      portal.twin = this.portals[number ^ 1];
      portal.index = entrances.push(portal) - 1;
    });
    const halves = this.portals.map(({ half }) => half).sort((a, b) => a - b);
    const bound = profile.lowerBound(halves[halves.length >> 1] ?? profile.greatest);
    this.perLength = bound.perLength;
    this.perWidth = bound.perWidth;
  }

  endAt(point: Point): Portal {
    const { room, bounds } = this.plan.roomOf(point);
    const end = new Portal(point, { room, feet: [point, point] }, this.space.clearance(point), this.profile);
    end.widths = bounds;
    return end;
  }

  entrancesBeside({ room }: Portal): readonly Portal[] {
    return this.entrances.get(room) ?? [];
  }

  /** A lower bound of the quasihyperbolic distance between two portals of a room. */
  widthBetween(a: Portal, b: Portal): number {
    if (b.isEnd) return a.isEnd ? 0 : this.widthBetween(b, a);
    a.widths ??= this.plan.roomOf(a.name).bounds;
    return a.widths[b.index];
  }

  /** That between two narrows is kept. */
  passage(a: Portal, b: Portal): Passage {
    if (a.isEnd || b.isEnd) return this.newPassage(a, b);
    const [m, n] = [a.name as number, b.name as number];
    const key = Math.min(m, n) * this.portals.length + Math.max(m, n);
    let passage = this.passages.get(key);
    if (!passage) {
      passage = this.newPassage(a, b);
      this.passages.set(key, passage);
    }
    return passage;
  }

  /** Keeps the memory bounded. Call it between queries. */
  forgetIfFull(): void {
    if (this.passages.size > MOST_PASSAGES) this.passages.clear();
  }

  /** A polyline across a room, between a point on the given side of a passage and one on the other. */
  routeAcross(passage: Passage, side: number, from: Point, to: Point): Point[] {
    const [first, second] = passage.portals;
    passage.spine ??= this.tightened([first.middle, ...this.plan.spine(first.name, second.name), second.middle]);
    return this.tightened([from, ...(side === 0 ? passage.spine : passage.spine.toReversed()), to]);
  }

  private newPassage(a: Portal, b: Portal): Passage {
    return new Passage([a, b], this.perLength * a.gapTo(b) + this.perWidth * this.widthBetween(a, b));
  }

  /** Without the corners that can be cut. Shortening then has less far to move it. */
  private tightened(route: readonly Point[]): Point[] {
    const { space, windings } = this;
    const kept: Point[] = [];
    const clearances: number[] = [];
    for (const c of route) {
      const clearance = space.clearance(c);
      for (let count = kept.length; count > 1; count--) {
        const [a, b] = [kept[count - 2], kept[count - 1]];
        const isCut =
          space.sees(a, c, SHORTCUT_GAP * Math.min(clearance, clearances[count - 2])) &&
          windings.ofSegment(a, c) === windings.ofSegment(a, b) + windings.ofSegment(b, c);
        if (!isCut) break;
        kept.pop();
        clearances.pop();
      }
      kept.push(c);
      clearances.push(clearance);
    }
    return kept;
  }
}
