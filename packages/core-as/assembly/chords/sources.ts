import { FarField } from "./far-field";
import { MOST_NODES, StandIns } from "./stand-ins";
import { exponentOf, powerOfTwo, Tree } from "./tree";

/** The factor (z − x)^power of the integrand, with x = mantissa · 2^level. The host reads it too. */
@unmanaged
export class Source {
  mantissa: f64;
  level: f64;
  power: f64;
  /** The index of its prevertex, or −1 if it stands in for far ones on both sides. */
  node: f64;
}

/** Seen from the rays at 45°, interpolation over an octave of distances converges like this number to the −n. */
const RATE: f64 = 4.6;
/** Beyond this many doublings a factor is constant to any precision, and its square is still finite. */
const FARTHEST: f64 = 400;

/** A gap this many halvings below a distance adds nothing to it. */
const UNFELT: f64 = 80;

/** Few sources that, on the two rays from a prevertex, act as all the others do. */
export class Sources {
  count: i32 = 0;
  records: usize;
  private width: f64 = 0;
  private standIns: StandIns = new StandIns();

  constructor(private tree: Tree) {
    this.records = heap.alloc(<usize>(tree.nodeCount + MOST_NODES) * offsetof<Source>());
  }

  prepare(precision: f64): void {
    this.width = sqrt(precision);
    this.standIns.prepare(precision, RATE);
  }

  at(index: i32): Source {
    return changetype<Source>(this.records + <usize>index * offsetof<Source>());
  }

  /** The place of a source in units of 2^level. */
  placeOf(index: i32, level: f64): f64 {
    const source = this.at(index);
    const rise = source.level - level;
    return source.mantissa * powerOfTwo(rise < FARTHEST ? rise : FARTHEST);
  }

  /** For an anchor within a chord's interval, `middle` of whose span lies to the left of the interval's middle. */
  gather(anchor: i32, far: FarField, index: i32, middle: f64): void {
    this.count = 0;
    for (let sign = -1; sign <= 1; sign += 2) {
      const start = this.count;
      this.merge(anchor, sign < 0 ? far.first[index] : far.last[index], sign);
      this.thin(start);
    }
    const chord = this.tree.chord(index);
    for (let k = 0; k < far.counts[index]; k++) {
      this.push(middle + far.place(index, k) * chord.span, chord.level, far.power(index, k), -1);
    }
  }

  private push(mantissa: f64, level: f64, power: f64, node: f64): void {
    const source = this.at(this.count++);
    source.mantissa = mantissa;
    source.level = level;
    source.power = power;
    source.node = node;
  }

  /**
   * The sources on one side, going outwards. Crowding puts most of them in clusters narrower than √precision of their
   * distance. Such a cluster becomes two sources with its total power and first moment.
   */
  private merge(anchor: i32, end: i32, sign: i32): void {
    const tree = this.tree;
    const behind = sign > 0 ? 0 : 1;
    let x = 0.0;
    let level = -1e300;
    for (let node = anchor; node !== end; ) {
      const step = tree.node(node - behind);
      const top = max(step.level, level);
      x = x * powerOfTwo(level - top) + step.gap * powerOfTwo(step.level - top);
      level = top + exponentOf(x);
      x *= powerOfTwo(top - level);
      node += sign;
      let total = tree.node(node).power;
      let moment = 0.0;
      let offset = 0.0;
      const width = this.width * x;
      while (node !== end) {
        const before = tree.node(node - behind);
        const next = before.level < level - UNFELT ? offset : offset + before.gap * powerOfTwo(before.level - level);
        if (next > width) break;
        node += sign;
        offset = next;
        const power = tree.node(node).power;
        total += power;
        moment += power * offset;
      }
      const outer = moment === 0 ? 0 : moment / offset;
      if (total !== outer) this.push(<f64>sign * x, level, total - outer, <f64>node);
      x += offset;
      if (outer !== 0) this.push(<f64>sign * x, level, outer, <f64>node);
    }
  }

  /**
   * Replaces each long run of sources within an octave of distance from the anchor by a few stand-ins. Each carries the
   * index of the farthest source, since an annulus holds the whole run or none of it.
   */
  private thin(start: i32): void {
    const standIns = this.standIns;
    const total = this.count;
    this.count = start;
    for (let first = start, end = start + 1; first < total; first = end++) {
      const nearest = this.at(first).mantissa;
      const level = this.at(first).level;
      while (end < total && abs(this.placeOf(end, level)) <= 2 * abs(nearest)) end++;
      if (end - first <= standIns.count) {
        for (let i = first; i < end; i++) {
          const source = this.at(i);
          this.push(source.mantissa, source.level, source.power, source.node);
        }
        continue;
      }
      const node = this.at(end - 1).node;
      const half = (this.placeOf(end - 1, level) - nearest) / 2;
      standIns.clear();
      for (let i = first; i < end; i++) standIns.add((this.placeOf(i, level) - nearest) / half - 1, this.at(i).power);
      for (let k = 0; k < standIns.count; k++)
        this.push(nearest + half * (1 + standIns.nodes[k]), level, standIns.masses[k], node);
    }
  }
}
