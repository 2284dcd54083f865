import { make, mark, release } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { List } from "../arena/list";
import { Bisector } from "./bisector";
import { Feature } from "./feature";
import { deepestIn, frontOf, NO_FEATURE } from "./feature-search";
import { findRoot } from "./find-root";
import { Pose, relativeGap, roundingAt } from "./pose";

/** A ball on a bisector, and the index of a further feature that it touches, if any. */
@unmanaged
export class Contact extends Pose {
  t: f64;
  feature: i32;
}

export function contactAt(ball: Pose, t: f64, feature: i32): Contact {
  const contact = make<Contact>();
  contact.copyFrom(ball);
  contact.t = t;
  contact.feature = feature;
  return contact;
}

const MOST_RETREATS = 200;

let track = changetype<Bisector>(0);
let intruder = changetype<Feature>(0);
/** How far a feature must enter a ball to touch it, in units of rounding. */
let depth: f64 = 0;

/**
 * The first of the features being searched that a ball meets as it moves along a bisector from `start` to `limit`.
 * They are a connected stretch of boundary, so they cannot lie in the swept area without entering the last ball.
 * It is enough to draw that ball back until it is empty.
 */
export function firstContact(features: List<Feature>, bisector: Bisector, start: f64, limit: Contact): Contact {
  track = bisector;
  depth = 0;
  const contact = drawnBack(features, start, limit);
  if (contact === limit || features.at(contact.feature).misfit(contact) < 1e-8) return contact;
  // Beside a tiny side, a feature can graze the balls to rounding long before it enters them.
  depth = 0.5;
  const deeper = drawnBack(features, start, limit);
  if (!(deeper === limit || features.at(deeper.feature).misfit(deeper) < 1e-5)) fail(Fault.LostDetail);
  return deeper;
}

function drawnBack(features: List<Feature>, start: f64, limit: Contact): Contact {
  let t = limit.t;
  let ball: Pose = limit;
  let feature = limit.feature;
  for (let retreat = 0; retreat < MOST_RETREATS && t > start; retreat++) {
    const deepest = deepestIn(ball);
    if (deepest === NO_FEATURE || (deepest === feature && retreat > 0)) break;
    feature = deepest;
    intruder = features.at(deepest);
    t = entryBetween(start, t);
    ball = track.at(t, 1);
  }
  if (feature === NO_FEATURE) fail(Fault.Inconsistent);
  return feature === limit.feature && t === limit.t ? limit : contactAt(ball, t, frontOf(feature, ball));
}

/** Between the intruder and the ball at t. */
function room(t: f64): f64 {
  const scope = mark();
  const probe = track.at(t, 1);
  const rounding = roundingAt(probe);
  const gap = intruder.distanceTo(probe) - probe.h + depth * rounding;
  release(scope);
  return abs(gap) < rounding / 16 ? 0 : gap;
}

/** Where the room, which is negative at `inside`, runs out. */
function entryBetween(start: f64, inside: f64): f64 {
  const atInside = room(inside);
  if (!(atInside < 0)) return inside;
  const first = track.at(start, 1);
  let low = start;
  let atLow = room(start);
  // A feature that touches the first ball may be entering it, or be leaving it and come back later.
  for (let stride = (inside - start) / 8; !(atLow > roundingAt(first)); stride /= 8) {
    low = start + stride;
    if (low === start || relativeGap(first, track.at(low, 1)) < 1e-6) return start;
    atLow = room(low);
  }
  return findRoot(room, low, atLow, inside, atInside);
}
