// Brings the stretches of a path that cross many fine cells close to the geodesic, each with the help of a guide.
import { make } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { norm } from "../medial/scalars";
import { followGuide, LooseGate, looseGate } from "./follow-guide";
import { Gate, gateOn } from "./gate";
import { emptyGuide, Guide } from "./guide";
import { Link } from "./link";
import { poseOnLink } from "./link-geometry";
import { Sleeve } from "./sleeve";

/** A stretch is fine where this many links fit into this length. */
const CROWD = 8;
const SPAN: f64 = 0.5;
/** The direction of a shorter link tells nothing of the path's. */
const SHORT: f64 = 1e-7;
/** A guide goes on this far beyond it. What is amiss at its ends dies out on the way. */
const OVERRUN: f64 = 3;
/** A guide leaves larger kinks than this itself. */
const LEAST_SNAG: f64 = 1e-4;
/** A stretch with fewer links gets the vertices for this many. */
const FEWEST_LINKS = 160;
const COARSEST: f64 = 0.3;
/** The gates follow before the guide has moved further than this. */
const MOST_LAG: f64 = 0.2;
/** A guide that lengthens the path this many times has lost its gates, and is not followed. */
const MOST_GROWTH: f64 = 10;
const FIRST_STEPS = 40;
const LATER_STEPS = 8;

/**
 * Guides each fine stretch that has a snag, with a vertex for every `linksPerVertex` links. A snag is a kink that has
 * at least `snagLinks` links to sweep. Returns whether there were any.
 */
export function guideFineStretches(sleeve: Sleeve, snagLinks: i32, linksPerVertex: f64): bool {
  const links = sleeve.links();
  if (links.length < snagLinks) return false;
  const ends = listFor<f64>(links.length);
  let length: f64 = 0;
  for (let index = 0; index < links.length; index++) {
    length += links.at(index).length;
    ends.push(length);
  }
  const walk = walkAlong(sleeve, links);
  let isGuided = false;
  for (let first = 0; first < links.length; first++) {
    if (!isFine(ends, first) && !isSnag(links, ends, first, snagLinks)) continue;
    let last = first;
    let hasSnag = false;
    for (
      let index = first;
      index < links.length && ends.at(index) - links.at(index).length <= ends.at(last) + 2 * OVERRUN;
      index++
    ) {
      const snags = isSnag(links, ends, index, snagLinks);
      if (snags || isFine(ends, index)) last = index;
      hasSnag = hasSnag || snags;
    }
    const start = max(0, ends.at(first) - OVERRUN);
    const end = min(length, ends.at(last) + OVERRUN);
    if (hasSnag)
      walk.guide(start, end, linksPerVertex * (end - start) * min(1.0 / FEWEST_LINKS, 1 / f64(last - first)));
    isGuided = isGuided || hasSnag;
    first = last;
  }
  if (!isGuided) return false;
  walk.passTo(Infinity);
  walk.result.push(sleeve.gates.last);
  if (lengthThrough(sleeve, walk.result) < MOST_GROWTH * (length + 1)) sleeve.gates = walk.result;
  return true;
}

function lengthThrough(sleeve: Sleeve, gates: List<Gate>): f64 {
  let length: f64 = 0;
  for (let index = 0; index < gates.length; index++)
    length += gates.at(index).reachFrom(index === 0 ? sleeve.from : gates.at(index - 1).entry, sleeve.margin);
  return length;
}

/** Of the place where a link ends. `ends` has the lengths up to there. */
function isFine(ends: List<f64>, index: i32): bool {
  const isFineBefore = index >= CROWD && ends.at(index) - ends.at(index - CROWD) <= SPAN;
  return isFineBefore || (index + CROWD < ends.length && ends.at(index + CROWD) - ends.at(index) <= SPAN);
}

