import { copyOf } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Feature, Joint, wholeFeature } from "./feature";
import { Pose, poseAt, separation, sineBetween, turnBetween } from "./pose";
import { clamp, EPSILON, norm } from "./scalars";
import { footUnder, roundSite, Site, sideSite } from "./site";
import { Step, stepAt } from "./step";
import { cos, sin } from "./trigonometry";

/** Corners that turn by less than this change the distance by less than rounding, and get no cell. */
const FLAT_TURN: f64 = 2e-9;

/** This close to a full reversal, rounding may have crossed the tangents. */
const CUSP: f64 = 1e-5;

/** Punctures are halved and whole circles are opened at an angle with which no symmetry of a domain coincides. */
const SEAM: f64 = 2.8071;
/** A long arc is cut into three unequal parts, each under π, whose ends lie on no axis of symmetry. */
const FIRST_PART: f64 = 0.3137;
const FIRST_TWO_PARTS: f64 = 0.6491;

/** Adds the sites of the walk that starts with a step, in order, with a site for each reflex corner. */
export function addFeaturesOfWalk(features: List<Feature>, first: Step): void {
  const count = i32(first.walkLength);
  const sites = listFor<Site>(count);
  for (let index = 0; index < count; index++) addSites(sites, stepAt(changetype<usize>(first), index));
  let overlapBefore = overlapAt(sites.last, sites.at(0));
  for (let index = 0; index < sites.length; index++) {
    const site = sites.at(index);
    const next = sites.at((index + 1) % sites.length);
    const turn = turnAt(site, next);
    const flat = flatTurnAt(site, next);
    features.push(wholeFeature(site, turn > flat ? Joint.Convex : Joint.Spoke));
    const overlap = overlapAt(site, next);
    features.last.overlap = max(overlapBefore, overlap);
    overlapBefore = overlap;
    if (turn < -flat) {
      const corner = roundSite(poseAt(site.end.anchorX, site.end.anchorY), 0, site.end, next.start);
      features.push(wholeFeature(corner, Joint.Spoke));
      features.last.overlap = overlap;
    }
  }
}

/** A spoke between hollow arcs leads to their centres, and must miss them by much less than they are apart. */
function flatTurnAt(site: Site, next: Site): f64 {
  if (!(site.radius < 0 && next.radius < 0)) return FLAT_TURN;
  const apart = separation(site.center, next.center);
  return apart === 0 ? FLAT_TURN : clamp((1e-5 * apart) / -site.radius, 16 * EPSILON, FLAT_TURN);
}

function overlapAt(site: Site, next: Site): f32 {
  const end = site.end;
  const start = next.start;
  if (end === start || (site.radius === 0 && next.radius === 0)) return 0;
  const apart = norm(end.offsetX, end.offsetY) + norm(start.offsetX, start.offsetY);
  return f32(2 * apart + EPSILON * (abs(site.radius) + abs(next.radius)));
}

/**
 * Where the boundary doubles back, the angle at which the two sites lie apart a little way off. It is positive at a
 * cusp of the region, and negative at the tip of a spike.
 */
function openingAt(site: Site, next: Site): f64 {
  const way = min(separation(site.start, site.end), separation(next.start, next.end)) / 4;
  const bend = (site.isSide ? 0 : 1 / site.radius) + (next.isSide ? 0 : 1 / next.radius);
  return sineBetween(site.end, next.start) + (bend * way) / 2;
}

function turnAt(site: Site, next: Site): f64 {
  const turn = turnBetween(site.end, next.start);
  if (abs(turn) < 3) return turn;
  if (!site.isSide || !next.isSide) return abs(turn) < Math.PI - CUSP ? turn : copysign(turn, openingAt(site, next));
  const line = next.step;
  const turnsLeft = site.crossTo(line.lineToX, line.lineToY) > site.crossTo(line.lineFromX, line.lineFromY);
  return turnsLeft ? abs(turn) : -abs(turn);
}

function addSites(sites: List<Site>, step: Step): void {
  if (step.radius !== 0) addArcs(sites, step);
  else if (step.walkLength > 1) sites.push(sideSite(step));
  else {
    const center = poseAt(step.fromX, step.fromY);
    const seam = center.facing(cos(SEAM), sin(SEAM));
    const opposite = center.facing(-seam.dirX, -seam.dirY);
    sites.push(roundSite(center, 0, seam, opposite));
    sites.push(roundSite(center, 0, opposite, seam));
  }
}

function addArcs(sites: List<Site>, step: Step): void {
  const center = poseAt(step.lineFromX, step.lineFromY);
  let arc = roundSite(center, step.radius, center, center);
  const isWhole = step.walkLength === 1;
  arc.step = step;
  arc.start = isWhole ? footAt(arc, SEAM) : footUnder(arc, step.fromX, step.fromY);
  arc.end = isWhole ? arc.start : footUnder(arc, step.toX, step.toY);
  // The ends show how far rounding has moved the circle.
  if (step.doubt > 0) step.doubt += max(offCircle(arc, step.fromX, step.fromY), offCircle(arc, step.toX, step.toY));
  const sense = -Math.sign(step.radius);
  const turn = sense * turnBetween(arc.start, arc.end);
  if (!(turn > 0 && turn < 3)) {
    const sweep = sense * (turn > 0 ? turn : turn + 2 * Math.PI);
    const angle = Math.atan2(arc.start.dirY, arc.start.dirX);
    for (let part = 0; part < 2; part++) {
      const rest = copyOf(arc);
      arc.end = rest.start = footAt(arc, angle + (part === 0 ? FIRST_PART : FIRST_TWO_PARTS) * sweep);
      sites.push(arc);
      arc = rest;
    }
  }
  sites.push(arc);
}

function footAt(arc: Site, angle: f64): Pose {
  return arc.footOf(arc.footFacing(cos(angle), sin(angle)).reanchored());
}

function offCircle(arc: Site, x: f64, y: f64): f64 {
  return abs(arc.heightOf(poseAt(x, y)));
}
