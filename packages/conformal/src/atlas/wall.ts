import type { Box } from "@hypath/geometry";
import { boxOf, clamp } from "@hypath/geometry/internal";
import { abs, type Complex, cross, dot, multiply, polar, scale, timesI, unit } from "../numeric/complex.js";
import {
  angleBetween,
  between,
  minus,
  moved,
  offset,
  type PreciseVector,
  plus,
  preciseCross,
  rounded,
  times,
} from "../numeric/double-double.js";

/** The line or circle on which a wall lies. The domain is on its left. */
export interface Carrier {
  /** Positive if it turns left. */
  readonly curvature: number;
  /** The reciprocal of the curvature, as it was given. */
  readonly radius: number;
  /** y − curvature · |z|²/2 in a frame that touches the carrier: near it, the signed distance, with all its digits. */
  height(position: PreciseVector): number;
  /** The gradient of the height, which on the carrier is the unit normal into the domain. */
  gradient(position: PreciseVector): Complex;
  /** A vector along the carrier at one of its points, exact for a line. */
  heading(position: PreciseVector): PreciseVector;
}

export function lineThrough(from: PreciseVector, to: PreciseVector): Carrier {
  const vector = between(from, to);
  const length = abs(rounded(vector));
  const normal = timesI(unit(rounded(vector)));
  return {
    curvature: 0,
    radius: Infinity,
    height: (position) => preciseCross(vector, between(from, position)) / length,
    gradient: () => normal,
    heading: () => vector,
  };
}

export function circleAbout(center: PreciseVector, radius: number, clockwise: boolean): Carrier {
  const curvature = (clockwise ? -1 : 1) / radius;
  const square = times([radius, 0], [radius, 0]);
  return {
    curvature,
    radius: clockwise ? -radius : radius,
    height(position) {
      const [x, y] = between(center, position);
      return (curvature / 2) * minus(square, plus(times(x, x), times(y, y)))[0];
    },
    gradient: (position) => scale(offset(position, center), curvature),
    heading(position) {
      const [x, y] = clockwise ? between(center, position) : between(position, center);
      return [y, [-x[0], -x[1]]];
    },
  };
}

/** The sum of two curvatures, with all its digits where they nearly cancel, as on the two banks of a thin ring. */
export function jointCurvature(a: Carrier, b: Carrier): number {
  return a.curvature && b.curvature ? (a.radius + b.radius) / a.radius / b.radius : a.curvature + b.curvature;
}

/** The angle from the way that one carrier goes to the way back along another, with all its digits when it is small. */
export function angleBack(forth: Carrier, back: Carrier, position: PreciseVector): number {
  const [x, y] = back.heading(position);
  return angleBetween(forth.heading(position), [
    [-x[0], -x[1]],
    [-y[0], -y[1]],
  ]);
}

/** A position that is on the carrier to rounding, moved onto it to twice as many digits. */
export function settled(carrier: Carrier, position: PreciseVector): PreciseVector {
  return moved(position, scale(carrier.gradient(position), -carrier.height(position)));
}

const ARC_LANDMARKS = 8;

/** A straight side, or an arc of less than a half turn. A place on it is the length `s` from its start. */
export class Wall {
  readonly length: number;
  readonly box: Box;
  /** The ends, and enough points between them to tell how far the wall reaches into a chart. */
  readonly landmarks: readonly PreciseVector[];
  readonly #tangent: Complex;

  constructor(
    readonly carrier: Carrier,
    readonly from: PreciseVector,
    readonly to: PreciseVector,
    /** The number of the connected piece of the boundary. The outer one is 0. */
    readonly walk: number,
  ) {
    const bend = Math.abs(carrier.curvature);
    const chord = abs(offset(from, to));
    this.#tangent = unit(rounded(carrier.heading(from)));
    this.length = bend ? (2 * Math.asin(Math.min(1, (bend * chord) / 2))) / bend : chord;
    const steps = bend ? ARC_LANDMARKS : 2;
    const inner = Array.from({ length: steps - 1 }, (_, i) => this.pointAt((this.length * (i + 1)) / steps));
    this.landmarks = [from, ...inner, to];
    this.box = boxOf(this.landmarks.map(rounded), (bend * (this.length / steps) ** 2) / 8);
  }

  pointAt(s: number): PreciseVector {
    if (s <= 0 || s >= this.length) return s <= 0 ? this.from : this.to;
    const { curvature } = this.carrier;
    const half = (curvature * s) / 2;
    const chord = polar(curvature ? (2 * Math.sin(half)) / curvature : s, half);
    return settled(this.carrier, moved(this.from, multiply(chord, this.#tangent)));
  }

  /** The place of the carrier's point that is nearest to a position. It may lie beyond the wall's ends. */
  placeOf(position: PreciseVector): number {
    const { curvature } = this.carrier;
    const step = offset(this.from, position);
    const [along, across] = [dot(this.#tangent, step), cross(this.#tangent, step)];
    if (!curvature) return along;
    const [s, period] = [Math.atan2(curvature * along, 1 - curvature * across) / curvature, (2 * Math.PI) / curvature];
    return s - period * Math.round((s - this.length / 2) / period);
  }

  nearestTo(position: PreciseVector): PreciseVector {
    return this.pointAt(clamp(this.placeOf(position), 0, this.length));
  }
}
