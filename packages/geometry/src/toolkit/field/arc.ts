import { norm } from "../../numerics/scalars.js";
import type { Point } from "../../point.js";
import type { Nodes } from "./nodes.js";

/**
 * The geodesic between two near nodes, taking the speed u to be linear: a circular arc of length
 * (2 / g) asinh(g |b − a| / (2 √(u(a) u(b)))), with g = |∇u|. Beside a straight wall that is exact at any distance.
 *
 * The start's own shortest path heads off at some angle to the arc. What becomes of that path is worked out as if its
 * wavefront were a horocycle, which is nearly so almost everywhere.
 */
export class Arc {
  length = 0;
  /** How far to the left of the end the start's path goes by. */
  miss = 0;
  /** The tangents of half the angle from the arc to the wavefront's paths, at the start and at the end. */
  #kink = 0;
  slant = 0;
  private from = 0;
  private to = 0;
  /** The tangents of the angles between the chord and the arc. */
  #startBend = 0;
  #endBend = 0;
  /** The distance over which paths spread by a factor e. */
  unit = 0;

  constructor(private readonly nodes: Nodes) {}

  join(from: number, to: number): this {
    const { x, y, speed, clearance, slopeX, slopeY, onRidge, headingX, headingY } = this.nodes;
    const dx = x[to] - x[from];
    const dy = y[to] - y[from];
    // Seen from a node off a ridge, u keeps that node's slope right up to the ridge.
    const first = onRidge[from] > onRidge[to] ? to : from;
    const last = onRidge[to] > onRidge[from] ? from : to;
    const atStart = dx * slopeY[first] - dy * slopeX[first];
    const atEnd = dx * slopeY[last] - dy * slopeX[last];
    const sum = speed[from] + speed[to];
    // A caller's weight may be too large or too small to square.
    const mean = speed[from] * Math.sqrt(speed[to] / speed[from]);
    const rise = norm((atStart + atEnd) / (2 * mean), (speed[to] - speed[from]) / mean) / 2;
    const shrink = rise < 0.1 ? 1 - rise * rise * (1 / 6 - 0.075 * rise * rise) : Math.asinh(rise) / rise;
    this.from = from;
    this.to = to;
    this.length = (norm(dx, dy) / mean) * shrink;
    this.#startBend = (2 * atStart + atEnd) / (3 * sum);
    this.#endBend = (atStart + 2 * atEnd) / (3 * sum);
    this.unit = (clearance[from] + clearance[to]) / sum;

    const tangentX = dx - this.#startBend * dy;
    const tangentY = dy + this.#startBend * dx;
    const ahead = norm(tangentX, tangentY) + tangentX * headingX[from] + tangentY * headingY[from];
    const decay = Math.exp(-this.length / this.unit);
    this.#kink = (tangentX * headingY[from] - tangentY * headingX[from]) / ahead;
    this.slant = this.#kink * decay;
    this.miss = (this.#kink * (1 - decay * decay)) / (1 + this.slant * this.slant);
    return this;
  }

  /** How much sooner the start's wavefront reaches the end than the arc does. */
  detour(): number {
    return this.unit * Math.log((1 + this.#kink * this.#kink) / (1 + this.slant * this.slant));
  }

  /** The arc's direction at its end, turned to the left by 2 atan `slant`. */
  arrival(slant: number): Point {
    const { x, y } = this.nodes;
    const dx = x[this.to] - x[this.from];
    const dy = y[this.to] - y[this.from];
    const cos = 1 - slant * slant + 2 * slant * this.#endBend;
    const sin = 2 * slant - (1 - slant * slant) * this.#endBend;
    return [cos * dx - sin * dy, cos * dy + sin * dx];
  }

  /** The length, corrected by Simpson's rule for the true speed at the middle of the arc. */
  trueLength(): number {
    const { nodes, from, to } = this;
    const { x, y, speed, clearance } = nodes;
    const bend = (this.#startBend + this.#endBend) / 2;
    const bulge = bend / (2 + 2 * norm(1, bend));
    const middleX = (x[from] + x[to]) / 2 - bulge * (y[to] - y[from]);
    const middleY = (y[from] + y[to]) / 2 + bulge * (x[to] - x[from]);
    const isShort = nodes.gap(from, to) < Math.max(clearance[from], clearance[to]);
    if (!isShort && !nodes.boundary.encloses(middleX, middleY)) return Infinity;
    const linear = (speed[from] + speed[to]) * (0.5 + bulge * bend);
    return (this.length * (1 + (2 * linear) / nodes.speedAt(middleX, middleY))) / 3;
  }
}
