// The shortest paths from one point to all bends. A path to any other point ends with a tangent from one of them.
import { make } from "../arena/arena";
import { List } from "../arena/list";
import { norm } from "../boundary/accurate";
import { FULL_TURN, HALF_PI } from "./angles";
import { Bend, PLAY, pointBend } from "./bend";
import { isClearBetween, Label } from "./label";
import { Search } from "./search";
import { Ellipse, UNLIMITED } from "./sweep";

@unmanaged
export class Spread {
  search: Search;
  reach: f64;
  /** Its foci are the source and the end. */
  ellipse: Ellipse;
  /** The last point that was measured to, and its distance. */
  end: Bend;
  distance: f64;

  /** For a point that the source does not see. Infinity beyond reach. */
  distanceTo(x: f64, y: f64): f64 {
    const end = this.end;
    // Points tend to come in rows, and the last one gives a bound unless a wall lies between.
    const guess = min(this.reach, (this.distance + norm(x - end.x, y - end.y)) * (1 + PLAY));
    pointBend(changetype<usize>(end), x, y);
    this.distance = this.distanceWithin(guess);
    if (this.distance === Infinity && guess < this.reach) this.distance = this.distanceWithin(this.reach);
    return this.distance;
  }

  /** Eight numbers for each path to a bend. src/tangents/spread.ts reads them. */
  describeFans(output: List<f64>): void {
    const scene = this.search.scene;
    for (let index = 0; index < scene.bends.length; index++) {
      for (let bend = scene.knownBendsOf(index); bend; bend = (bend as Bend).next) {
        for (let label = this.search.labelsOn(bend); label; label = (label as Label).next) describeFan(label, output);
      }
    }
  }

  private distanceWithin(bound: f64): f64 {
    const search = this.search;
    const sweep = search.sweep;
    const end = this.end;
    this.ellipse.x = end.x;
    this.ellipse.y = end.y;
    this.ellipse.length = bound;
    sweep.ellipse = bound < Infinity ? this.ellipse : null;
    sweep.run(end, 1, 0, FULL_TURN, UNLIMITED);
    const tangents = sweep.tangents;
    for (let i = 0; i < sweep.count; i++) {
      tangents.at(i).length += search.costAt(tangents.at(i).target, tangents.at(i).arrival);
    }
    while (sweep.count > 0) {
      let best = tangents.at(0);
      for (let i = 1; i < sweep.count; i++) if (tangents.at(i).length < best.length) best = tangents.at(i);
      if (best.length > bound || best.length === Infinity) break;
      if (isClearBetween(search.scene, end, 0, best.target, best.arrival)) return best.length;
      best.length = Infinity;
    }
    return Infinity;
  }
}

function describeFan(label: Label, output: List<f64>): void {
  const bend = label.bend;
  output.push(bend.x);
  output.push(bend.y);
  output.push(bend.radius);
  output.push(label.sense);
  output.push(bend.start + label.arrival + label.sense * HALF_PI);
  output.push(label.cost);
  output.push(bend.roomFrom(label.arrival, label.sense));
  output.push(bend.slack);
}

/** The search must have no goal. */
export function spreadOver(search: Search, source: Bend, reach: f64): Spread {
  search.run(source, reach);
  const spread = make<Spread>();
  spread.search = search;
  spread.reach = reach;
  spread.ellipse = make<Ellipse>();
  spread.ellipse.otherFocus = source;
  spread.ellipse.nextLength = Infinity;
  spread.end = pointBend(changetype<usize>(make<Bend>()), 0, 0);
  spread.distance = Infinity;
  return spread;
}
