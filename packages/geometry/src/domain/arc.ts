import { norm } from "../numerics/scalars.js";
import { type Box, type Point, separation } from "../point.js";
import { boxOf } from "./box.js";
import { cross } from "./predicates.js";

export interface Circle {
  readonly center: Point;
  readonly radius: number;
}

/** Below this angle, θ − sin θ is taken from its series. */
const SMALL_TURN = 0.03;

/**
 * The circular arc from a to b that turns left by 4 atan(bulge). It may be straight, and then has no centre. No method
 * uses the centre, which for a flat arc is far away and badly rounded.
 */
export class Arc implements Circle {
  readonly a: Point;
  readonly b: Point;
  readonly bulge: number;
  readonly chord: number;
  /** Positive for a turn to the left. */
  readonly curvature: number;
  /** Of half the turn, which is the angle between the arc and its chord. */
  private readonly sine: number;
  private readonly cosine: number;
  /** The direction of the chord. */
  private readonly ux: number;
  private readonly uy: number;

  constructor(a: Point, b: Point, bulge: number) {
    this.a = a;
    this.b = b;
    this.bulge = bulge;
    this.chord = separation(a, b);
    this.sine = (2 * bulge) / (1 + bulge * bulge);
    this.cosine = ((1 - bulge) * (1 + bulge)) / (1 + bulge * bulge);
    this.curvature = (2 * this.sine) / this.chord;
    this.ux = (b[0] - a[0]) / this.chord;
    this.uy = (b[1] - a[1]) / this.chord;
  }

  get radius(): number {
    return this.chord / Math.abs(2 * this.sine);
  }

  get center(): Point {
    return this.besideChord(this.cosine / (2 * this.sine));
  }

  get middle(): Point {
    return this.besideChord(-this.bulge / 2);
  }

  /** The angle that it turns left by. */
  get turn(): number {
    return 4 * Math.atan(this.bulge);
  }

  get length(): number {
    return this.bulge === 0 ? this.chord : this.turn / this.curvature;
  }

  /** Between the arc and its chord, with the sign of the bulge. */
  get area(): number {
    const { turn, length } = this;
    const isSmall = Math.abs(turn) < SMALL_TURN;
    const excess = isSmall ? (turn / 6) * (1 - turn ** 2 / 20 + turn ** 4 / 840) : (turn - Math.sin(turn)) / turn ** 2;
    return (length * length * excess) / 2;
  }

  get box(): Box {
    const start = Math.atan2(this.uy, this.ux) - this.turn / 2;
    const points = [this.a, this.b];
    // It is furthest out where it runs level or upright.
    for (let quarter = -4; quarter <= 4; quarter++) {
      const share = ((quarter * Math.PI) / 2 - start) / this.turn;
      if (share > 0 && share < 1) points.push(share === 0.5 ? this.middle : this.pointAt(share));
    }
    return boxOf(points);
  }

  /** The size of the numbers that place it. Times the machine epsilon, it is how well the arc is known. */
  get sensitivity(): number {
    const { a, b } = this;
    const size = Math.max(Math.abs(a[0]), Math.abs(a[1]), Math.abs(b[0]), Math.abs(b[1]));
    return (size + this.chord) * Math.max(1, Math.abs(this.bulge));
  }

  /** The point after a share of the length. */
  pointAt(share: number): Point {
    const { a, b } = this;
    if (share === 1) return b;
    // The chord to that point is the whole chord, shortened and turned back by the rest of the half turn.
    const half = this.turn / 2;
    const scale = half === 0 ? share : Math.sin(half * share) / this.sine;
    const [x, y] = [scale * (b[0] - a[0]), scale * (b[1] - a[1])];
    const [cos, sin] = [Math.cos(half * (share - 1)), Math.sin(half * (share - 1))];
    return [a[0] + (x * cos - y * sin), a[1] + (x * sin + y * cos)];
  }

  /** κ (r² − |p − centre|²) / 2, which is positive on the left. */
  level(p: Point): number {
    const { a, b } = this;
    const dot = (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]);
    return (this.cosine * cross(a, b, p) - this.sine * dot) / this.chord;
  }

  /** The gradient of the level, κ (centre − p). On the circle it is the unit normal to the left. */
  normal(p: Point): Point {
    const { a, b, cosine } = this;
    const half = this.curvature / 2;
    return [
      -this.uy * cosine - half * (p[0] - a[0] + (p[0] - b[0])),
      this.ux * cosine - half * (p[1] - a[1] + (p[1] - b[1])),
    ];
  }

  /** The distance from the circle, positive on the left. */
  offset(p: Point): number {
    return (2 * this.level(p)) / (1 + norm(...this.normal(p)));
  }

  /** True if the circle's nearest point is strictly between the ends. */
  isAbreast(p: Point): boolean {
    const { a, b, ux, uy } = this;
    const [end, way] = this.pastMiddle(p) <= 0 ? [a, 1] : [b, -1];
    const [dx, dy] = [p[0] - end[0], p[1] - end[1]];
    return way * this.cosine * (dx * ux + dy * uy) > this.sine * (dy * ux - dx * uy);
  }

  nearest(p: Point): Point {
    const [x, y] = this.normal(p);
    if (!this.isAbreast(p) || (x === 0 && y === 0)) return this.pastMiddle(p) <= 0 ? this.a : this.b;
    const step = this.offset(p) / norm(x, y);
    return [p[0] - step * x, p[1] - step * y];
  }

  /** How far along the circle a point of it is, from the arc's middle. */
  placeOf(p: Point): number {
    if (this.bulge === 0) return this.pastMiddle(p);
    const [x, y] = this.normal(p);
    return Math.atan2(this.curvature * this.pastMiddle(p), y * this.ux - x * this.uy) / this.curvature;
  }

  /** The bulge of the part between two of its points. The part keeps the curvature, however they are rounded. */
  bulgeBetween(p: Point, q: Point): number {
    if (p === this.a && q === this.b) return this.bulge;
    const sine = (this.curvature * separation(p, q)) / 2;
    const cosine = Math.cos((this.curvature * (this.placeOf(q) - this.placeOf(p))) / 2);
    return cosine >= 0 ? sine / (1 + cosine) : (1 - cosine) / sine;
  }

  private pastMiddle(p: Point): number {
    const { a, b } = this;
    return ((p[0] - a[0] + (p[0] - b[0])) * this.ux + (p[1] - a[1] + (p[1] - b[1])) * this.uy) / 2;
  }

  /** The point that is a number of chords to the left of the chord's middle. */
  private besideChord(chords: number): Point {
    const { a, b } = this;
    return [(a[0] + b[0]) / 2 - chords * (b[1] - a[1]), (a[1] + b[1]) / 2 + chords * (b[0] - a[0])];
  }
}
