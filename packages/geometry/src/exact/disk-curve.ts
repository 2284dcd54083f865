import { innerPoints } from "../curves.js";
import { cross, depthInCircle } from "../domain/predicates.js";
import type { Disk } from "../domain/spec.js";
import type { Curve } from "../metric.js";
import { findRoot } from "../numerics/find-root.js";
import { norm } from "../numerics/scalars.js";
import type { Point } from "../point.js";
import type { Bounds, Piece } from "../result.js";
import { ClairautArc } from "./clairaut-arc.js";

/** Beyond this η the geodesic is radial to rounding. */
const RADIAL = 42;
const PATH_SPACING = 0.05;

/** The quasihyperbolic geodesic of a plain disk. It is found from the end that is nearer to the centre. */
export class DiskCurve implements Curve {
  readonly method = "exact";
  readonly distance: number;
  readonly error: number;
  readonly bounds: Bounds;
  readonly #arc: ClairautArc;
  readonly #reversed: boolean;
  /** The direction from the centre to the inner end, and the sense of the turn from there. */
  readonly #heading: number;
  readonly #sense: number;

  constructor(
    private readonly disk: Disk,
    private readonly from: Point,
    private readonly to: Point,
  ) {
    const { center, radius } = disk;
    const polar = (point: Point): { point: Point; x: number; y: number; depth: number } => ({
      point,
      x: point[0] - center[0],
      y: point[1] - center[1],
      depth: depthInCircle(center, radius, point),
    });
    const [start, end] = [polar(from), polar(to)];
    const reaches = norm(start.x, start.y) + norm(end.x, end.y);
    // r₂ − r₁, from whichever of the depths and the difference of the points has more digits.
    const [chordX, chordY] = [to[0] - from[0], to[1] - from[1]];
    const outwards =
      start.depth + end.depth < norm(chordX, chordY)
        ? start.depth - end.depth
        : (chordX * (start.x + end.x) + chordY * (start.y + end.y)) / reaches;
    this.#reversed = outwards < 0;
    const [inner, outer] = this.#reversed ? [end, start] : [start, end];
    const atCenter = norm(inner.x, inner.y) < 1e-20 * reaches;
    const turn = atCenter
      ? 0
      : Math.atan2(cross(center, inner.point, outer.point), inner.x * outer.x + inner.y * outer.y);
    this.#heading = atCenter ? Math.atan2(outer.y, outer.x) : Math.atan2(inner.y, inner.x);
    this.#sense = turn < 0 ? -1 : 1;

    const innerReach = Math.max(norm(inner.x, inner.y), 1e-20 * reaches);
    const ends = {
      ratio: innerReach / inner.depth,
      growth: (Math.abs(outwards) * radius) / (innerReach * outer.depth),
    };
    const miss = (eta: number): number => new ClairautArc(ends, eta).angle - Math.abs(turn);
    this.#arc = new ClairautArc(ends, startingSlant(miss));
    // dL/dθ is Clairaut's constant, which takes up what the root leaves over.
    this.distance = this.#arc.length + this.#arc.constant * (Math.abs(turn) - this.#arc.angle);
    this.error = (24 + Math.abs(this.#arc.start)) * Number.EPSILON * this.distance;
    this.bounds = { lower: this.distance - this.error, upper: this.distance + this.error, global: true };
  }

  path(): Point[] {
    return [this.from, ...innerPoints(this, PATH_SPACING), this.to];
  }

  pieces(): Piece[] {
    const { center, radius } = this.disk;
    const { constant, start } = this.#arc;
    const shape =
      Math.abs(start) === RADIAL ? ({ kind: "line" } as const) : ({ kind: "clairaut", center, constant } as const);
    return [
      { ...shape, sites: [{ type: "circle", center, radius }], from: this.from, to: this.to, length: this.distance },
    ];
  }

  pointAt(distance: number): Point {
    const { center, radius } = this.disk;
    const { reach, angle } = this.#stateAt(distance);
    return [center[0] + radius * reach * Math.cos(angle), center[1] + radius * reach * Math.sin(angle)];
  }

  tangentAt(distance: number): Point {
    const { angle, eta } = this.#stateAt(distance);
    const way = this.#reversed ? -1 : 1;
    const [outwards, around] = [way * Math.tanh(eta), (way * this.#sense) / Math.cosh(eta)];
    return [
      outwards * Math.cos(angle) - around * Math.sin(angle),
      outwards * Math.sin(angle) + around * Math.cos(angle),
    ];
  }

  #stateAt(distance: number): { eta: number; reach: number; angle: number } {
    const state = this.#arc.stateAt(this.#reversed ? this.distance - distance : distance);
    return { ...state, angle: this.#heading + this.#sense * state.angle };
  }
}

/** The angle swept falls from π to 0 as η at the inner end grows. The bracket widens from η = 0. */
function startingSlant(miss: (eta: number) => number): number {
  let [near, atNear] = [0, miss(0)];
  if (atNear === 0) return 0;
  const way = Math.sign(atNear);
  for (const size of [1, 3, 10, RADIAL]) {
    const atFar = miss(way * size);
    if (way * atFar < 0) return findRoot(miss, { low: near, high: way * size, atLow: atNear, atHigh: atFar }, 0);
    [near, atNear] = [way * size, atFar];
  }
  return near;
}
