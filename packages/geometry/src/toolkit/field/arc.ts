import { norm } from "../../numerics/scalars.js";
import type { Nodes } from "./nodes.js";

/**
 * The geodesic between two near nodes, taking the speed u to be linear: a circular arc of length
 * (2 / g) asinh(g |b − a| / (2 √(u(a) u(b)))), with g = |∇u|. Beside a straight wall that is exact at any distance.
 */
export class Arc {
  length = 0;
  /** The angle at which it arrives. */
  heading = 0;
  /** How far to the left of it the start's own shortest path is heading, as an angle in (−π, π]. */
  deviation = 0;
  private from = 0;
  private to = 0;
  /** The slope of u to the left of the chord, and the angle between the chord and the arc. */
  private across = 0;
  private bend = 0;

  constructor(private readonly nodes: Nodes) {}

  join(from: number, to: number): this {
    const { x, y, speed, slopeX, slopeY, onRidge, heading } = this.nodes;
    const [dx, dy] = [x[to] - x[from], y[to] - y[from]];
    // Seen from a node off a ridge, u keeps that node's slope right up to the ridge.
    const [first, last] = onRidge[from] === onRidge[to] ? [from, to] : onRidge[to] ? [from, from] : [to, to];
    const atStart = dx * slopeY[first] - dy * slopeX[first];
    const atEnd = dx * slopeY[last] - dy * slopeX[last];
    const sum = speed[from] + speed[to];
    const across = (atStart + atEnd) / 2;
    const mean = Math.sqrt(speed[from] * speed[to]);
    const rise = norm(across, speed[to] - speed[from]) / (2 * mean);
    const chordAngle = Math.atan2(dy, dx);
    const skew = (atEnd - atStart) / (6 * sum);
    this.from = from;
    this.to = to;
    this.across = across;
    this.bend = Math.atan(across / sum);
    this.length = (norm(dx, dy) / mean) * (rise > 1e-8 ? Math.asinh(rise) / rise : 1);
    this.heading = chordAngle - this.bend - skew;
    this.deviation = wrapped(heading[from] - (chordAngle + this.bend - skew));
    return this;
  }

  /** The length, corrected by Simpson's rule for the true speed at the middle of the arc. */
  trueLength(): number {
    const { nodes, from, to } = this;
    const { x, y, speed, clearance } = nodes;
    const bulge = Math.tan(this.bend / 2) / 2;
    const middleX = (x[from] + x[to]) / 2 - bulge * (y[to] - y[from]);
    const middleY = (y[from] + y[to]) / 2 + bulge * (x[to] - x[from]);
    const isSafe =
      nodes.gap(from, to) < Math.max(clearance[from], clearance[to]) || nodes.boundary.encloses(middleX, middleY);
    const linear = (speed[from] + speed[to]) / 2 + bulge * this.across;
    return isSafe ? (this.length * (1 + (2 * linear) / nodes.speedAt(middleX, middleY))) / 3 : Infinity;
  }
}

export function wrapped(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}
