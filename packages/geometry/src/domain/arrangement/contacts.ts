import { type Point, separation } from "../../point.js";
import { type Feature, featureError, labelOf } from "../features.js";
import { depthInCircle, lineSensitivity } from "../predicates.js";
import { Closeness } from "./closeness.js";
import { Edits } from "./edits.js";
import { type Circle, circlesMeet, crossingOf, segmentMeetsCircle, steepness } from "./intersections.js";
import type { StrandSite } from "./strand.js";

interface Crossing {
  readonly s: StrandSite;
  readonly t: StrandSite;
  readonly point: Point;
  readonly sine: number;
}

function circleOf({ a, strand }: StrandSite): Circle {
  return { center: a, radius: strand.radius };
}

/** Decides, pair by pair, where sites meet, and which edits would make them meet only in shared vertices. */
export class Contacts {
  edits = new Edits();
  /** The vertices that more than two consecutive sides share, as of the current round. */
  nodes = new Set<Point>();
  /** The rings that touch themselves. */
  readonly selfTouching = new Set<Feature>();
  /** The punctures that lie on other boundary, and so add nothing. */
  readonly absorbed = new Set<Feature>();
  readonly onCircles = new Map<Feature, Set<Point>>();
  private isFirstRound = true;
  private readonly closeness: Closeness;
  private crossings: Crossing[] = [];
  private cuts: { readonly side: StrandSite; readonly circle: StrandSite; readonly point: Point }[] = [];

  constructor(widestGap: number) {
    this.closeness = new Closeness(widestGap);
  }

  /** `s` comes before `t` in the spec, and its vertices are the ones that stay. */
  examine(s: StrandSite, t: StrandSite): void {
    if (t.strand.feature.role === "puncture") {
      if (this.touches(t.a, s)) this.absorbed.add(t.strand.feature);
    } else if (s.strand.feature.role === "puncture") {
      // Only a junction comes after a puncture, and its circles absorb the puncture.
    } else if (s.strand.kind !== "circle") {
      if (t.strand.kind === "circle") this.examineSideAndCircle(s, t);
      else this.examineSides(s, t);
    } else if (t.strand.kind !== "circle") this.examineSideAndCircle(t, s);
    else if (this.isFirstRound) this.examineCircles(s, t);
  }

  /**
   * Adds the points where sites cross. A side that has just gained a vertex waits for the next round, since that
   * vertex may be the crossing point itself, and better known than a computed one.
   */
  addCrossings(): void {
    const { edits, closeness } = this;
    if (edits.junctions.length) return;
    this.crossings.sort((a, b) => b.sine - a.sine);
    let shared: Point | undefined;
    for (const { s, t, point } of this.crossings.filter(({ s, t }) => !edits.lastSplitOf(s) && !edits.lastSplitOf(t))) {
      // Many slits through one point would otherwise give a new point for every two of them. The steepest go first.
      const earlier = [edits.lastSplitOf(s), edits.lastSplitOf(t)];
      shared = [shared, ...earlier].find((p) => p && closeness.isAlong(p, s) && closeness.isAlong(p, t)) ?? point;
      if (shared !== earlier[0]) this.split(s, shared);
      if (shared !== earlier[1]) this.split(t, shared);
    }
    for (const { side, circle, point } of this.cuts.filter(({ side }) => !edits.lastSplitOf(side))) {
      this.split(side, point);
      this.putOnCircle(circle, point);
    }
  }

  nextRound(): void {
    for (const [circle, points] of this.onCircles) {
      this.onCircles.set(circle, new Set(Array.from(points, (point) => this.edits.resolve(point))));
    }
    this.edits = new Edits();
    this.nodes = new Set();
    this.crossings = [];
    this.cuts = [];
    this.isFirstRound = false;
  }

  private touches(point: Point, site: StrandSite): boolean {
    if (site.strand.kind === "circle") return this.depthIn(site, point) === 0;
    const { closeness } = this;
    return closeness.areClose(point, site.a) || closeness.areClose(point, site.b) || closeness.isAlong(point, site);
  }

