import { StandIns } from "./stand-ins";
import { powerOfTwo, Tree } from "./tree";

/** Prevertices beyond this many interval lengths from its middle are far. */
const REACH: f64 = 2;
/** Interpolation in 1/place converges like this number to the −n on the chord's half disk. */
const RATE: f64 = 7.9;
const MOST_FACTORS: i32 = 18;
const NEGLIGIBLE: f64 = 1e40;

/**
 * The integrand near each chord: a range of prevertices as they are, and a few factors (z − place)^power that stand for
 * all others, in the frame where the chord's interval is [−1/2, 1/2]. So a residual costs far less than n² terms.
 */
export class FarField {
  first: StaticArray<i32>;
  last: StaticArray<i32>;
  counts: StaticArray<i32>;
  private factors: StaticArray<f64>;
  private pending: StaticArray<f64>;
  private pendingCount: i32 = 0;
  private standIns: StandIns = new StandIns();

  constructor(private tree: Tree) {
    const chords = 2 * tree.nodeCount;
    this.first = new StaticArray<i32>(chords);
    this.last = new StaticArray<i32>(chords);
    this.counts = new StaticArray<i32>(chords);
    this.factors = new StaticArray<f64>(2 * MOST_FACTORS * chords);
    this.pending = new StaticArray<f64>(2 * (MOST_FACTORS + tree.nodeCount));
    this.last[0] = tree.nodeCount - 1;
  }

  prepare(precision: f64): void {
    this.standIns.prepare(precision, RATE);
  }

  place(chord: i32, k: i32): f64 {
    return this.factors[2 * (MOST_FACTORS * chord + k)];
  }

  power(chord: i32, k: i32): f64 {
    return this.factors[2 * (MOST_FACTORS * chord + k) + 1];
  }

  /** Makes the view of a chord from that of its parent. */
  narrow(parent: i32, index: i32): void {
    const chord = this.tree.chord(index);
    const above = this.tree.chord(parent);
    const zoom = (above.span * powerOfTwo(above.level - chord.level)) / chord.span;
    const side = chord.low === above.low ? -0.5 : 0.5;
    this.pendingCount = 0;
    for (let k = 0; k < this.counts[parent]; k++)
      this.feel((this.place(parent, k) - side) * zoom + side, this.power(parent, k));
    this.first[index] = this.nearEnd(index, <i32>chord.low, this.first[parent], -1);
    this.last[index] = this.nearEnd(index, <i32>chord.high, this.last[parent], 1);
    this.keep(index);
  }

  private nearEnd(index: i32, start: i32, end: i32, sign: i32): i32 {
    const chord = this.tree.chord(index);
    let edge = start;
    let distance = 0.5;
    for (let node = start; node !== end && distance < NEGLIGIBLE; ) {
      const before = this.tree.node(sign > 0 ? node : node - 1);
      node += sign;
      distance += (before.gap * powerOfTwo(before.level - chord.level)) / chord.span;
      if (distance < REACH) edge = node;
      else this.feel(<f64>sign * distance, this.tree.node(node).power);
    }
    return edge;
  }

  private feel(place: f64, power: f64): void {
    if (power === 0 || !(abs(place) < NEGLIGIBLE)) return;
    this.pending[2 * this.pendingCount] = place;
    this.pending[2 * this.pendingCount++ + 1] = power;
  }

  /** A factor adds −βu / (1 − uz) to f″/f′, where u = 1/place. That is interpolated in u. */
  private keep(index: i32): void {
    const standIns = this.standIns;
    const pending = this.pending;
    if (this.pendingCount > standIns.count) {
      standIns.clear();
      for (let j = 0; j < this.pendingCount; j++) {
        const u = REACH / pending[2 * j];
        standIns.add(u, pending[2 * j + 1] * u);
      }
      this.pendingCount = standIns.count;
      for (let k = 0; k < standIns.count; k++) {
        pending[2 * k] = REACH / standIns.nodes[k];
        pending[2 * k + 1] = standIns.masses[k] / standIns.nodes[k];
      }
    }
    this.counts[index] = this.pendingCount;
    for (let k = 0; k < 2 * this.pendingCount; k++) this.factors[2 * MOST_FACTORS * index + k] = pending[k];
  }
}
