import { copyOf, make, mark, release } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { filledList, List, listFor } from "../arena/list";
import { spokeOver } from "./bisector-of";
import { Feature, Joint } from "./feature";
import { NO_FEATURE, searchIn } from "./feature-search";
import { contactAt, firstContact } from "./first-contact";
import { Pose } from "./pose";
import { runBoxesOf } from "./run-boxes";
import { Site } from "./site";
import { stepAt } from "./step";
import { cos, sin } from "./trigonometry";
import { addFeaturesOfWalk } from "./walk-features";

/** Cuts leave the holes at the angle 1.2893, with which no symmetry of a domain coincides. */
const CUT_X: f64 = cos(1.2893);
const CUT_Y: f64 = sin(1.2893);

/** One end of a cut: a foot on a feature, numbered among the features of all walks. */
@unmanaged
class CutEnd extends Pose {
  cut: i32;
  feature: i32;
  site: Site;

  /** On a point, only the direction tells two feet apart. */
  get position(): Pose {
    return this.raised(this.site.isSide || this.site.radius !== 0 ? 0 : 1);
  }
}

/**
 * The boundary of a region as one cycle. Each hole is joined to the rest by a cut through the empty ball that
 * rests on its extreme point, so the cut region is simply connected and its medial axis is a tree.
 */
export function boundaryCycle(steps: usize, stepCount: i32, diameter: f64): List<Feature> {
  const features = listFor<Feature>(2 * stepCount);
  const walkEnds = listFor<i32>(1);
  for (let index = 0; index < stepCount; index += i32(stepAt(steps, index).walkLength)) {
    addFeaturesOfWalk(features, stepAt(steps, index));
    walkEnds.push(features.length);
  }
  const cutCount = walkEnds.length - 1;
  if (cutCount === 0) return features;
  const ends = listFor<CutEnd>(2 * cutCount);
  while (ends.length < 2 * cutCount) ends.push(make<CutEnd>());
  const withBoxes = mark();
  const search = searchIn(runBoxesOf(features));
  for (let cut = 0; cut < cutCount; cut++) {
    const scope = mark();
    const summit = summitOf(features, walkEnds.at(cut), walkEnds.at(cut + 1));
    const foot = features.at(summit).site.footFacing(CUT_X, CUT_Y);
    placeEnd(ends.at(2 * cut), features, summit, foot, cut);
    const ball = firstContact(search, spokeOver(foot, 1), 0, contactAt(foot.raised(diameter), diameter, NO_FEATURE));
    placeEnd(ends.at(2 * cut + 1), features, ball.feature, features.at(ball.feature).footUnder(ball), cut);
    release(scope);
  }
  release(withBoxes);
  ends.sort(isEarlier, 0, ends.length);
  return joined(features, walkEnds, ends);
}

function placeEnd(end: CutEnd, features: List<Feature>, feature: i32, foot: Pose, cut: i32): void {
  end.copyFrom(foot);
  end.cut = cut;
  end.feature = feature;
  end.site = features.at(feature).site;
}

function isEarlier(a: CutEnd, b: CutEnd): bool {
  return a.feature === b.feature ? a.site.along(b.position, a.position) < 0 : a.feature < b.feature;
}

/** The feature of a hole that reaches furthest in the direction of the cuts. */
function summitOf(features: List<Feature>, first: i32, end: i32): i32 {
  const origin = features.at(first).start;
  let summit = NO_FEATURE;
  let highest = -Infinity;
  for (let index = first; index < end; index++) {
    const site = features.at(index).site;
    if (site.isSide || !features.at(index).sweeps(CUT_X, CUT_Y)) continue;
    const height = (site.center.x - origin.anchorX) * CUT_X + (site.center.y - origin.anchorY) * CUT_Y + site.radius;
    if (height <= highest) continue;
    highest = height;
    summit = index;
  }
  if (summit === NO_FEATURE) fail(Fault.Inconsistent);
  return summit;
}

/** Splits the features at the ends of the cuts, and walks around the result, crossing over at each cut. */
function joined(features: List<Feature>, walkEnds: List<i32>, ends: List<CutEnd>): List<Feature> {
  const parts = listFor<Feature>(features.length + ends.length);
  const next = listFor<i32>(parts.capacity);
  const partners = filledList<i32>(walkEnds.length, NO_FEATURE);
  for (let walk = 0, index = 0, end = 0; walk < walkEnds.length; walk++) {
    const first = parts.length;
    for (; index < walkEnds.at(walk); index++) {
      const rest = features.at(index);
      for (; end < ends.length && ends.at(end).feature === index; end++) {
        const part = splitOff(rest, ends.at(end));
        const partner = partners.at(part.cut);
        next.push(partner === NO_FEATURE ? parts.length + 1 : next.at(partner));
        if (partner === NO_FEATURE) partners.set(part.cut, parts.length);
        else next.set(partner, parts.length + 1);
        parts.push(part);
      }
      parts.push(rest);
      next.push(parts.length);
    }
    next.set(parts.length - 1, first);
  }
  const cycle = listFor<Feature>(parts.length);
  for (let part = 0; cycle.length === 0 || part !== 0; part = next.at(part)) cycle.push(parts.at(part));
  if (cycle.length !== parts.length) fail(Fault.Inconsistent);
  return cycle;
}

/** Takes the part before a cut off a feature. */
function splitOff(feature: Feature, end: CutEnd): Feature {
  const part = copyOf(feature);
  part.end = feature.start = end;
  part.joint = Joint.Cut;
  part.cut = end.cut;
  return part;
}
