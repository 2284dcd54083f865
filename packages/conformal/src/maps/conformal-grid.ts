import type { Point } from "@hypath/geometry";
import { describeValue, invalidOption, requireKnownOptions } from "@hypath/geometry/internal";
import { abs, add, polar, scale, subtract } from "../numeric/complex.js";
import type { ConformalMap } from "./conformal-map.js";

export interface ConformalGridOptions {
  /** The number of circles in the disk, or of horizontal lines in the half-plane: 9 unless given. */
  readonly levels?: number;
  /** The number of radii in the disk, or of vertical lines in the half-plane: 24 unless given. */
  readonly rays?: number;
}

/** The image in the domain of one line of a polar grid of the disk, or of a rectangular grid of the half-plane. */
export interface GridLine {
  readonly kind: "level" | "ray";
  /** The radius or the height of a level; the angle or the abscissa of a ray. */
  readonly value: number;
  readonly points: readonly Point[];
}

const MOST_LINES = 1000;
const FIRST_STEPS = 32;
/** A chord may stray from its curve by this share of its own length, which is a turn of about 5°. */
const FLATNESS = 0.01;
const SHORTEST_STEP = 2 ** -40;
/** In an unbounded domain, lines stop this far from their ends, which may be at infinity. */
const UNBOUNDED_MARGIN = 1e-3;
/** The rectangular grid covers [−2, 2] × [0, 2]. */
const HALF_PLANE_REACH = 2;

/** The lines of a polar grid of the disk, or a rectangular one of the half-plane, mapped into the domain. */
export function conformalGrid(map: ConformalMap, options: ConformalGridOptions = {}): GridLine[] {
  if (typeof map?.toDomain !== "function" || !map.domain)
    throw invalidOption("map", "must be a result of conformalMap.");
  requireKnownOptions(options, ["levels", "rays"]);
  const levels = fractions(options.levels ?? 9, "levels");
  const rays = fractions(options.rays ?? 24, "rays");
  const end = map.domain.box ? 1 : 1 - UNBOUNDED_MARGIN;
  const line = (kind: GridLine["kind"], value: number, curve: (t: number) => Point): GridLine => ({
    kind,
    value,
    points: trace((t) => map.toDomain(curve(t))),
  });
  if (map.to === "disk") {
    const angles = rays.map((_, k) => (2 * Math.PI * k) / rays.length);
    return [
      ...levels.map((radius) => line("level", radius, (t) => polar(radius, 2 * Math.PI * (t % 1)))),
      ...angles.map((angle) => line("ray", angle, (t) => polar(end * t, angle))),
    ];
  }
  const stretched = (t: number): number => Math.tan((Math.PI / 2) * end * t);
  const [heights, places] = [levels.map((t) => HALF_PLANE_REACH * t), rays.map((t) => HALF_PLANE_REACH * (2 * t - 1))];
  return [
    ...heights.map((y) => line("level", y, (t) => [stretched(2 * t - 1), y])),
    ...places.map((x) => line("ray", x, (t) => [x, 1 - end + stretched(t)])),
  ];
}

/** 1/(n + 1), …, n/(n + 1) */
function fractions(count: number, name: string): number[] {
  if (!Number.isInteger(count) || count < 0 || count > MOST_LINES) {
    throw invalidOption(name, `must be a whole number from 0 to ${MOST_LINES}, not ${describeValue(count)}.`);
  }
  return Array.from({ length: count }, (_, k) => (k + 1) / (count + 1));
}

/** A curve on [0, 1] as a polyline, with more points where it bends or speeds up. */
export function trace(curve: (t: number) => Point, steps = FIRST_STEPS): Point[] {
  const knots = Array.from({ length: steps + 1 }, (_, k) => curve(k / steps));
  const length = knots.reduce((sum, knot, k) => sum + abs(subtract(knot, knots[k - 1] ?? knot)), 0);
  const points = [knots[0]];
  const extend = (from: number, until: number, end: Point): void => {
    const start = points[points.length - 1];
    const middle = curve((from + until) / 2);
    const stray = abs(subtract(middle, scale(add(start, end), 0.5)));
    if (until - from > SHORTEST_STEP && stray > FLATNESS * Math.max(abs(subtract(end, start)), length / 100)) {
      extend(from, (from + until) / 2, middle);
      extend((from + until) / 2, until, end);
    } else points.push(end);
  };
  for (let k = 0; k < steps; k++) extend(k / steps, (k + 1) / steps, knots[k + 1]);
  return points;
}
