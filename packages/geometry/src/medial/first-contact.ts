import { findRoot } from "../numerics/find-root.js";
import type { Bisector } from "./bisectors.js";
import type { FeatureTree, Range } from "./feature-tree.js";
import { distanceTo, type Feature } from "./features.js";
import { relativeGap, roundingAt, type Spot } from "./spot.js";

/** A ball on a bisector, and the index of a further feature that it touches, or −1. */
export interface Contact {
  readonly t: number;
  readonly ball: Spot;
  readonly feature: number;
}

const MOST_RETREATS = 200;

/**
 * The first feature of a range that a ball meets as it moves along a bisector from `start` to `limit`.
 * The range is a connected stretch of boundary, so it cannot lie in the swept area without entering the last
 * ball. It is enough to draw that ball back until it is empty.
 */
export function firstContact(
  tree: FeatureTree,
  range: Range,
  bisector: Bisector,
  start: number,
  limit: Contact,
): Contact {
  let { t, ball, feature } = limit;
  for (let retreat = 0; retreat < MOST_RETREATS && t > start; retreat++) {
    const intruder = tree.deepestIn(ball, range);
    if (intruder < 0 || (intruder === feature && retreat > 0)) break;
    feature = intruder;
    t = entryOf(tree.features[intruder], bisector, start, t);
    ball = bisector.at(t);
  }
  if (feature === limit.feature && t === limit.t) return limit;
  return { t, ball, feature: tree.frontOf(feature, ball, range) };
}

/** Where a feature that is inside the ball at `inside` enters it. */
function entryOf(feature: Feature, bisector: Bisector, start: number, inside: number): number {
  const room = (t: number): number => {
    const ball = bisector.at(t);
    const gap = distanceTo(feature, ball) - ball.h;
    return Math.abs(gap) < roundingAt(ball) / 16 ? 0 : gap;
  };
  const atHigh = room(inside);
  if (!(atHigh < 0)) return inside;
  const first = bisector.at(start);
  let low = start;
  let atLow = room(start);
  // A feature that touches the first ball may be entering it, or be leaving it and come back later.
  for (let stride = (inside - start) / 8; !(atLow > roundingAt(first)); stride /= 8) {
    low = start + stride;
    if (low === start || relativeGap(first, bisector.at(low)) < 1e-6) return start;
    atLow = room(low);
  }
  return findRoot(room, { low, high: inside, atLow, atHigh }, 0);
}
