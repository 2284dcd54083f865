// The shortest path on a given route is a taut rope whose end is drawn along a polyline. While the end runs along one
// leg, the rope's last tangent swings one way, until it winds onto a bend or comes off its own.
import { make } from "../arena/arena";
import { cross, norm } from "../boundary/accurate";
import { cos, sin } from "../medial/trigonometry";
import { angleOf, centered } from "./angles";
import { Bend } from "./bend";
import { Label } from "./label";
import { Scene } from "./scene";
import { Ellipse, makeSweep, Sweep, UNLIMITED } from "./sweep";
import { Tangent } from "./tangent";

/** A bend that is this far behind the rope is not one that rounding put there. */
const MOST_OVERSHOOT: f64 = 1e-6;

@unmanaged
export class Rope {
  sweep: Sweep;
  /** The last bend that the rope touches, and the angle through which it turns there. */
  last: Label;
  turn: f64;
  toEnd: Tangent;

  /** Returns false if rounding has lost the way. */
  draw(from: Bend, to: Bend): bool {
    for (let events = 4 * this.sweep.scene.bends.length + 64; events > 0; events--) {
      const last = this.last;
      const parent = last.parent;
      const entry = last.bend.isRounded ? this.entryOf(from, to) : NaN;
      const staysOutside = Number.isNaN(entry);
      // A leg may lead back to the very start.
      if (staysOutside && !this.toEnd.joinEnd(last.bend, last.sense, to)) return !parent;
      const swing = centered((staysOutside ? this.toEnd.departure : entry) - this.position);
      const way = swing > 0 ? 1 : -1;
      const comesOff = parent !== null && way !== last.sense && this.turn < abs(swing);
      if (this.windOn(from, to, way, comesOff ? this.turn : abs(swing))) continue;
      if (!comesOff) {
        this.turn += last.sense * swing;
        return staysOutside;
      }
      this.last = parent as Label;
      this.turn = last.turn;
    }
    return false;
  }

  /** The label of the whole rope, once it is drawn to its end. Null unless it is clear. */
  finish(): Label | null {
    const end = make<Label>();
    end.follow(this.last, this.turn, this.toEnd);
    for (let label: Label | null = end; label; label = (label as Label).parent)
      if (!label.isClear(this.sweep.scene)) return null;
    return end;
  }

  /** Where the last tangent leaves its bend. */
  private get position(): f64 {
    return this.last.arrival + this.last.sense * this.turn;
  }

  /**
   * The position at which the rest of a leg enters the last bend's circle, or NaN. Only a part of an arc's circle is an
   * obstacle, and the rope leaves the arc before its end gets there.
   */
  private entryOf(from: Bend, to: Bend): f64 {
    const bend = this.last.bend;
    const length = norm(to.x - from.x, to.y - from.y);
    const ux = (to.x - from.x) / length;
    const uy = (to.y - from.y) / length;
    const foot = (bend.x - from.x) * ux + (bend.y - from.y) * uy;
    const height = (bend.y - from.y) * ux - (bend.x - from.x) * uy;
    const half = sqrt((bend.offset(1) - height) * (bend.offset(1) + height));
    // The last tangent meets the leg at `reached`.
    const nx = cos(bend.start + this.position);
    const ny = sin(bend.start + this.position);
    const reached = ((bend.x - from.x) * nx + (bend.y - from.y) * ny + bend.offset(1)) / (ux * nx + uy * ny);
    if (!(foot - half < length && reached < foot)) return NaN;
    return angleOf(height * uy - half * ux, -height * ux - half * uy) - bend.start;
  }

  /** Winds onto the first bend that the tangent meets within a swing, before it reaches the leg. */
  private windOn(from: Bend, to: Bend, way: i32, swing: f64): bool {
    const last = this.last;
    const bend = last.bend;
    const sweep = this.sweep;
    const ellipse = sweep.ellipse as Ellipse;
    ellipse.x = bend.x;
    ellipse.y = bend.y;
    ellipse.otherFocus = to;
    ellipse.length = norm(from.x - bend.x, from.y - bend.y) + norm(to.x - from.x, to.y - from.y) + 2 * bend.offset(1);
    const low = (way > 0 ? this.position : this.position - swing) - MOST_OVERSHOOT;
    sweep.run(bend, last.sense, low, swing + 2 * MOST_OVERSHOOT, UNLIMITED);
    let first: Tangent | null = null;
    for (let i = 0; i < sweep.count; i++) {
      const tangent = sweep.tangents.at(i);
      const angle = way * centered(tangent.departure - this.position);
      const overshoot = min(MOST_OVERSHOOT, tangent.target.slack / (2 * tangent.length));
      if (tangent.sense !== way || angle > swing || angle < -overshoot) continue;
      if (way * cross(from.x, from.y, to.x, to.y, tangent.x, tangent.y) <= 0) continue;
      first = tangent;
      swing = angle;
    }
    if (!first) return false;
    this.last = make<Label>();
    this.last.follow(last, this.turn + last.sense * way * swing, first);
    this.turn = 0;
    return true;
  }
}

/** A rope that runs straight along the first leg. */
export function makeRope(scene: Scene, start: Bend, next: Bend): Rope {
  const rope = make<Rope>();
  rope.sweep = makeSweep(scene);
  rope.sweep.castsShadows = false;
  rope.sweep.ellipse = make<Ellipse>();
  rope.last = make<Label>();
  rope.last.begin(start);
  rope.toEnd = make<Tangent>();
  rope.toEnd.joinEnd(start, 1, next);
  rope.turn = rope.toEnd.departure;
  return rope;
}
