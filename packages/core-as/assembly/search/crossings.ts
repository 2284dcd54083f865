// Where a geodesic meets portals. Its angles there are the slopes of the distance, by the first variation formula.
import { make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { gapAlong, Pose } from "../medial/pose";
import { clamp } from "../medial/scalars";
import { Link } from "../taut/link";
import { poseOnLink } from "../taut/link-geometry";
import { Portal } from "./portal";
import { Stage } from "./route-sleeve";

/** The direction of a shorter link is mostly rounding. */
const SHORT: f64 = 1e-7;
/** A pose this near to a portal, in the metric, is on it. */
const TOUCHING: f64 = 1e-14;
const MOST_STEPS = 60;

@unmanaged
export class Crossing {
  s: f64;
  /** The cosine of the angle between the geodesic and the direction in which s grows. */
  cosine: f64;
  /** The length from the crossing before. */
  length: f64;
}

export function crossingOf(portal: Portal, s: f64, dirX: f64, dirY: f64, length: f64): Crossing {
  const middle = portal.middle;
  const crossing = make<Crossing>();
  crossing.s = s;
  crossing.cosine = portal.isEnd ? 0 : clamp(portal.sense * (dirX * middle.dirY - dirY * middle.dirX), -1, 1);
  crossing.length = length;
  return crossing;
}

/** The first link from `index` on, in steps of ±1, whose direction can be trusted. */
export function steadyLink(links: List<Link>, index: i32, step: i32): Link | null {
  for (; index >= 0 && index < links.length; index += step) if (links.at(index).length > SHORT) return links.at(index);
  return null;
}

/** A crossing for the start of a geodesic, and one for each exit of its stages. It stops early if rounding hides one. */
export function crossingsOf(links: List<Link>, stages: List<Stage>): List<Crossing> {
  const crossings = listFor<Crossing>(stages.length + 1);
  crossings.push(crossingOf(stages.at(0).entrance, 0, 0, 0, 0));
  let length: f64 = 0;
  for (let index = 0; index < links.length; index++) {
    const link = links.at(index);
    let passed: f64 = 0;
    while (crossings.length < stages.length) {
      const portal = stages.at(crossings.length).entrance;
      const along = lengthToPortal(link, portal);
      if (!(along >= passed)) break;
      const pose = poseOnLink(link, along);
      if (!isOnPortal(pose, portal)) break;
      const steady = link.length > SHORT ? pose : steadyPose(links, index);
      crossings.push(
        crossingOf(
          portal,
          portal.coordinateOf(pose, halfOf(pose, portal)),
          steady.dirX,
          steady.dirY,
          length + (along - passed),
        ),
      );
      length = 0;
      passed = along;
    }
    length += link.length - passed;
  }
  if (crossings.length === stages.length) crossings.push(crossingOf(stages.last.exit, 0, 0, 0, length));
  return crossings;
}

/** The end of the nearest link whose direction can be trusted. */
function steadyPose(links: List<Link>, index: i32): Pose {
  const later = steadyLink(links, index, 1);
  if (later) return poseOnLink(later, 0);
  const earlier = steadyLink(links, index, -1);
  return earlier ? poseOnLink(earlier, earlier.length) : poseOnLink(links.at(index), 0);
}

/** Has the sign of the coordinate that a pose is level with. */
function halfOf(pose: Pose, portal: Portal): f64 {
  const middle = portal.middle;
  return portal.sense * gapAlong(middle, pose, middle.dirY, -middle.dirX);
}

function footNear(pose: Pose, portal: Portal): Pose {
  return halfOf(pose, portal) >= 0 ? portal.highFoot : portal.lowFoot;
}

/** How far a pose is past the portal's line, in units of its clearance. */
function pastPortal(pose: Pose, portal: Portal): f64 {
  return gapAlong(footNear(pose, portal), pose, portal.middle.dirX, portal.middle.dirY) / pose.h;
}

/** For a pose on the portal's line. */
function isOnPortal(pose: Pose, portal: Portal): bool {
  const foot = footNear(pose, portal);
  return gapAlong(foot, pose, foot.dirX, foot.dirY) > 0;
}

/** Where a link passes the portal's line forwards, by Newton's method within a bracket, or NaN if it does not. */
function lengthToPortal(link: Link, portal: Portal): f64 {
  const atEnd = pastPortal(link.to, portal);
  if (atEnd < -TOUCHING) return NaN;
  const atStart = pastPortal(link.from, portal);
  if (atStart > TOUCHING) return NaN;
  if (atStart >= 0 || atEnd <= 0) return atStart >= 0 ? 0 : link.length;
  const scope = mark();
  let low: f64 = 0;
  let high = link.length;
  let along = (high * atStart) / (atStart - atEnd);
  for (let step = 0; step < MOST_STEPS; step++) {
    const pose = poseOnLink(link, along);
    const past = pastPortal(pose, portal);
    if (past < 0) low = along;
    else high = along;
    const next = along - past / (pose.dirX * portal.middle.dirX + pose.dirY * portal.middle.dirY);
    const isSettled = abs(next - along) < 1e-8 * min(1, link.length) || past === 0;
    if (next >= low && next <= high) along = next;
    else if (!isSettled) along = (low + high) / 2;
    if (isSettled) break;
  }
  release(scope);
  return along;
}
