import { make, mark, release } from "../arena/arena";
import { Feature } from "./feature";
import { Pose, roundingAt, separation } from "./pose";
import { LEAF_SIZE, RunBoxes } from "./run-boxes";

export const NO_FEATURE: i32 = -1;

/** Finds the nearest feature within a range of the boundary. */
@unmanaged
export class FeatureSearch {
  position: v128;
  reach: f64;
  /** 1 to overlook the overlap of features, −1 to allow for it, and 0 for plain distances. */
  leniency: f64;
  leastMisfit: f64;
  /** Counts the boxes and features looked at, so that a caller can bound its work. */
  work: i64;
  tree: RunBoxes;
  /** Both are included. */
  first: i32;
  last: i32;
  target: Pose;
  found: i32;
  /** While set, the search is for the feature that fits best at this point, and the reach stays. */
  contact: Pose | null;

  featureAt(index: i32): Feature {
    return this.tree.features.at(index);
  }

  nearestTo(pose: Pose): i32 {
    this.leniency = 0;
    return this.nearestWithin(pose, Infinity);
  }

  /** The feature that reaches deepest into the ball, if any does by more than rounding. */
  deepestIn(ball: Pose): i32 {
    this.leniency = 1;
    return this.nearestWithin(ball, ball.h - roundingAt(ball));
  }

  /**
   * Given a feature that touches the ball, the one that touches it there with its front: the two banks of a slit
   * coincide, and so do the features that meet at a vertex. `foot` tells where, if the feature touches it twice.
   */
  frontOf(index: i32, ball: Pose, foot: Pose | null = null): i32 {
    const feature = this.featureAt(index);
    this.leastMisfit = feature.misfit(ball);
    if (this.leastMisfit < 1e-12) return index;
    this.found = index;
    this.leniency = -1;
    this.contact = foot ? foot : feature.footUnder(ball);
    return this.search(ball, ball.h + 4 * roundingAt(ball));
  }

  private nearestWithin(pose: Pose, distance: f64): i32 {
    this.found = NO_FEATURE;
    this.contact = null;
    return this.search(pose, distance);
  }

  private search(pose: Pose, distance: f64): i32 {
    this.target = pose;
    this.position = this.tree.positionOf(pose);
    this.reach = distance;
    if (this.last - this.first < 2 * LEAF_SIZE) this.scan(this.first, this.last);
    else this.descend(1, 0, this.tree.features.length - 1);
    return this.found;
  }

  private scan(low: i32, high: i32): void {
    this.work += high - low + 1;
    for (let index = low; index <= high; index++) {
      const feature = this.featureAt(index);
      const distance = feature.distanceTo(this.target) + this.leniency * f64(feature.overlap);
      if (!(distance < this.reach)) continue;
      if (this.contact) this.compareFit(index, this.contact as Pose);
      else {
        this.reach = distance;
        this.found = index;
      }
    }
  }

  private compareFit(index: i32, at: Pose): void {
    const scope = mark();
    const target = this.target;
    const feature = this.featureAt(index);
    const isElsewhere = separation(at, feature.footUnder(target)) > 1e-6 * target.h + roundingAt(target);
    const misfit = isElsewhere ? Infinity : feature.misfit(target);
    release(scope);
    if (!(misfit < this.leastMisfit)) return;
    this.found = index;
    this.leastMisfit = misfit;
  }

  private descend(node: i32, low: i32, high: i32): void {
    if (high - low < LEAF_SIZE) {
      this.scan(max(low, this.first), min(high, this.last));
      return;
    }
    const middle = (low + high) >> 1;
    const left = this.first > middle ? Infinity : this.tree.distanceTo(2 * node, this.position);
    const right = this.last <= middle ? Infinity : this.tree.distanceTo(2 * node + 1, this.position);
    this.work += 2;
    if (left <= right && left < this.reach) this.descend(2 * node, low, middle);
    if (right < this.reach) this.descend(2 * node + 1, middle + 1, high);
    if (left > right && left < this.reach) this.descend(2 * node, low, middle);
  }
}

/** Among all the features, until its range is narrowed. */
export function searchIn(tree: RunBoxes): FeatureSearch {
  const search = make<FeatureSearch>();
  search.tree = tree;
  search.first = 0;
  search.last = tree.features.length - 1;
  search.work = 0;
  return search;
}
