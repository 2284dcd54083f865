import { type Point, samePoint, separation } from "../../point.js";
import { Arc, type Circle } from "../arc.js";
import { crossingAdvice, type Feature, featureError, labelOf } from "../features.js";
import { ahead, depthInCircle, lineSensitivity } from "../predicates.js";
import { arcMeetsCircle, arcsMeet, type Meeting } from "./arcs-meet.js";
import { Closeness } from "./closeness.js";
import { Edits } from "./edits.js";
import { circlesMeet, crossingOf, segmentMeetsCircle, steepness } from "./intersections.js";
import type { StrandSite } from "./strand.js";

interface Crossing extends Meeting {
  readonly s: StrandSite;
  readonly t: StrandSite;
}

function circleOf({ a, strand }: StrandSite): Circle {
  return { center: a, radius: strand.radius };
}

/** The largest coordinate on a circle. */
function reachOf({ a, strand }: StrandSite): number {
  return Math.max(Math.abs(a[0]), Math.abs(a[1])) + strand.radius;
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
  readonly closeness: Closeness;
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
    this.closeness.notePlacedBy(point, side.arc?.sensitivity ?? lineSensitivity(side.a, side.b, point));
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
    if (this.joinAtCorner(s, t)) return;
    const joined: Point[] = [];
    for (const p of [s.a, s.b]) {
      for (const q of [t.a, t.b]) {
        if (!this.closeness.areClose(p, q)) continue;
        this.edits.merge(p, q);
        this.nodes.add(p);
        joined.push(p, q);
      }
    }
    if (this.splitAtEnds(s, t, joined) + this.splitAtEnds(t, s, joined) > 0) return;
    for (const { point, sine } of this.meetingsOf(s, t, joined)) {
      if (ring && sine > 0 && this.isFirstRound)
        throw featureError(ring, "crosses itself", point, crossingAdvice(ring));
      this.crossings.push({ s, t, point, sine });
    }
  }

  /** The commonest contact: two straight sides that share an end and are not at an acute angle meet nowhere else. */
  private joinAtCorner(s: StrandSite, t: StrandSite): boolean {
    const p = samePoint(s.a, t.a) || samePoint(s.a, t.b) ? s.a : s.b;
    const q = samePoint(p, t.a) ? t.a : t.b;
    const farP = p === s.a ? s.b : s.a;
    const farQ = q === t.a ? t.b : t.a;
    if (s.arc || t.arc || !samePoint(p, q) || ahead(p, farP, farQ) > 0) return false;
    const { closeness } = this;
    if (closeness.areClose(p, farQ) || closeness.areClose(farP, q) || closeness.areClose(farP, farQ)) return false;
    this.edits.merge(p, q);
    this.nodes.add(p);
    return true;
  }

  /** Where two sides meet between their ends. */
  private meetingsOf(s: StrandSite, t: StrandSite, joined: readonly Point[]): Meeting[] {
    if (!s.arc && !t.arc) {
      const point = joined.length === 0 ? crossingOf(s, t) : undefined;
      return point ? [{ point, sine: steepness(s, t) }] : [];
    }
    if (s.a === s.b || t.a === t.b) return [];
    const [first, second] = [s, t].map(({ a, b, arc }) => arc ?? new Arc(a, b, 0));
    const common = [s.a, s.b].filter((end) => joined.includes(end));
    const tolerance = this.closeness.tangency(Math.max(first.sensitivity, second.sensitivity));
    const meetings = arcsMeet(first, second, common, tolerance);
    return meetings.filter(({ point }) => first.isAbreast(point) && second.isAbreast(point));
  }

  /** Splits a side where the ends of another lie on it, and counts them. */
  private splitAtEnds(side: StrandSite, other: StrandSite, joined: readonly Point[]): number {
    const ends = [other.a, other.b].filter((end) => !joined.includes(end) && this.closeness.isAlong(end, side));
    for (const end of ends) {
      this.split(side, end);
      if (!this.isFirstRound || other.strand.feature.role !== "slit" || side.strand.kind !== "ring" || side.arc)
        continue;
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
    const { arc } = side;
    const size = arc?.sensitivity ?? lineSensitivity(side.a, side.b, circle.a);
    const tolerance = this.closeness.tangency(Math.max(size, reachOf(circle)));
    const points = arc
      ? arcMeetsCircle(arc, circleOf(circle), depths, tolerance)
      : segmentMeetsCircle(side, circleOf(circle), depths, tolerance);
    for (const point of points) this.cuts.push({ side, circle, point });
  }

  private examineCircles(s: StrandSite, t: StrandSite): void {
    const tolerance = this.closeness.tangency(Math.max(reachOf(s), reachOf(t)));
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
