import { make, mark, release } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { Bisector } from "./bisector";
import { Feature } from "./feature";
import { FeatureSearch, NO_FEATURE } from "./feature-search";
import { findRoot } from "./find-root";
import { Pose, relativeGap, roundingAt, separation } from "./pose";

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

/** A feature that reaches into the balls on a bisector. */
@unmanaged
class Intrusion {
  /** How far it must enter a ball to touch it, in units of rounding. */
  depth: f64;
  track: Bisector;
  feature: Feature;
  /** Set if only this end of a hollow arc counts. Its other end may lie on all the balls, and hide when this enters. */
  tip: Pose | null;

  /** The room between it and the ball at t. */
  at(t: f64): f64 {
    const scope = mark();
    const probe = this.track.at(t, 1);
    const rounding = roundingAt(probe);
    const tip = this.tip;
    const gap = (tip ? separation(tip, probe) : this.feature.distanceTo(probe)) - probe.h + this.depth * rounding;
    release(scope);
    return abs(gap) < rounding / 16 ? 0 : gap;
  }

  /** Where the room, which is negative at `inside`, runs out. */
  entryBetween(start: f64, inside: f64): f64 {
    const atInside = this.at(inside);
    if (!(atInside < 0)) return inside;
    const first = this.track.at(start, 1);
    let low = start;
    let atLow = this.at(start);
    // A feature that touches the first ball may be entering it, or be leaving it and come back later.
    for (let stride = (inside - start) / 8; !(atLow > roundingAt(first)); stride /= 8) {
      low = start + stride;
      if (low === start || relativeGap(first, this.track.at(low, 1)) < 1e-6) return start;
      atLow = this.at(low);
    }
    return findRoot<Intrusion>(this, low, atLow, inside, atInside);
  }
}

/**
 * The first of the features being searched that a ball meets as it moves along a bisector from `start` to `limit`.
 * They are a connected stretch of boundary, so they cannot lie in the swept area without entering the last ball.
 * It is enough to draw that ball back until it is empty.
 */
export function firstContact(search: FeatureSearch, bisector: Bisector, start: f64, limit: Contact): Contact {
  const intrusion = make<Intrusion>();
  intrusion.track = bisector;
  intrusion.depth = 0;
  const contact = drawnBack(search, intrusion, start, limit);
  if (contact === limit || search.featureAt(contact.feature).misfit(contact) < 1e-8) return contact;
  // Beside a tiny side, a feature can graze the balls to rounding long before it enters them.
  intrusion.depth = 0.5;
  const deeper = drawnBack(search, intrusion, start, limit);
  if (!(deeper === limit || search.featureAt(deeper.feature).misfit(deeper) < 1e-5)) fail(Fault.LostDetail);
  return deeper;
}

function drawnBack(search: FeatureSearch, intrusion: Intrusion, start: f64, limit: Contact): Contact {
  let t = limit.t;
  let ball: Pose = limit;
  let feature = limit.feature;
  intrusion.tip = null;
  for (let retreat = 0; retreat < MOST_RETREATS && t > start; retreat++) {
    const deepest = search.deepestIn(ball);
    if (deepest === NO_FEATURE) break;
    const tip = search.featureAt(deepest).tipNearest(ball);
    if (deepest === feature && tip === intrusion.tip && retreat > 0) break;
    feature = deepest;
    intrusion.feature = search.featureAt(deepest);
    intrusion.tip = tip;
    t = intrusion.entryBetween(start, t);
    ball = intrusion.track.at(t, 1);
  }
  if (feature === NO_FEATURE) fail(Fault.Inconsistent);
  if (feature === limit.feature && t === limit.t) return limit;
  return contactAt(ball, t, search.frontOf(feature, ball, intrusion.tip));
}
