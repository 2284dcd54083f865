// Slanted boxes around the runs of a binary tree over the features. Node 1 has them all, and node n has the halves 2n
// and 2n + 1. A box lies along its run's chord, which hugs a smooth shore, or along its first side, which suits a comb.
import { allocate, make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Feature } from "./feature";
import { chordBetween, Pose, xOf, yOf } from "./pose";
import { EPSILON, norm } from "./scalars";

/** A run of fewer features than this is not halved. */
export const LEAF_SIZE: i32 = 4;

/** A unit direction, and the least and greatest coordinates along it and across it. */
@unmanaged
class Box {
  direction: v128;
  low: v128;
  high: v128;

  get area(): f64 {
    const size = f64x2.sub(this.high, this.low);
    return xOf(size) * yOf(size);
  }

  /** A point's coordinates along the box and across it. */
  turned(point: v128): v128 {
    const way = this.direction;
    const x = f64x2.mul(f64x2.splat(xOf(point)), f64x2(xOf(way), -yOf(way)));
    return f64x2.add(x, f64x2.mul(f64x2.splat(yOf(point)), f64x2(yOf(way), xOf(way))));
  }
}

/** While boxes are built: the ends of the features, and how far each may bulge from the segment between its two. */
@unmanaged
class Chords {
  ends: List<v128>;
  bulges: List<f64>;
  /** For each feature, the places of its start and its end in those lists. */
  firsts: List<i32>;
  lasts: List<i32>;
  trial: Box;

  /** Returns the place of an end. Straight neighbours share theirs. */
  add(end: v128, bulge: f64): i32 {
    const ends = this.ends;
    if (ends.length === 0 || bulge !== this.bulges.last || !i64x2.all_true(f64x2.eq(end, ends.last))) {
      ends.push(end);
      this.bulges.push(bulge);
    }
    return ends.length - 1;
  }
}

@unmanaged
export class RunBoxes {
  features: List<Feature>;
  origin: Pose;
  boxes: usize;

  positionOf(pose: Pose): v128 {
    return f64x2.add(f64x2.sub(pose.anchor, this.origin.anchor), pose.offset);
  }

  /** From a position to the box of a node other than the root. */
  distanceTo(node: i32, position: v128): f64 {
    const box = this.boxOf(node);
    const point = box.turned(position);
    const gap = f64x2.pmax(f64x2.splat(0), f64x2.pmax(f64x2.sub(box.low, point), f64x2.sub(point, box.high)));
    return norm(xOf(gap), yOf(gap));
  }

  buildHalves(chords: Chords, node: i32, low: i32, high: i32): void {
    if (high - low < LEAF_SIZE) return;
    const middle = (low + high) >> 1;
    this.build(chords, 2 * node, low, middle);
    this.build(chords, 2 * node + 1, middle + 1, high);
  }

  private boxOf(node: i32): Box {
    return changetype<Box>(this.boxes + usize(node) * offsetof<Box>());
  }

  private build(chords: Chords, node: i32, low: i32, high: i32): void {
    const box = this.boxOf(node);
    const first = chords.firsts.at(low);
    const last = chords.lasts.at(high);
    const trial = chords.trial;
    // The first feature may be a corner, but then the second is not.
    const isCorner = chords.lasts.at(low) === first;
    fit(chords, box, last, first, last);
    fit(chords, trial, chords.lasts.at(isCorner && low < high ? low + 1 : low), first, last);
    if (trial.area < box.area) memory.copy(changetype<usize>(box), changetype<usize>(trial), offsetof<Box>());
    this.buildHalves(chords, node, low, high);
  }
}

/** Fits a box to a run of ends, in the direction from the first to another. */
function fit(chords: Chords, box: Box, towards: i32, first: i32, last: i32): void {
  const ends = chords.ends;
  const chord = f64x2.sub(ends.at(towards), ends.at(first));
  const length = norm(xOf(chord), yOf(chord));
  box.direction = length > 0 ? f64x2.div(chord, f64x2.splat(length)) : f64x2(1, 0);
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(-Infinity);
  for (let end = first; end <= last; end++) {
    const point = box.turned(ends.at(end));
    const margin = f64x2.splat(chords.bulges.at(end) + 8 * EPSILON * (abs(xOf(point)) + abs(yOf(point))));
    least = f64x2.pmin(least, f64x2.sub(point, margin));
    most = f64x2.pmax(most, f64x2.add(point, margin));
  }
  box.low = least;
  box.high = most;
}

/** From above. */
function sagittaOf(feature: Feature): f64 {
  const chord = chordBetween(feature.start, feature.end);
  return abs(feature.site.radius) * ((chord * chord) / 4 + 8 * EPSILON);
}

export function runBoxesOf(features: List<Feature>): RunBoxes {
  let nodes: usize = 2;
  while (i32(nodes) * LEAF_SIZE < 2 * features.length) nodes <<= 1;
  const boxes = make<RunBoxes>();
  boxes.features = features;
  boxes.origin = features.at(0).start;
  boxes.boxes = allocate(nodes * offsetof<Box>());
  const scope = mark();
  const chords = make<Chords>();
  chords.trial = make<Box>();
  chords.ends = listFor<v128>(2 * features.length);
  chords.bulges = listFor<f64>(2 * features.length);
  chords.firsts = listFor<i32>(features.length);
  chords.lasts = listFor<i32>(features.length);
  for (let index = 0; index < features.length; index++) {
    const feature = features.at(index);
    const bulge = sagittaOf(feature);
    chords.firsts.push(chords.add(boxes.positionOf(feature.start), bulge));
    chords.lasts.push(chords.add(boxes.positionOf(feature.end), bulge));
  }
  boxes.buildHalves(chords, 1, 0, features.length - 1);
  release(scope);
  return boxes;
}
