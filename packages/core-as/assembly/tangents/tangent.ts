import { angleOf, HALF_PI, positive } from "./angles";
import { Bend } from "./bend";

export enum Clearance {
  Untested,
  Clear,
  Blocked,
}

/** A segment from one bend to another that is tangent to both. */
@unmanaged
export class Tangent {
  target: Bend;
  /** On the target. */
  sense: i16;
  clearance: i16;
  /** The positions on the two bends. */
  departure: f64;
  arrival: f64;
  length: f64;
  /** Where it arrives, without the slack. */
  x: f64;
  y: f64;

  /**
   * Becomes the tangent between two bends, with the given senses. Returns false if there is none that arrives within
   * the target. `bearing` is the angle of the target's centre, as seen from the source's.
   */
  join(source: Bend, sourceSense: i32, target: Bend, sense: i32, bearing: f64): bool {
    const dx = target.x - source.x;
    const dy = target.y - source.y;
    const square = dx * dx + dy * dy;
    const across = target.offset(sense) - source.offset(sourceSense);
    if (!(square > across * across)) return false;
    const length = sqrt(square - across * across);
    const heading = bearing - (abs(across) < 1e-6 * length ? across / length : angleOf(length, across));
    this.arrival = positive(heading - sense * HALF_PI - target.start);
    if (this.arrival > target.span) return false;
    this.departure = positive(heading - sourceSense * HALF_PI - source.start);
    this.target = target;
    this.sense = i16(sense);
    this.clearance = i16(Clearance.Untested);
    this.length = length;
    const share = (sense * target.radius) / square;
    this.x = target.x + share * (dy * length - dx * across);
    this.y = target.y - share * (dx * length + dy * across);
    return true;
  }

  /** The tangent to a bend of radius 0, which always exists from outside the source. */
  joinEnd(source: Bend, sourceSense: i32, end: Bend): bool {
    return this.join(source, sourceSense, end, 1, angleOf(end.x - source.x, end.y - source.y));
  }
}