/** A kink of the angle α is cut off over a length of about α, and flips do that by one link a round. */
function isSnag(links: List<Link>, ends: List<f64>, index: i32, least: i32): bool {
  const before = links.at(index);
  if (before.length < SHORT) return false;
  let next = index + 1;
  while (next < links.length && links.at(next).length < SHORT) next++;
  if (next === links.length) return false;
  const reach = min(SPAN, norm(links.at(next).startX - before.endX, links.at(next).startY - before.endY));
  const isCrowdedBefore = index >= least && ends.at(index) - ends.at(index - least) < reach;
  const isCrowdedAfter = index + least < links.length && ends.at(index + least) - ends.at(index) < reach;
  return reach > LEAST_SNAG && (isCrowdedBefore || isCrowdedAfter);
}

/** Goes along a sleeve once, and collects its new gates. */
@unmanaged
class Walk {
  /** The next link and the next gate, and the lengths up to the link's start and the gate before. */
  link: i32;
  gate: i32;
  beforeLink: f64;
  beforeGate: f64;
  sleeve: Sleeve;
  links: List<Link>;
  result: List<Gate>;

  /** The next gate if it comes before a length. The end of the path is none. */
  takeGate(length: f64): Gate | null {
    const gates = this.sleeve.gates;
    const gate = gates.at(this.gate);
    if (this.gate === gates.length - 1 || !(this.beforeGate + gate.legLength < length)) return null;
    this.beforeGate += gate.legLength;
    this.gate++;
    return gate;
  }

  passTo(length: f64): void {
    for (let gate = this.takeGate(length); gate; gate = this.takeGate(length)) this.result.push(gate);
  }

  guide(start: f64, end: f64, finest: f64): void {
    const guide = emptyGuide(this.sleeve.boundary, this.sleeve.margin);
    let gates = listFor<LooseGate>(16);
    const segments = max(3, i32(ceil((end - start) / COARSEST)));
    const spacing = (end - start) / f64(segments);
    if (start > 0) this.passTo(start);
    for (let index = 0; index <= segments; index++) {
      const along = start + f64(index) * spacing;
      for (
        ;
        this.link < this.links.length - 1 && this.beforeLink + this.links.at(this.link).length < along;
        this.link++
      ) {
        this.beforeLink += this.links.at(this.link).length;
      }
      const link = this.links.at(this.link);
      const node = guide.append(poseOnLink(link, max(0, min(link.length, along - this.beforeLink))));
      const until = index < segments ? along + spacing / 2 : end * (1 + 1e-12);
      for (let gate = this.takeGate(until); gate; gate = this.takeGate(until))
        gates.push(looseGate(gate.edge, gate.t, node));
    }
    gates = shortenWith(guide, gates, spacing, finest);
    for (let index = 0; index < gates.length; index++)
      this.result.push(gateOn(gates.at(index).edge, gates.at(index).t));
  }
}

function walkAlong(sleeve: Sleeve, links: List<Link>): Walk {
  const walk = make<Walk>();
  walk.link = walk.gate = 0;
  walk.beforeLink = walk.beforeGate = 0;
  walk.sleeve = sleeve;
  walk.links = links;
  walk.result = listFor<Gate>(sleeve.gates.length);
  return walk;
}

/**
 * The spacing and the band are halved together, down to the finest spacing Δ. The band then goes on down to Δ², since
 * a guide that is δ beside the medial axis leaves it √δ from the right place.
 */
function shortenWith(guide: Guide, gates: List<LooseGate>, coarsest: f64, finest: f64): List<LooseGate> {
  let lag: f64 = 0;
  let spacing = coarsest;
  let steps = FIRST_STEPS;
  for (let band = spacing / 2; band > (spacing * spacing) / 16; band /= 2, steps = LATER_STEPS) {
    if (spacing > 1.4 * finest && band < spacing / 2) spacing /= 2;
    for (let step = 0, move = band; step < steps && move > band / 2; step++) {
      guide.respace(spacing);
      move = guide.shorten(band);
      lag += move;
      if (lag + band <= MOST_LAG) continue;
      gates = followGuide(gates, guide);
      lag = 0;
    }
  }
  return followGuide(gates, guide);
}
