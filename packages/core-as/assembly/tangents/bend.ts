import { bytesOf } from "../arena/arena";
import { cos, sin } from "../medial/trigonometry";
import { FULL_TURN, positive } from "./angles";

/** A path may turn the wrong way round a bend by this angle, which is more than rounding can account for. */
export const PLAY: f64 = 1e-9;

/**
 * An arc along which a path can bend: a free part of the circle round a corner, a puncture or a round obstacle. The
 * ends of a path are bends of radius 0. A *position* on it is an angle, counterclockwise from its start. A path's
 * *sense* is 1 if it has the centre on its left, and otherwise −1.
 */
@unmanaged
export class Bend {
  x: f64;
  y: f64;
  /** With the margin, and without the slack. */
  radius: f64;
  slack: f64;
  start: f64;
  /** FULL_TURN if it has no ends. */
  span: f64;
  /** The next of the same site. */
  next: Bend | null;
  /** For each sense, the list of tangents that leave it, as search.ts keeps them. 0 until they are sought. */
  leftTangents: usize;
  rightTangents: usize;
  /** The labels that were settled on it, if `query` is the present one. */
  labels: usize;
  query: i32;
  /** True if the centre was computed, as for an arc of a ring. */
  isRounded: bool;

  /** The signed radius of the circle that a path is laid on. */
  offset(sense: i32): f64 {
    return sense * (this.radius + this.slack);
  }

  xAt(position: f64): f64 {
    return this.x + this.offset(1) * cos(this.start + position);
  }

  yAt(position: f64): f64 {
    return this.y + this.offset(1) * sin(this.start + position);
  }

  /** The angle through which a path turns between two positions. Below −PLAY, it cannot get there. */
  turn(from: f64, to: f64, sense: i32): f64 {
    const turn = sense * (to - from);
    return this.span === FULL_TURN ? positive(turn + PLAY) - PLAY : turn;
  }

  /** The most that a path can turn from a position. */
  roomFrom(position: f64, sense: i32): f64 {
    return this.span === FULL_TURN ? FULL_TURN : sense > 0 ? this.span - position : position;
  }

  /** The length of the shorter way along it between two positions. */
  between(from: f64, to: f64): f64 {
    const angle = abs(to - from);
    return this.radius * (this.span === FULL_TURN ? min(angle, abs(FULL_TURN - angle)) : angle);
  }
}

/** A whole circle of radius 0, in memory of the right size. */
export function pointBend(address: usize, x: f64, y: f64): Bend {
  memory.fill(address, 0, bytesOf<Bend>());
  const bend = changetype<Bend>(address);
  bend.x = x;
  bend.y = y;
  bend.span = FULL_TURN;
  return bend;
}
