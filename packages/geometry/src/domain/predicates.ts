import { orient2d } from "robust-predicates";
import { clamp } from "../numerics/scalars.js";
import { type Point, separation } from "../point.js";

/** 2^27 + 1, which splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;
/** A difference that keeps this share of its terms has lost only a few bits. */
const MILD_CANCELLATION = 0.125;
/** Below this share, twice the working precision no longer gives the sign. */
const SEVERE_CANCELLATION = 1e-29;

/** a + b − sum, where sum is a + b rounded. */
function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** a b − product, where product is a b rounded. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** (b − a) × (p − a), positive if p is on the left of a → b. The sign is exact, and a small value keeps its digits. */
export function cross(a: Point, b: Point, p: Point): number {
  const ux = b[0] - a[0];
  const uy = b[1] - a[1];
  const vx = p[0] - a[0];
  const vy = p[1] - a[1];
  const left = ux * vy;
  const right = uy * vx;
  if (Math.abs(left - right) >= MILD_CANCELLATION * Math.abs(left)) return left - right;
  const leftError = productError(ux, vy, left) + ux * sumError(p[1], -a[1], vy) + vy * sumError(b[0], -a[0], ux);
  const rightError = productError(uy, vx, right) + uy * sumError(p[0], -a[0], vx) + vx * sumError(b[1], -a[1], uy);
  const result = left - right + (leftError - rightError);
  if (Math.abs(result) > SEVERE_CANCELLATION * Math.abs(left)) return result;
  // The library's y axis points down.
  return 0 - orient2d(a[0], a[1], b[0], b[1], p[0], p[1]);
}

/** The distance from p to the line through a and b, positive on the left of a → b. */
export function signedDistance(a: Point, b: Point, p: Point): number {
  return cross(a, b, p) / separation(a, b);
}

/** r − |p − c|, positive inside the circle, as (r² − |p − c|²) / (r + |p − c|) with the numerator compensated. */
export function depthInCircle(center: Point, radius: number, p: Point): number {
  const dx = p[0] - center[0];
  const dy = p[1] - center[1];
  const xx = dx * dx;
  const yy = dy * dy;
  const rr = radius * radius;
  const squares = productError(dx, dx, xx) + productError(dy, dy, yy) + sumError(xx, yy, xx + yy);
  const differences = 2 * (dx * sumError(p[0], -center[0], dx) + dy * sumError(p[1], -center[1], dy));
  return (rr - (xx + yy) + (productError(radius, radius, rr) - squares - differences)) / (radius + Math.hypot(dx, dy));
}

/** (b − a) · (p − a), positive if p is ahead of a on the way to b. */
export function ahead(a: Point, b: Point, p: Point): number {
  return (b[0] - a[0]) * (p[0] - a[0]) + (b[1] - a[1]) * (p[1] - a[1]);
}

/** Positive for a ring that runs counterclockwise. */
export function signedArea(ring: readonly Point[]): number {
  let sum = 0;
  for (let i = 2; i < ring.length; i++) sum += cross(ring[0], ring[i - 1], ring[i]);
  return sum / 2;
}

/**
 * How far the line through a and b can move near p when their coordinates change by a relative amount of 1. Times the
 * machine epsilon, it is how well the line is known there.
 */
export function lineSensitivity(a: Point, b: Point, p: Point): number {
  const length = separation(a, b);
  const t = clamp(ahead(a, b, p) / length / length, 0, 1);
  const x = (1 - t) * Math.abs(a[0]) + t * Math.abs(b[0]);
  const y = (1 - t) * Math.abs(a[1]) + t * Math.abs(b[1]);
  return (Math.abs(b[1] - a[1]) * x + Math.abs(b[0] - a[0]) * y) / length;
}
