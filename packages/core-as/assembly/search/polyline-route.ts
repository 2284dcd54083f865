// The route of a polyline: the portals that it crosses, less each that it crosses straight back.
import { Fault, fail } from "../arena/fault";
import { List, listFor } from "../arena/list";
import { gapAlong, Pose, poseAt, roundingAt } from "../medial/pose";
import { Portal } from "./portal";
import { Rooms } from "./rooms";

/** `corners` is x, y, x, y, … between the two ends. */
export function routeOfPolyline(rooms: Rooms, from: Portal, corners: List<f64>, to: Portal): List<Portal> {
  const route = listFor<Portal>(8);
  let entrance = from;
  let start = from.middle;
  for (let index = 0; index <= corners.length; index += 2) {
    const end = index < corners.length ? poseAt(corners.at(index), corners.at(index + 1)) : to.middle;
    let crossed: Portal | null = null;
    for (let done: f64 = 0; ; ) {
      const entrances = rooms.entrancesBeside(entrance);
      let first: Portal | null = null;
      let soonest = Infinity;
      for (let place = 0; place < entrances.length; place++) {
        const exit = entrances.at(place).twin;
        const before = index === 0 ? endPast(exit, from) : past(exit, start);
        const share = shareAt(exit, start, before, end, index < corners.length ? past(exit, end) : endPast(exit, to));
        if (!(share >= done && share < soonest) || (exit === crossed && share === done)) continue;
        first = exit;
        soonest = share;
      }
      if (!first) break;
      if (route.length > 0 && route.last === first.twin) route.pop();
      else route.push(first);
      entrance = first;
      crossed = first;
      done = soonest;
    }
    start = end;
  }
  if (entrance.room !== to.room) fail(Fault.LostPath);
  return route;
}

/** How far a pose is past a portal's line. It is never 0, and the twin's is the opposite. */
function past(portal: Portal, pose: Pose): f64 {
  const own = portal.sense > 0 ? portal : portal.twin;
  const ahead = gapAlong(own.middle, pose, own.middle.dirX, own.middle.dirY);
  return portal.sense * (ahead === 0 ? f64.MIN_VALUE : ahead);
}

/** An end on the line, to rounding, is on the side of the room that it was given to. */
function endPast(portal: Portal, end: Portal): f64 {
  const ahead = past(portal, end.middle);
  if (abs(ahead) > 1e3 * roundingAt(portal.middle)) return ahead;
  const isBeyond = end.node === portal.node || (end.node !== portal.twin.node && end.room === portal.room);
  return isBeyond ? abs(ahead) : -abs(ahead);
}

/** The share of a segment at which it goes forwards through a portal, or NaN if it does not. */
function shareAt(portal: Portal, start: Pose, before: f64, end: Pose, after: f64): f64 {
  if (!(before < 0 && after > 0)) return NaN;
  const share = before / (before - after);
  const isBetweenFeet =
    heightAt(portal.lowFoot, start, end, share) > 0 && heightAt(portal.highFoot, start, end, share) > 0;
  return isBetweenFeet ? share : NaN;
}

function heightAt(foot: Pose, start: Pose, end: Pose, share: f64): f64 {
  return (1 - share) * gapAlong(foot, start, foot.dirX, foot.dirY) + share * gapAlong(foot, end, foot.dirX, foot.dirY);
}