  /** How far inside a circle a point is, and 0 if it counts as on it. */
  private depthIn({ a, strand }: StrandSite, point: Point): number {
    if (this.onCircles.get(strand.feature)?.has(point)) return 0;
    const depth = depthInCircle(a, strand.radius, point);
    return Math.abs(depth) <= this.closeness.tolerance(point, strand.radius) ? 0 : depth;
  }

  private split(side: StrandSite, point: Point): void {
    this.edits.split(side, point);
    this.closeness.notePlacedBy(point, lineSensitivity(side.a, side.b, point));
  }

  private putOnCircle({ strand }: StrandSite, point: Point): void {
    this.onCircles.set(strand.feature, (this.onCircles.get(strand.feature) ?? new Set()).add(point));
    this.closeness.notePlacedBy(point, strand.radius);
    this.nodes.add(point);
  }

  private examineSides(s: StrandSite, t: StrandSite): void {
    const isOneRing = s.strand === t.strand && s.strand.kind === "ring" && s.strand.feature.role !== "loop";
    const ring = isOneRing ? s.strand.feature : undefined;
    if (ring) this.selfTouching.add(ring);
    const joined: Point[] = [];
    for (const p of [s.a, s.b]) {
      for (const q of [t.a, t.b]) {
        if (!this.closeness.areClose(p, q)) continue;
        this.edits.merge(p, q);
        this.nodes.add(p);
        joined.push(p, q);
      }
    }
    const touchCount = joined.length + this.splitAtEnds(s, t, joined) + this.splitAtEnds(t, s, joined);
    const point = touchCount === 0 ? crossingOf(s, t) : undefined;
    if (point && ring && this.isFirstRound) {
      throw featureError(ring, "crosses itself", point, "Check the order of its vertices.");
    }
    if (point) this.crossings.push({ s, t, point, sine: steepness(s, t) });
  }

  /** Splits a side where the ends of another lie on it, and counts them. */
  private splitAtEnds(side: StrandSite, other: StrandSite, joined: readonly Point[]): number {
    const ends = [other.a, other.b].filter((end) => !joined.includes(end) && this.closeness.isAlong(end, side));
    for (const end of ends) {
      this.split(side, end);
      if (!this.isFirstRound || other.strand.feature.role !== "slit" || side.strand.kind !== "ring") continue;
      // A level or upright wall can stay exactly straight, if the slit's end gives way.
      const [x, y] = [0, 1].map((k) => (side.a[k] === side.b[k] ? side.a[k] : end[k]));
      if (x !== end[0] || y !== end[1]) this.edits.merge([x, y], end);
    }
    return ends.length;
  }

  private examineSideAndCircle(side: StrandSite, circle: StrandSite): void {
    const depths = [this.depthIn(circle, side.a), this.depthIn(circle, side.b)] as const;
    if (depths[0] === 0) this.putOnCircle(circle, side.a);
    if (depths[1] === 0) this.putOnCircle(circle, side.b);
    if (side.a === side.b) return;
    const size = Math.max(circle.strand.radius, lineSensitivity(side.a, side.b, circle.a));
    for (const point of segmentMeetsCircle(side, circleOf(circle), depths, this.closeness.tolerance(circle.a, size))) {
      this.cuts.push({ side, circle, point });
    }
  }

  private examineCircles(s: StrandSite, t: StrandSite): void {
    const tolerance = this.closeness.tolerance(s.a, s.strand.radius + t.strand.radius);
    if (separation(s.a, t.a) + Math.abs(s.strand.radius - t.strand.radius) <= 2 * tolerance) {
      const fault = `repeats the circle of ${labelOf(s.strand.feature)}, with its center`;
      throw featureError(t.strand.feature, fault, t.a, "Remove it.");
    }
    for (const point of circlesMeet(circleOf(s), circleOf(t), tolerance)) {
      this.edits.junctions.push(point);
      this.putOnCircle(s, point);
      this.putOnCircle(t, point);
    }
  }
}
