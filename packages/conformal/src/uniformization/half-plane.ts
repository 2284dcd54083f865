import { logWeight } from "../cover/half-plane-geodesic.js";
import type { Complex } from "../numeric/complex.js";

/**
 * The point (x + iy) e^level of the upper half-plane. `logY` is the logarithm of its height, which y cannot hold for a
 * point that is thousands of units away.
 */
export interface PlanePoint {
  readonly x: number;
  readonly y: number;
  readonly level: number;
  readonly logY: number;
}

/** A point with a direction. One isometry takes any frame to any other. */
export interface Frame extends PlanePoint {
  /** e^(iφ/2), where φ is the direction's angle. */
  readonly half: Complex;
  /** How far rounding may have moved it. */
  readonly blur?: number;
}

/** A point this many powers of e beyond a frame is at infinity, for all but its distance. */
const HORIZON = 150;
const LEAST_HEIGHT = 1e-30;
const GREATEST_SIZE = 1e30;

/** Two lifts of one point that are this close are the same lift. */
export const SAME_LIFT = 1e-3;

export const UPWARDS: Frame = { x: 0, y: 1, level: 0, logY: 0, half: [Math.SQRT1_2, Math.SQRT1_2] };

export function planePoint(x: number, y: number, level = 0): PlanePoint {
  return { x, y, level, logY: Math.log(y) + level };
}

export function distanceBetween(a: PlanePoint, b: PlanePoint): number {
  const level = Math.max(a.level, b.level);
  const first = a.level === level ? 1 : Math.exp(a.level - level);
  const second = b.level === level ? 1 : Math.exp(b.level - level);
  const dx = a.x * first - b.x * second;
  const dy = a.y * first - b.y * second;
  // The logarithm of (2 sinh(ρ/2))².
  const log = Math.log(dx * dx + dy * dy) + (level - a.logY) + (level - b.logY);
  return log > 40 ? log : 2 * Math.asinh(Math.exp(log / 2) / 2);
}

/** The image of a point under the isometry that takes one frame to another. */
export function carried(point: PlanePoint, from: Frame, to: Frame): PlanePoint {
  const rise = point.level - from.level;
  const factor = rise === 0 ? 1 : Math.exp(Math.min(rise, HORIZON));
  const u = (point.x * factor - from.x) / from.y;
  const v = Math.max((point.y * factor) / from.y, LEAST_HEIGHT);
  const cos = to.half[0] * from.half[0] + to.half[1] * from.half[1];
  const sin = to.half[1] * from.half[0] - to.half[0] * from.half[1];
  // The rotation about i is z ↦ (z cos + sin) / (cos − z sin).
  const re = cos - sin * u;
  const im = sin * v;
  const square = re * re + im * im;
  const x = to.x + (to.y * ((cos * u + sin) * re - cos * v * im)) / square;
  const y = (to.y * v) / square;
  // Along a row of channels the frames do not turn, so the point would grow with each until it overflowed.
  const size = Math.abs(x) + y > GREATEST_SIZE ? Math.abs(x) + y : 1;
  return {
    x: x / size,
    y: y / size,
    level: size === 1 ? to.level : to.level + Math.log(size),
    logY: point.logY - from.logY - 2 * Math.max(rise - HORIZON, 0) - Math.log(square) + to.logY,
  };
}

/** A point as it is seen from another: its place in Klein's disk with the other at the centre. */
export function bearing(point: PlanePoint, from: PlanePoint): Complex {
  const rise = point.level - from.level;
  const factor = rise === 0 ? 1 : Math.exp(Math.min(rise, HORIZON));
  const u = (point.x * factor - from.x) / from.y;
  const square = u * u + ((point.y * factor) / from.y) ** 2;
  return [(2 * u) / (square + 1), (square - 1) / (square + 1)];
}

/** True if a has the bearing and the distance from one frame that b has from another, to within an allowance. */
export function looksAlike(a: PlanePoint, fromA: Frame, b: PlanePoint, fromB: Frame, allowance: number): boolean {
  const riseA = a.level - fromA.level;
  const riseB = b.level - fromB.level;
  const factorA = riseA === 0 ? 1 : Math.exp(Math.min(riseA, HORIZON));
  const factorB = riseB === 0 ? 1 : Math.exp(Math.min(riseB, HORIZON));
  const u = (a.x * factorA - fromA.x) / fromA.y;
  const v = (b.x * factorB - fromB.x) / fromB.y;
  // Twice the hyperbolic cosine of the distance, times the ratio of the heights.
  const p = 1 + u * u + ((a.y * factorA) / fromA.y) ** 2;
  const q = 1 + v * v + ((b.y * factorB) / fromB.y) ** 2;
  const cos = fromB.half[0] * fromA.half[0] + fromB.half[1] * fromA.half[1];
  const sin = fromB.half[1] * fromA.half[0] - fromB.half[0] * fromA.half[1];
  const x = ((cos * cos - sin * sin) * 2 * u - 2 * cos * sin * (p - 2)) / p - (2 * v) / q;
  const y = (4 * cos * sin * u + (cos * cos - sin * sin) * (p - 2)) / p - (q - 2) / q;
  if (!(Math.abs(x) + Math.abs(y) <= allowance)) return false;
  const beyond = Math.max(riseA - HORIZON, 0) - Math.max(riseB - HORIZON, 0);
  return Math.abs(Math.log(p / q) + 2 * beyond - (a.logY - fromA.logY) + (b.logY - fromB.logY)) < allowance;
}

/** log(2 cosh ρ · the height of `probe`). It compares the distances of points from a probe, also from one on the axis. */
export function remoteness(point: PlanePoint, probe: PlanePoint): number {
  const level = Math.max(point.level, probe.level);
  const first = point.level === level ? 1 : Math.exp(point.level - level);
  const second = probe.level === level ? 1 : Math.exp(probe.level - level);
  const square = (point.x * first - probe.x * second) ** 2 + (point.y * first) ** 2 + (probe.y * second) ** 2;
  return Math.log(square) + 2 * level - point.logY;
}

/** log |z| */
export const logSize = ({ x, y, level }: PlanePoint): number => Math.log(x * x + y * y) / 2 + level;

/** The point at distance t from a towards b, which is `length` away. On the hyperboloid, 1/y and x/y are linear. */
export function pointAlong(a: PlanePoint, b: PlanePoint, length: number, t: number): PlanePoint {
  if (t <= 0 || t >= length) return t <= 0 ? a : b;
  const [first, second] = [logWeight(t, length) - a.logY, logWeight(length - t, length) - b.logY];
  const logY = -Math.max(first, second) - Math.log1p(Math.exp(-Math.abs(first - second)));
  const [logA, logB] = [first + logY + a.level, second + logY + b.level];
  const level = Math.max(logY, logA + Math.log(Math.abs(a.x)), logB + Math.log(Math.abs(b.x)));
  const x = (a.x && a.x * Math.exp(logA - level)) + (b.x && b.x * Math.exp(logB - level));
  return { x, y: Math.exp(logY - level), level, logY };
}
