// Slanted boxes around the runs of a binary tree over the features. Node 1 has them all, and node n has the halves 2n
// and 2n + 1. A box lies along its run's chord, which hugs a smooth shore, or along its first side, which suits a comb.
import { allocate, make, mark, release } from "../arena/arena";
import { List } from "../arena/list";
import { Feature } from "./feature";
import { EPSILON, norm } from "./scalars";
import { Spot } from "./spot";

/** A run of fewer features than this is not halved. */
export const LEAF_SIZE: i32 = 4;

/** A unit direction, and the least and greatest coordinate along it and across it. */
@unmanaged
class Box {
  dirX: f64;
  dirY: f64;
  alongLow: f64;
  alongHigh: f64;
  acrossLow: f64;
  acrossHigh: f64;

  get area(): f64 {
    return (this.alongHigh - this.alongLow) * (this.acrossHigh - this.acrossLow);
  }
}

@unmanaged
export class RunBoxes {
  features: List<Feature>;
  origin: Spot;
  boxes: usize;

  xOf(spot: Spot): f64 {
    return spot.anchorX - this.origin.anchorX + spot.offsetX;
  }

  yOf(spot: Spot): f64 {
    return spot.anchorY - this.origin.anchorY + spot.offsetY;
  }

  /** From the point with these `xOf` and `yOf` to the box of a node other than the root. */
  distanceTo(node: i32, x: f64, y: f64): f64 {
    const box = changetype<Box>(this.addressOf(node));
    const along = x * box.dirX + y * box.dirY;
    const across = y * box.dirX - x * box.dirY;
    return norm(outside(along, box.alongLow, box.alongHigh), outside(across, box.acrossLow, box.acrossHigh));
  }

  buildHalves(node: i32, low: i32, high: i32): void {
    if (high - low < LEAF_SIZE) return;
    const middle = (low + high) >> 1;
    this.build(2 * node, low, middle);
    this.build(2 * node + 1, middle + 1, high);
  }

  private addressOf(node: i32): usize {
    return this.boxes + usize(node) * offsetof<Box>();
  }

  private build(node: i32, low: i32, high: i32): void {
    const scope = mark();
    const first = this.features.at(low);
    // The first feature may be a corner, but then the second is not.
    const isCorner = this.xOf(first.start) === this.xOf(first.end) && this.yOf(first.start) === this.yOf(first.end);
    const chord = this.boxTowards(this.features.at(high).end, low, high);
    const side = this.boxTowards(this.features.at(isCorner && low < high ? low + 1 : low).end, low, high);
    memory.copy(this.addressOf(node), changetype<usize>(side.area < chord.area ? side : chord), offsetof<Box>());
    release(scope);
    this.buildHalves(node, low, high);
  }

  /** The box of a run, in the direction from the run's start to a spot. */
  private boxTowards(spot: Spot, low: i32, high: i32): Box {
    const start = this.features.at(low).start;
    const x = this.xOf(spot) - this.xOf(start);
    const y = this.yOf(spot) - this.yOf(start);
    const length = norm(x, y);
    const box = make<Box>();
    box.dirX = length > 0 ? x / length : 1;
    box.dirY = length > 0 ? y / length : 0;
    box.alongLow = box.acrossLow = Infinity;
    box.alongHigh = box.acrossHigh = -Infinity;
    for (let end = 2 * low; end < 2 * high + 2; end++) {
      const feature = this.features.at(end >> 1);
      this.widen(box, end & 1 ? feature.end : feature.start, abs(feature.site.radius));
    }
    return box;
  }

  /** An arc may bulge from the segment between its ends. */
  private widen(box: Box, end: Spot, bulge: f64): void {
    const along = this.xOf(end) * box.dirX + this.yOf(end) * box.dirY;
    const across = this.yOf(end) * box.dirX - this.xOf(end) * box.dirY;
    const margin = bulge + 8 * EPSILON * (abs(along) + abs(across));
    box.alongLow = min(box.alongLow, along - margin);
    box.alongHigh = max(box.alongHigh, along + margin);
    box.acrossLow = min(box.acrossLow, across - margin);
    box.acrossHigh = max(box.acrossHigh, across + margin);
  }
}

/** How far a value is outside an interval. Unlike `max`, this takes no branch. */
function outside(value: f64, low: f64, high: f64): f64 {
  const below = low - value;
  const above = value - high;
  return (below + abs(below) + (above + abs(above))) / 2;
}

export function runBoxesOf(features: List<Feature>): RunBoxes {
  let nodes: usize = 2;
  while (i32(nodes) * LEAF_SIZE < 2 * features.length) nodes <<= 1;
  const boxes = make<RunBoxes>();
  boxes.features = features;
  boxes.origin = features.at(0).start;
  boxes.boxes = allocate(nodes * offsetof<Box>());
  boxes.buildHalves(1, 0, features.length - 1);
  return boxes;
}
