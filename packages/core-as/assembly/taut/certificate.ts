// What the kinks of a chain prove about the geodesic of its route.

import { mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { sumError } from "../boundary/accurate";
import { Curve } from "../medial/bisector";
import { HalfEdge } from "../medial/diagram";
import { gapAlong, metricGap, Pose, roundingAt } from "../medial/pose";
import { EPSILON } from "../medial/scalars";
import { Site } from "../medial/site";
import { cos, sin } from "../medial/trigonometry";
import { concavityOf } from "./edge-curvature";
import { kinkBetween, Link } from "./link";

/** On a longer stretch of an edge, a sidestep is lost in the other rounding. */
const SHORT_CONTACT: f64 = 1e-6;

/** Compensated, since a chain may have 100,000 links. */
export function lengthOf(links: List<Link>): f64 {
  let total: f64 = 0;
  let lost: f64 = 0;
  for (let index = 0; index < links.length; index++) {
    const length = links.at(index).length;
    lost += sumError(total, length, total + length);
    total += length;
  }
  return total + lost;
}

/** The angle by which a link turns to the left. It is 0 for a geodesic, which is every link but one on a concave edge. */
export function turnOf(link: Link): f64 {
  const edge = link.edge;
  if (!edge || edge.bisector.curve !== Curve.Conic) return 0;
  return (
    concavityOf(edge.twin, -link.high, -link.low, link.margin) - concavityOf(edge, link.low, link.high, link.margin)
  );
}

/** A very short link's direction may be rounding, and the bound is then better without it. */
export function lowerBound(links: List<Link>, length: f64): f64 {
  let bound = reshetnyakBound(links, length, 0);
  for (let short = 1e-13; short < 1e-6 && length - bound > short / 100; short *= 100)
    bound = max(bound, reshetnyakBound(links, length, short));
  return bound;
}

/** In a CAT(0) space, a chain of length L whose kinks add up to τ < π has ends at least L cos(τ/2) apart. */
function reshetnyakBound(links: List<Link>, length: f64, negligible: f64): f64 {
  let kinks: f64 = 0;
  let skipped: f64 = 0;
  let before: Link | null = null;
  for (let index = 0; index < links.length; index++) {
    const link = links.at(index);
    if (link.length <= negligible) skipped += link.length;
    else {
      if (before) kinks += abs(kinkBetween(before, link));
      kinks += abs(turnOf(link));
      before = link;
    }
  }
  return kinks < Math.PI ? (length - skipped) * cos(kinks / 2) - skipped : 0;
}

/**
 * How much longer the chain is than its chord when it is laid out in the Euclidean plane with the same kinks.
 * Negative curvature only makes a string stiffer, so to second order pulling it taut gains no more than this.
 */
export function slackOf(links: List<Link>): f64 {
  const headings = listFor<f64>(links.length);
  let x: f64 = 0;
  let y: f64 = 0;
  let slack: f64 = 0;
  let halfBefore: f64 = 0;
  for (let index = 0; index < links.length; index++) {
    const link = links.at(index);
    const half = turnOf(link) / 2;
    headings.push((index > 0 ? headings.last + halfBefore + kinkBetween(links.at(index - 1), link) : 0) + half);
    halfBefore = half;
    slack += (link.length * half * half) / 2;
    x += link.length * cos(headings.last);
    y += link.length * sin(headings.last);
  }
  const chord = Math.atan2(y, x);
  for (let index = 0; index < links.length; index++) {
    const sine = sin((headings.at(index) - chord) / 2);
    slack += 2 * links.at(index).length * sine * sine;
  }
  return slack;
}

/**
 * Each length is good to a few ulps. A junction may also be slightly misplaced, which the links beside it feel in
 * proportion to their length, up to 1. A remnant that was dropped between two links counts in full.
 */
export function roundingOf(links: List<Link>, length: f64): f64 {
  const scope = mark();
  let rounding = 10 * EPSILON * length;
  for (let index = 0; index < links.length; index++) {
    const link = links.at(index);
    const edge = link.edge;
    rounding += min(1, link.length) * (misplacement(link, link.from) + misplacement(link, link.to));
    if (edge && edge.bisector.curve === Curve.Parabola) rounding += offEdge(link, link.from) + offEdge(link, link.to);
    if (link.margin > 0 || isCurved(link.site) || (edge && isCurved(edge.twin.site))) rounding += lostDepth(link);
    if (edge && link.length < SHORT_CONTACT) rounding += sidestep(link);
    if (index > 0) rounding += 2 * metricGap(links.at(index - 1).to, link.from, link.margin);
    release(scope);
  }
  return rounding;
}

/** From the rounding of an offset across the gap, and from vertices that were merged with their near neighbours. */
function misplacement(link: Link, pose: Pose): f64 {
  const above = link.site.above(pose);
  const across = 2 * EPSILON * (abs(pose.offsetX * above.dirX) + abs(pose.offsetY * above.dirY));
  return (across + abs(above.h - pose.h)) / (pose.h - link.margin);
}

function isCurved(site: Site): bool {
  return site.radius !== 0 || site.doubt > 0;
}

/** d loses digits where a margin is taken from the clearance, and beside an arc whose circle is rounded. */
function lostDepth(link: Link): f64 {
  const edge = link.edge;
  const margin = link.margin;
  let doubt = EPSILON * margin + link.site.doubt;
  if (!edge) {
    const ends = doubt / (link.from.h - margin) + doubt / (link.to.h - margin);
    return min(1, link.length) * ends + (link.site.isSide ? 0 : 16 * EPSILON * link.length);
  }
  doubt += edge.twin.site.doubt;
  if (edge.bisector.curve === Curve.Conic) doubt += 2 * EPSILON * abs(edge.bisector.h);
  return (link.length * doubt) / (edge.leastBetween(link.low, link.high) - margin);
}

/** A link along an edge may end on a pose that is δ beside it. Its length ℓ leaves that out, and is off by δ² / ℓ. */
function sidestep(link: Link): f64 {
  const aside =
    abs(gapAlong(link.from, link.to, link.startY + link.endY, -link.startX - link.endX)) /
    (2 * (link.to.h - link.margin));
  return (aside * aside) / max(link.length, aside);
}

/** A parabola's length is read off the side, not along the curve, so it feels a pose that is off it in full. */
function offEdge(link: Link, pose: Pose): f64 {
  const edge = link.edge as HalfEdge;
  const imbalance = abs(edge.site.heightOf(pose) - edge.twin.site.heightOf(pose));
  return imbalance > roundingAt(pose) ? imbalance / (pose.h - link.margin) : 0;
}
