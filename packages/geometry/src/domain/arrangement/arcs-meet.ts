// Where the circles of two arcs meet. One of them may be straight. `tolerance` is the gap that counts as touching.
import { norm } from "../../numerics/scalars.js";
import type { Point } from "../../point.js";
import { Arc, type Circle } from "../arc.js";

export interface Meeting {
  readonly point: Point;
  /** Of the angle between the two. It is 0 where they only touch. */
  readonly sine: number;
}

/** An arc with more bulge than this has a well-known centre. */
const ROUND_BULGE = 0.5;

/** A level or upright side stays exactly so. */
function onSides([x, y]: Point, ...sides: Arc[]): Point {
  const straight = sides.find(({ bulge }) => bulge === 0);
  if (!straight) return [x, y];
  const { a, b } = straight;
  return [a[0] === b[0] ? a[0] : x, a[1] === b[1] ? a[1] : y];
}

/** A point of the arc's circle that is not opposite to where the other circle could touch the arc. */
function originOn(arc: Arc, other: Arc): Point {
  if (Math.abs(arc.bulge) < ROUND_BULGE) return arc.middle;
  const { center, radius } = arc;
  const [x, y] = other.normal(center);
  if (x === 0 && y === 0) return arc.middle;
  const step = radius / norm(x, y);
  const [p, q] = [step, -step].map((by): Point => [center[0] + by * x, center[1] + by * y]);
  return Math.abs(other.offset(p)) < Math.abs(other.offset(q)) ? p : q;
}

/**
 * The shorter arc's circle is (t u + κ t² n / 2) / (1 + κ² t² / 4), from an origin with tangent u and normal n. The
 * other's level there, times the denominator, is a quadratic in t.
 */
function meetings(first: Arc, second: Arc, tolerance: number): Meeting[] {
  const [short, long] = first.length <= second.length ? [first, second] : [second, first];
  const origin = originOn(short, long);
  const [[nx, ny], [gx, gy]] = [short.normal(origin), long.normal(origin)];
  const bend = short.curvature / 2;
  const at = (t: number): Point => {
    const [along, aside] = [t, bend * t * t].map((length) => length / (1 + (bend * t) ** 2));
    return onSides([origin[0] + (along * ny + aside * nx), origin[1] + (aside * ny - along * nx)], short, long);
  };
  const c = long.level(origin);
  const b = gx * ny - gy * nx;
  const a = c * bend * bend + bend * (gx * nx + gy * ny) - long.curvature / 2;
  const closest = -b / (2 * a);
  if (Math.abs(closest) <= short.length) {
    const point = at(closest);
    if (Math.abs(long.offset(point) - short.offset(point) * Math.sign(gx * nx + gy * ny)) <= tolerance) {
      return [{ point, sine: 0 }];
    }
  }
  const sine = Math.sqrt(b * b - 4 * a * c);
  if (!(sine > 0)) return [];
  const q = -(b + (b < 0 ? -sine : sine)) / 2;
  return [q / a, c / q].filter(Number.isFinite).map((t) => ({ point: at(t), sine }));
}

/** Inversion about a common point makes both circles lines, n · y = κ / 2. A lens thinner than rounding is a cusp. */
function secondMeeting(first: Arc, second: Arc, common: Point, tolerance: number): Meeting[] {
  const [m, n] = [first.normal(common), second.normal(common)];
  const sine = m[0] * n[1] - m[1] * n[0];
  const wx = first.curvature * n[1] - second.curvature * m[1];
  const wy = second.curvature * m[0] - first.curvature * n[0];
  const size = norm(wx, wy);
  const away = (2 * sine) / size;
  if (!Number.isFinite(away) || (away * sine) / 4 <= tolerance) return [];
  const point: Point = [common[0] + away * (wx / size), common[1] + away * (wy / size)];
  return [{ point: onSides(point, first, second), sine: Math.abs(sine) }];
}

/** Leaves out the points that the two are known to have in common. With two of those, there is no other. */
export function arcsMeet(first: Arc, second: Arc, common: readonly Point[], tolerance: number): Meeting[] {
  if (common.length === 0) return meetings(first, second, tolerance);
  return common.length === 1 ? secondMeeting(first, second, common[0], tolerance) : [];
}

/** Where an arc meets a circle, other than at its ends. `depths` are 0 for the ends that count as on the circle. */
export function arcMeetsCircle(
  arc: Arc,
  { center: [x, y], radius }: Circle,
  depths: Point,
  tolerance: number,
): Point[] {
  const half = new Arc([x - radius, y], [x + radius, y], 1);
  const common = [arc.a, arc.b].filter((_, end) => depths[end] === 0);
  return arcsMeet(arc, half, common, tolerance).flatMap(({ point }) => (arc.isAbreast(point) ? [point] : []));
}
