import { type Point, separation } from "../../point.js";
import { type Feature, featureError, labelOf } from "../features.js";
import { depthInCircle, lineSensitivity, signedDistance } from "../predicates.js";
import { Edits } from "./edits.js";
import { type Circle, circlesMeet, crossingOf, isAbreast, segmentMeetsCircle } from "./intersections.js";
import type { StrandSite } from "./strand.js";

/** A gap of at most this share of the coordinates is taken for rounding, and counts as touching. */
const TOUCHING = 4 * Number.EPSILON;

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
  private readonly widestGap: number;

  /** No gap above `widestGap` counts as touching, however large the coordinates are. */
  constructor(widestGap: number) {
    this.widestGap = widestGap;
  }

  nextRound(): void {
    for (const [circle, points] of this.onCircles) {
      this.onCircles.set(circle, new Set(Array.from(points, (point) => this.edits.resolve(point))));
    }
    this.edits = new Edits();
    this.nodes = new Set();
    this.isFirstRound = false;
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

  private tolerance(point: Point, size = 0): number {
    return Math.min(this.widestGap, TOUCHING * Math.max(Math.abs(point[0]), Math.abs(point[1]), size));
  }

  private areClose(p: Point, q: Point): boolean {
    return p === q || separation(p, q) <= this.tolerance(p);
  }

  private isAlong(point: Point, site: StrandSite): boolean {
    const { a, b } = site;
    if (!isAbreast(site, point)) return false;
    return Math.abs(signedDistance(a, b, point)) <= this.tolerance(point, lineSensitivity(a, b, point));
  }

  private touches(point: Point, site: StrandSite): boolean {
    if (site.strand.kind === "circle") return this.depthIn(site, point) === 0;
    return this.areClose(point, site.a) || this.areClose(point, site.b) || this.isAlong(point, site);
  }

  /** How far inside a circle a point is, and 0 if it counts as on it. */
  private depthIn({ a, strand }: StrandSite, point: Point): number {
    if (this.onCircles.get(strand.feature)?.has(point)) return 0;
    const depth = depthInCircle(a, strand.radius, point);
    return Math.abs(depth) <= this.tolerance(point, strand.radius) ? 0 : depth;
  }

  private putOnCircle({ strand }: StrandSite, point: Point): void {
    this.onCircles.set(strand.feature, (this.onCircles.get(strand.feature) ?? new Set()).add(point));
    this.nodes.add(point);
  }

  private examineSides(s: StrandSite, t: StrandSite): void {
    const ring = s.strand === t.strand && s.strand.kind === "ring" ? s.strand.feature : undefined;
    if (ring) this.selfTouching.add(ring);
    const joined: Point[] = [];
    for (const p of [s.a, s.b]) {
      for (const q of [t.a, t.b]) {
        if (!this.areClose(p, q)) continue;
        this.edits.merge(p, q);
        this.nodes.add(p);
        joined.push(p, q);
      }
    }
    const touchCount = joined.length + this.splitAtEnds(s, t, joined) + this.splitAtEnds(t, s, joined);
    const crossing = touchCount === 0 ? crossingOf(s, t) : undefined;
    if (!crossing) return;
    if (ring && this.isFirstRound) {
      throw featureError(ring, "crosses itself", crossing, "Check the order of its vertices.");
    }
    // Many slits through one point would otherwise give a new point for every two of them.
    const earlier = [s, t].map((site) => this.edits.lastSplitOf(site));
    const point = earlier.find((p) => p && this.isAlong(p, s) && this.isAlong(p, t)) ?? crossing;
    if (point !== earlier[0]) this.edits.split(s, point);
    if (point !== earlier[1]) this.edits.split(t, point);
  }

  /** Splits a side where the ends of another lie on it, and counts them. */
  private splitAtEnds(side: StrandSite, other: StrandSite, joined: readonly Point[]): number {
    const ends = [other.a, other.b].filter((end) => !joined.includes(end) && this.isAlong(end, side));
    for (const end of ends) {
      this.edits.split(side, end);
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
    for (const point of segmentMeetsCircle(side, circleOf(circle), depths, this.tolerance(circle.a, size))) {
      this.edits.split(side, point);
      this.putOnCircle(circle, point);
    }
  }

  private examineCircles(s: StrandSite, t: StrandSite): void {
    const tolerance = this.tolerance(s.a, s.strand.radius + t.strand.radius);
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
