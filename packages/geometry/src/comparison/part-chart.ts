import { cross } from "../domain/predicates.js";
import type { Polynomial } from "../numerics/polynomial.js";
import { norm } from "../numerics/scalars.js";
import { type Point, separation } from "../point.js";
import type { BoundaryPart } from "./boundary-parts.js";

/** Further than this from the foot, in units, a point of a line or circle is as good as its point t = ∞. */
const FARTHEST = 1e17;

/**
 * A part's line or circle, as seen from a point near it. With the foot F, the unit tangent T, its left normal N and the
 * curvature κ, it is z(t) = F + (t T + κ t² N / 2) / Q, where Q = 1 + κ² t² / 4. Then Q |z − q|² is a quadratic in t for
 * every q. Points are given as offsets from the viewpoint and t in `unit`s, which keeps the digits of a small clearance.
 */
export class PartChart {
  /** The viewpoint is F + height N. */
  readonly height: number;
  readonly tangentX: number;
  readonly tangentY: number;
  readonly curvature: number;
  readonly unit: number;
  /** The range of t. For an arc it is that of the whole circle. */
  readonly low: number;
  readonly high: number;

  /** `scale` is the distance to the other points that matter. */
  constructor(
    readonly part: BoundaryPart,
    readonly viewpoint: Point,
    scale: number,
  ) {
    const { circle, arc, from, to, direction } = part;
    if (circle) {
      const [dx, dy] = [viewpoint[0] - circle.center[0], viewpoint[1] - circle.center[1]];
      const reach = norm(dx, dy);
      this.tangentX = reach > 0 ? -dy / reach : 0;
      this.tangentY = reach > 0 ? dx / reach : 1;
      this.height = arc ? Math.sign(arc.bulge) * arc.offset(viewpoint) : circle.radius - reach;
      this.curvature = 1 / circle.radius;
      this.unit = Math.min(circle.radius, Math.abs(this.height) + scale);
      this.low = -FARTHEST;
      this.high = FARTHEST;
      return;
    }
    const along = (viewpoint[0] - from[0]) * direction[0] + (viewpoint[1] - from[1]) * direction[1];
    this.tangentX = direction[0];
    this.tangentY = direction[1];
    this.height = cross(from, to, viewpoint) / separation(from, to);
    this.curvature = 0;
    this.unit = Math.abs(this.height) + scale;
    this.low = Math.max(-FARTHEST, (part.low - along) / this.unit);
    this.high = Math.min(FARTHEST, (part.high - along) / this.unit);
  }

  /** Q */
  denominator(): Polynomial {
    return [1, 0, (0.5 * this.curvature * this.unit) ** 2];
  }

  /** Q |z − q|² in square units, for the offset q. */
  squareDistance(x: number, y: number): Polynomial {
    const u = (x * this.tangentX + y * this.tangentY) / this.unit;
    const v = (y * this.tangentX - x * this.tangentY + this.height) / this.unit;
    const half = 0.5 * this.curvature * this.unit;
    return [u * u + v * v, -2 * u, (1 - half * v) ** 2 + (half * u) ** 2];
  }

  /** The rate at which the direction from the offset q to z turns, times `squareDistance`. It does not depend on t. */
  turning(x: number, y: number): number {
    const u = x * this.tangentX + y * this.tangentY;
    const v = y * this.tangentX - x * this.tangentY + this.height;
    return (v - 0.5 * this.curvature * (u * u + v * v)) / this.unit;
  }

  /** Q times the scalar product of z's offset with a vector. */
  projection(x: number, y: number): Polynomial {
    const normal = y * this.tangentX - x * this.tangentY;
    const bend = 0.5 * this.curvature * this.unit * this.unit * (1 - 0.5 * this.curvature * this.height);
    return [-this.height * normal, this.unit * (x * this.tangentX + y * this.tangentY), bend * normal];
  }

  /** The offset of z(t), or undefined if that is not on the part. */
  offsetAt(parameter: number): Point | undefined {
    const { part, tangentX, tangentY, curvature } = this;
    if (!(part.circle ? !Number.isNaN(parameter) : parameter > this.low && parameter < this.high)) return undefined;
    const t = this.unit * Math.max(-FARTHEST, Math.min(FARTHEST, parameter));
    const along = t / (1 + (0.5 * curvature * t) ** 2);
    const up = 0.5 * curvature * t * along - this.height;
    const [x, y] = [along * tangentX - up * tangentY, along * tangentY + up * tangentX];
    return !part.circle || this.holds(x, y) ? [x, y] : undefined;
  }

  /** Of an offset that is on the part's line or circle. */
  holds(x: number, y: number): boolean {
    const { part, viewpoint } = this;
    if (part.circle) return part.holdsOnCircle(viewpoint[0] + x, viewpoint[1] + y);
    const t = (x * this.tangentX + y * this.tangentY) / this.unit;
    return t > this.low && t < this.high;
  }

  /** The circle that inversion about the viewpoint makes of this one. It is not finite if the viewpoint is on it. */
  inverted(): { center: Point; radius: number } {
    const [near, far] = [-1 / this.height, this.curvature / (2 - this.curvature * this.height)];
    const up = 0.5 * (near + far);
    return { center: [-up * this.tangentY, up * this.tangentX], radius: 0.5 * Math.abs(far - near) };
  }
}
