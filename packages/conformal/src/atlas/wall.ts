import type { Box } from "@hypath/geometry";
import { boxOf, clamp } from "@hypath/geometry/internal";
import { abs, type Complex, cross, dot, multiply, polar, unit } from "../numeric/complex.js";
import { moved, offset, type PreciseVector, rounded } from "../numeric/double-double.js";
import { type Carrier, settled } from "./carrier.js";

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
