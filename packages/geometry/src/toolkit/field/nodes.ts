import type { BoundaryIndex } from "@hypath/core-as/internal";
import { boundaryOf } from "../../domain/boundary.js";
import type { Weight } from "../../metric.js";
import { quasihyperbolic } from "../../metrics/quasihyperbolic.js";
import { norm } from "../../numerics/scalars.js";
import type { Space } from "../space.js";

/** Node 0 is the source. The next two are scratch: the centre of a cell, and a point between two nodes. */
export const SOURCE = 0;
export const SAMPLE = 1;
export const BETWEEN = 2;
export const FIRST_NODE = 3;

/** The step of the difference quotient for a caller's weight, in clearances. */
const SLOPE_STEP = 1e-3;

/** Points of the domain, with the metric at each and what the search has found there. */
export class Nodes {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly clearance: Float64Array;
  /** The speed u = 1 / density, and its gradient. On a ridge of u, that is the mean of the two sides'. */
  readonly speed: Float64Array;
  readonly slopeX: Float64Array;
  readonly slopeY: Float64Array;
  readonly onRidge: Uint8Array;
  /** The direction of the ridge, or NaN where several meet. */
  readonly ridgeAngle: Float64Array;
  /** The distance from the source, and the unit vector along which the shortest path arrives. */
  readonly value: Float64Array;
  readonly headingX: Float64Array;
  readonly headingY: Float64Array;
  readonly boundary: BoundaryIndex;
  readonly #margin: number;
  /** Undefined if the speed is the clearance. */
  readonly #weight: Weight | undefined;

  constructor({ domain, weight, margin }: Space, count: number) {
    const column = (): Float64Array => new Float64Array(count);
    this.x = column();
    this.y = column();
    this.clearance = column();
    this.speed = column();
    this.slopeX = column();
    this.slopeY = column();
    this.onRidge = new Uint8Array(count);
    this.ridgeAngle = column().fill(NaN);
    this.value = column().fill(Infinity);
    this.headingX = column();
    this.headingY = column();
    this.boundary = boundaryOf(domain);
    this.#margin = margin;
    this.#weight = weight === quasihyperbolic.density(domain) ? undefined : weight;
  }

  speedAt(x: number, y: number): number {
    const clearance = Math.max(0, this.boundary.clearance(x, y) - this.#margin);
    return this.#weight ? 1 / this.#weight(x, y, clearance) : clearance;
  }

  place(node: number, x: number, y: number, onRidge = false): void {
    const clearance = this.boundary.clearance(x, y) - this.#margin;
    this.x[node] = x;
    this.y[node] = y;
    this.clearance[node] = clearance;
    this.speed[node] = this.#weight ? 1 / this.#weight(x, y, clearance) : clearance;
    this.onRidge[node] = +onRidge;
    if (this.#weight || onRidge) {
      const step = SLOPE_STEP * clearance;
      this.slopeX[node] = (this.speedAt(x + step, y) - this.speedAt(x - step, y)) / (2 * step);
      this.slopeY[node] = (this.speedAt(x, y + step) - this.speedAt(x, y - step)) / (2 * step);
    } else {
      const foot = this.boundary.nearest(x, y).point;
      const gap = norm(x - foot[0], y - foot[1]) || 1;
      this.slopeX[node] = (x - foot[0]) / gap;
      this.slopeY[node] = (y - foot[1]) / gap;
    }
  }

  aim(node: number, x: number, y: number): void {
    const size = norm(x, y);
    this.headingX[node] = x / size;
    this.headingY[node] = y / size;
  }

  gap(a: number, b: number): number {
    return norm(this.x[b] - this.x[a], this.y[b] - this.y[a]);
  }

  sees(a: number, b: number): boolean {
    const { x, y, clearance } = this;
    const gap = this.gap(a, b);
    return (
      gap > 0 &&
      (gap < 0.99 * (clearance[a] + clearance[b]) ||
        this.boundary.segmentClear([x[a], y[a]], [x[b], y[b]], this.#margin))
    );
  }
}
