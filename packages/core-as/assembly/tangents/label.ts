import { Bend } from "./bend";
import { LENIENT, obstacleTo, Scene } from "./scene";
import { Tangent } from "./tangent";

/** A path from the start to a bend. It ends with a turn round its parent's bend, and a tangent. */
@unmanaged
export class Label {
  bend: Bend;
  /** Null at the start. */
  parent: Label | null;
  /** The next that is settled on the bend, or the next spare one. */
  next: Label | null;
  /** Its tangent, if that is remembered from query to query. */
  kept: Tangent | null;
  sense: i32;
  isSettled: bool;
  turn: f64;
  /** Of the tangent. */
  length: f64;
  arrival: f64;
  /** The length of the whole path. */
  cost: f64;
  /** Its successors have been queued up to this key. */
  horizon: f64;

  /** The position on the parent's bend at which the tangent leaves. */
  get departure(): f64 {
    const parent = this.parent as Label;
    return parent.arrival + parent.sense * this.turn;
  }

  follow(parent: Label, turn: f64, tangent: Tangent): void {
    this.bend = tangent.target;
    this.parent = parent;
    this.kept = null;
    this.sense = tangent.sense;
    this.isSettled = false;
    this.turn = turn;
    this.length = tangent.length;
    this.arrival = tangent.arrival;
    this.cost = parent.costOf(turn, tangent.length);
    this.horizon = -Infinity;
  }

  /**
   * The cost after a turn and a tangent. Tangents are laid with the slack, and arcs are counted without it: the sum is
   * then stationary, and differs from the true length by the square of the slack.
   */
  costOf(turn: f64, length: f64): f64 {
    return this.cost + this.bend.radius * turn + length;
  }

  begin(start: Bend): void {
    memory.fill(changetype<usize>(this), 0, offsetof<Label>());
    this.bend = start;
    this.sense = 1;
    this.horizon = -Infinity;
  }

  isClear(scene: Scene): bool {
    const parent = this.parent;
    return !parent || isClearBetween(scene, parent.bend, this.departure, this.bend, this.arrival);
  }
}

export function isClearBetween(scene: Scene, source: Bend, departure: f64, target: Bend, arrival: f64): bool {
  const x = source.xAt(departure);
  const y = source.yAt(departure);
  return !obstacleTo(scene, x, y, target.xAt(arrival), target.yAt(arrival), LENIENT);
}
