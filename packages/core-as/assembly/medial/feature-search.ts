// Finds the nearest feature within a range of the boundary.
import { mark, release } from "../arena/arena";
import { Pose, roundingAt, separation } from "./pose";
import { LEAF_SIZE, RunBoxes } from "./run-boxes";

export const NO_FEATURE: i32 = -1;

/** Counts the boxes and features looked at, so that a caller can bound its work. */
export let searchWork: i64 = 0;

let tree = changetype<RunBoxes>(0);
let first = 0;
let last = 0;

let target = changetype<Pose>(0);
let position = f64x2.splat(0);
let reach: f64 = 0;
/** 1 to overlook the overlap of features, −1 to allow for it, and 0 for plain distances. */
let leniency: f64 = 0;
let found = NO_FEATURE;
/** While set, the search is for the feature that fits best at this point, and the reach stays. */
let contact: Pose | null = null;
let leastMisfit: f64 = 0;

/** The searches that follow are among these features, both ends included. */
export function searchAmong(boxes: RunBoxes, firstFeature: i32, lastFeature: i32): void {
  tree = boxes;
  first = firstFeature;
  last = lastFeature;
}

export function nearestTo(pose: Pose): i32 {
  leniency = 0;
  return nearestWithin(pose, Infinity);
}

/** The feature that reaches deepest into the ball, if any does by more than rounding. */
export function deepestIn(ball: Pose): i32 {
  leniency = 1;
  return nearestWithin(ball, ball.h - roundingAt(ball));
}

/**
 * Given a feature that touches the ball, the one that touches it there with its front: the two banks of a slit
 * coincide, and so do the features that meet at a vertex.
 */
export function frontOf(index: i32, ball: Pose): i32 {
  const feature = tree.features.at(index);
  leastMisfit = feature.misfit(ball);
  if (leastMisfit < 1e-12) return index;
  found = index;
  leniency = -1;
  contact = feature.footUnder(ball);
  return search(ball, ball.h + 4 * roundingAt(ball));
}

function nearestWithin(pose: Pose, distance: f64): i32 {
  found = NO_FEATURE;
  contact = null;
  return search(pose, distance);
}

function search(pose: Pose, distance: f64): i32 {
  target = pose;
  position = tree.positionOf(pose);
  reach = distance;
  if (last - first < 2 * LEAF_SIZE) scan(first, last);
  else descend(1, 0, tree.features.length - 1);
  return found;
}

function scan(low: i32, high: i32): void {
  searchWork += high - low + 1;
  for (let index = low; index <= high; index++) {
    const feature = tree.features.at(index);
    const distance = feature.distanceTo(target) + leniency * f64(feature.overlap);
    if (!(distance < reach)) continue;
    if (contact) compareFit(index, contact as Pose);
    else {
      reach = distance;
      found = index;
    }
  }
}

function compareFit(index: i32, at: Pose): void {
  const scope = mark();
  const feature = tree.features.at(index);
  const isElsewhere = separation(at, feature.footUnder(target)) > 1e-6 * target.h + roundingAt(target);
  const misfit = isElsewhere ? Infinity : feature.misfit(target);
  release(scope);
  if (!(misfit < leastMisfit)) return;
  found = index;
  leastMisfit = misfit;
}

function descend(node: i32, low: i32, high: i32): void {
  if (high - low < LEAF_SIZE) {
    scan(max(low, first), min(high, last));
    return;
  }
  const middle = (low + high) >> 1;
  const left = first > middle ? Infinity : tree.distanceTo(2 * node, position);
  const right = last <= middle ? Infinity : tree.distanceTo(2 * node + 1, position);
  searchWork += 2;
  if (left <= right && left < reach) descend(2 * node, low, middle);
  if (right < reach) descend(2 * node + 1, middle + 1, high);
  if (left > right && left < reach) descend(2 * node, low, middle);
}
