import { findRoot } from "../numerics/find-root.js";
import type { Bisector } from "./bisectors.js";
import { DiagramFault } from "./diagram.js";
import type { FeatureTree, Range } from "./feature-tree.js";
import { distanceTo, misfit } from "./features.js";
import { relativeGap, roundingAt, type Spot } from "./spot.js";

/** A ball on a bisector, and the index of a further feature that it touches, or −1. */
export interface Contact {
  readonly t: number;
  readonly ball: Spot;
  readonly feature: number;
}

/** A ball that moves along a bisector from `start` to `limit`, and the features that it may meet. */
export interface Sweep {
  readonly range: Range;
  readonly bisector: Bisector;
  readonly start: number;
  readonly limit: Contact;
}

const MOST_RETREATS = 200;

/**
 * The first feature that the ball meets.
 * The range is a connected stretch of boundary, so it cannot lie in the swept area without entering the last
 * ball. It is enough to draw that ball back until it is empty.
 */
export function firstContact(tree: FeatureTree, sweep: Sweep): Contact {
  const contact = drawnBack(tree, sweep, 0);
  if (contact === sweep.limit || misfit(tree.features[contact.feature], contact.ball) < 1e-8) return contact;
  // Beside a tiny side, a feature can graze the balls to rounding long before it enters them.
  const deeper = drawnBack(tree, sweep, 0.5);
  if (deeper === sweep.limit || misfit(tree.features[deeper.feature], deeper.ball) < 1e-5) return deeper;
  throw new DiagramFault("the boundary has a detail that is lost in rounding");
}

/** `depth` is how far a feature must enter a ball to touch it, in units of rounding. */
function drawnBack(tree: FeatureTree, sweep: Sweep, depth: number): Contact {
  const { range, bisector, start, limit } = sweep;
  let { t, ball, feature } = limit;
  for (let retreat = 0; retreat < MOST_RETREATS && t > start; retreat++) {
    const intruder = tree.deepestIn(ball, range);
    if (intruder < 0 || (intruder === feature && retreat > 0)) break;
    feature = intruder;
    const room = (at: number): number => {
      const probe = bisector.at(at);
      const gap = distanceTo(tree.features[intruder], probe) - probe.h + depth * roundingAt(probe);
      return Math.abs(gap) < roundingAt(probe) / 16 ? 0 : gap;
    };
    t = entryOf(room, sweep, t);
    ball = bisector.at(t);
  }
  if (feature < 0) throw new DiagramFault("an edge has no end");
  if (feature === limit.feature && t === limit.t) return limit;
  return { t, ball, feature: tree.frontOf(feature, ball, range) };
}

/** Where the room between a feature and the ball, which is negative at `inside`, runs out. */
function entryOf(room: (t: number) => number, { bisector, start }: Sweep, inside: number): number {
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
