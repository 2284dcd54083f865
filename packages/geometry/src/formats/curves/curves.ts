import { Arc } from "../../domain/arc.js";
import { type Point, samePoint, separation } from "../../point.js";
import { apply, rotation } from "./matrix.js";

/** A piece of a path, from where the one before it ends. */
export interface Curve {
  readonly end: Point;
  /** A bound on the second derivative over t in [0, 1]. A chord of n equal steps strays at most bend / (8 n²). */
  readonly bend: number;
  /** Set if it is a circular arc. */
  readonly bulge?: number;
  at(t: number): Point;
}

export interface Subpath {
  /** The first is a line to the starting point. */
  readonly curves: Curve[];
  isClosed: boolean;
}

export interface ArcShape {
  readonly radii: Point;
  readonly degrees: number;
  readonly isLarge: boolean;
  readonly isPositive: boolean;
}

export function lineTo(end: Point): Curve {
  return { end, bend: 0, at: () => end };
}

/** A quadratic or cubic Bézier curve, by all its control points. */
export function bezier(controls: readonly Point[]): Curve {
  const degree = controls.length - 1;
  const kinks = controls
    .slice(2)
    .map(([x, y], i) =>
      Math.hypot(x - 2 * controls[i + 1][0] + controls[i][0], y - 2 * controls[i + 1][1] + controls[i][1]),
    );
  const at = (t: number): Point => {
    let points = controls;
    while (points.length > 1) {
      const level = points;
      points = level
        .slice(1)
        .map(([x, y], i) => [level[i][0] + t * (x - level[i][0]), level[i][1] + t * (y - level[i][1])]);
    }
    return points[0];
  };
  return { end: controls[degree], bend: degree * (degree - 1) * Math.max(...kinks), at };
}

/** An elliptic arc between two points. Radii that are too small to reach are scaled up, as SVG prescribes. */
export function ellipticArc(start: Point, end: Point, { radii, degrees, isLarge, isPositive }: ArcShape): Curve {
  if (radii[0] === 0 || radii[1] === 0 || separation(start, end) === 0) return lineTo(end);
  // Half the chord, in the frame where the ellipse is a unit circle.
  const [dx, dy] = apply(rotation(-degrees), [(end[0] - start[0]) / 2, (end[1] - start[1]) / 2]);
  const [u, v] = [dx / Math.abs(radii[0]), dy / Math.abs(radii[1])];
  const half = Math.hypot(u, v);
  if (Math.abs(radii[0]) === Math.abs(radii[1])) {
    // Rounding in the ends of a half circle would move its middle by the square root of that.
    const rounding = (4 * Number.EPSILON * Math.max(...[...start, ...end].map(Math.abs))) / Math.abs(radii[0]);
    const minor =
      half >= 1 - Math.min(rounding + 2 * Number.EPSILON, 1e-9) ? 1 : half / (1 + Math.sqrt((1 - half) * (1 + half)));
    return bulgedArc(start, end, (isPositive ? 1 : -1) * (isLarge ? 1 / minor : minor));
  }
  const [rx, ry] = radii.map((radius) => Math.abs(radius) * Math.max(1, half));
  const minor = 2 * Math.asin(Math.min(1, half));
  const sign = isPositive ? 1 : -1;
  const sweep = sign * (isLarge ? 2 * Math.PI - minor : minor);
  const first = Math.atan2(v, u) - (sign * Math.PI) / 2 - sweep / 2;
  const turn = rotation(degrees);
  const at = (t: number): Point => {
    const angle = first + t * sweep;
    const [x, y] = apply(turn, [rx * (Math.cos(angle) - Math.cos(first)), ry * (Math.sin(angle) - Math.sin(first))]);
    return [start[0] + x, start[1] + y];
  };
  return { end, bend: Math.max(rx, ry) * sweep * sweep, at };
}

/** A circular arc that turns left by 4 atan(bulge), as in DXF. */
export function bulgedArc(start: Point, end: Point, bulge: number): Curve {
  if (bulge === 0 || samePoint(start, end)) return lineTo(end);
  const arc = new Arc(start, end, bulge);
  return { end, bulge, bend: arc.length * Math.abs(arc.turn), at: (t) => arc.pointAt(t) };
}

export function circlePath([x, y]: Point, radius: number): Subpath {
  const [east, west]: Point[] = [radius, -radius].map((step) => [x + step, y]);
  return { curves: [lineTo(east), bulgedArc(east, west, 1), bulgedArc(west, east, 1)], isClosed: true };
}
