import { List, listFor } from "../arena/list";
import { Feature, Joint, wholeFeature } from "./feature";
import { norm } from "./scalars";
import { roundSite, Site, sideSite } from "./site";
import { Spot, spotAt, turnBetween } from "./spot";
import { Step, stepAt } from "./step";
import { cos, sin } from "./trigonometry";

/** Corners that turn by less than this change the distance by less than rounding, and get no cell. */
const FLAT_TURN: f64 = 2e-9;

/** Punctures and whole circles are halved at an angle with which no symmetry of a domain coincides. */
const SEAM: f64 = 2.8071;
/** A long arc is cut into three unequal parts, each under π, whose ends lie on no axis of symmetry. */
const FIRST_PART: f64 = 0.3137;
const FIRST_TWO_PARTS: f64 = 0.6491;

/** Adds the sites of the walk that starts with a step, in order, with a site for each reflex corner. */
export function addFeaturesOfWalk(features: List<Feature>, first: Step): void {
  const count = i32(first.walkLength);
  const sites = listFor<Site>(count);
  for (let index = 0; index < count; index++) addSites(sites, stepAt(changetype<usize>(first), index));
  for (let index = 0; index < sites.length; index++) {
    const site = sites.at(index);
    const next = sites.at((index + 1) % sites.length);
    const turn = turnAt(site, next);
    features.push(wholeFeature(site, turn > FLAT_TURN ? Joint.Convex : Joint.Spoke));
    if (turn < -FLAT_TURN) {
      const corner = roundSite(spotAt(site.end.anchorX, site.end.anchorY), 0, site.end, next.start);
      features.push(wholeFeature(corner, Joint.Spoke));
    }
  }
}

function turnAt(site: Site, next: Site): f64 {
  const turn = turnBetween(site.end, next.start);
  if (abs(turn) < 3) return turn;
  // A full reversal is the tip of a slit between two sides, and a cusp of the domain next to a circle.
  if (!site.isSide || !next.isSide) return abs(turn);
  const line = next.step;
  const turnsLeft = site.crossTo(line.lineToX, line.lineToY) > site.crossTo(line.lineFromX, line.lineFromY);
  return turnsLeft ? abs(turn) : -abs(turn);
}

function addSites(sites: List<Site>, step: Step): void {
  const radius = step.radius;
  if (radius === 0 && step.walkLength > 1) {
    sites.push(sideSite(step));
    return;
  }
  const center = spotAt(step.lineFromX, step.lineFromY);
  if (step.walkLength === 1) {
    const seam = footAt(center, radius, SEAM);
    const opposite = center.withOffset(-seam.offsetX, -seam.offsetY, 0, -seam.dirX, -seam.dirY);
    sites.push(roundSite(center, radius, seam, opposite));
    sites.push(roundSite(center, radius, opposite, seam));
    return;
  }
  let start = endOfArc(step, step.fromX, step.fromY);
  const end = endOfArc(step, step.toX, step.toY);
  const sense = -Math.sign(radius);
  const turn = sense * turnBetween(start, end);
  if (!(turn > 0 && turn < 3)) {
    const sweep = sense * (turn > 0 ? turn : turn + 2 * Math.PI);
    const angle = Math.atan2(start.dirY, start.dirX);
    for (let part = 0; part < 2; part++) {
      const foot = footAt(center, radius, angle + (part === 0 ? FIRST_PART : FIRST_TWO_PARTS) * sweep);
      sites.push(roundSite(center, radius, start, foot));
      start = foot;
    }
  }
  sites.push(roundSite(center, radius, start, end));
}

function footAt(center: Spot, radius: f64, angle: f64): Spot {
  const x = cos(angle);
  const y = sin(angle);
  return center.withOffset(radius * x, radius * y, 0, x, y);
}

function endOfArc(arc: Step, x: f64, y: f64): Spot {
  const reach = Math.sign(arc.radius) * norm(x - arc.lineFromX, y - arc.lineFromY);
  return spotAt(x, y).facing((x - arc.lineFromX) / reach, (y - arc.lineFromY) / reach);
}
