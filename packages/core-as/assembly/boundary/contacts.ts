// Finds the pairs of sites that cross, touch or come within rounding of each other, by walking the tree against itself.
import { cross, norm } from "./accurate";
import { sagittaOf } from "./arc";
import { ARC, Child, CIRCLE, childOf, LEAF, nodeOf, SIDE, SITE_BYTES, Site, siteOf } from "./image";
import { clears } from "./site";

/** Gaps up to this share of the coordinates are reported. The caller decides which of them are contacts. */
const SLACK: f64 = 8 * f64.EPSILON;
const CURVED_SLACK: f64 = 4 * SLACK;
const NEEDLE_ASPECT: f64 = 8;

const chord = changetype<Site>(memory.data(<i32>SITE_BYTES, 16));
let image: usize = 0;
let list: usize = 0;
let room = 0;
let found = 0;

function magnitude(site: Site): f64 {
  return max(max(abs(site.ax), abs(site.ay)), max(abs(site.bx), abs(site.by))) + site.length;
}

/** True if the second of two consecutive sides runs back along the first. */
function foldsBack(first: Site, second: Site): bool {
  const dot = (first.bx - first.ax) * (second.bx - second.ax) + (first.by - first.ay) * (second.by - second.ay);
  return dot < 0 && cross(first.ax, first.ay, first.bx, first.by, second.bx, second.by) === 0;
}

/**
 * Seen from its end, an arc keeps within α of its chord. Two consecutive ones can meet again only if α₁ + α₂ reaches
 * the angle between the chords. Both are compared as the tangents of their halves.
 */
function mayMeetAgain(first: Site, second: Site): bool {
  const ux = (first.bx - first.ax) / first.length;
  const uy = (first.by - first.ay) / first.length;
  const vx = (second.bx - second.ax) / second.length;
  const vy = (second.by - second.ay) / second.length;
  const spread = (abs(first.bulge) + abs(second.bulge)) * norm(ux - vx, uy - vy);
  return 1.01 * spread + SLACK >= (1 - abs(first.bulge * second.bulge)) * norm(ux + vx, uy + vy);
}

/** True if a site comes near the band round an arc's chord that holds the arc. */
function nearsChordOf(arc: Site, site: Site, slack: f64): bool {
  memory.copy(changetype<usize>(chord), changetype<usize>(arc), SITE_BYTES);
  chord.kind = <i16>SIDE;
  return !clears(site, chord, sagittaOf(arc) + slack);
}

function mayTouchArc(arc: Site, other: Site): bool {
  if (arc.cornerB === other.cornerA) return mayMeetAgain(arc, other);
  if (other.cornerB === arc.cornerA) return mayMeetAgain(other, arc);
  const slack = CURVED_SLACK * max(magnitude(arc), magnitude(other)) * max(1, max(abs(arc.bulge), abs(other.bulge)));
  if (other.kind !== ARC && other.kind !== CIRCLE) return !clears(arc, other, slack);
  return nearsChordOf(arc, other, slack) && (other.kind === CIRCLE || nearsChordOf(other, arc, slack));
}

function mayTouch(s: Site, t: Site): bool {
  if (s.kind === ARC) return mayTouchArc(s, t);
  if (t.kind === ARC) return mayTouchArc(t, s);
  if (s.cornerB === t.cornerA) return foldsBack(s, t);
  if (t.cornerB === s.cornerA) return foldsBack(t, s);
  const slack = (s.kind === CIRCLE || t.kind === CIRCLE ? CURVED_SLACK : SLACK) * max(magnitude(s), magnitude(t));
  if (t.kind !== CIRCLE) return !clears(s, t, slack);
  if (s.kind !== CIRCLE) return !clears(t, s, slack);
  const apart = norm(s.ax - t.ax, s.ay - t.ay);
  return apart <= s.length + t.length + slack && apart >= abs(s.length - t.length) - slack;
}

function scan(a: Child, b: Child): void {
  for (let i = a.firstSite; i < a.endSite; i++) {
    for (let j = a === b ? i + 1 : b.firstSite; j < b.endSite && found < room; j++) {
      if (!mayTouch(siteOf(image, i), siteOf(image, j))) continue;
      store<i32>(list + (found << 3), siteOf(image, i).cornerA);
      store<i32>(list + (found++ << 3), siteOf(image, j).cornerA, 4);
    }
  }
}

/** True if one of the first box's two axes separates the boxes. */
function separates(a: Child, b: Child): bool {
  const dx = b.centerX - a.centerX;
  const dy = b.centerY - a.centerY;
  const cosine = abs(a.axisX * b.axisX + a.axisY * b.axisY);
  const sine = abs(a.axisX * b.axisY - a.axisY * b.axisX);
  return (
    abs(dx * a.axisX + dy * a.axisY) > a.halfLength + b.halfLength * cosine + b.halfWidth * sine ||
    abs(dy * a.axisX - dx * a.axisY) > a.halfWidth + b.halfLength * sine + b.halfWidth * cosine
  );
}

/** The greatest and the negated least projection of a run's ends on a direction, measured from a site's start. */
function extentOf(run: Child, origin: Site, x: f64, y: f64): v128 {
  let extent = f64x2.splat(-Infinity);
  for (let index = run.firstSite; index < run.endSite; index++) {
    const site = siteOf(image, index);
    const a = (site.ax - origin.ax) * x + (site.ay - origin.ay) * y;
    const b = (site.bx - origin.ax) * x + (site.by - origin.ay) * y;
    const ends = f64x2.pmax(f64x2(a, -a), f64x2(b, -b));
    // The direction is no longer than 2.
    extent = f64x2.pmax(extent, f64x2.add(ends, f64x2.splat(2 * sagittaOf(site))));
  }
  return extent;
}

/** True if a line parallel to the sum of the axes, the second one times `sense`, passes between two runs. */
function bisectorParts(a: Child, b: Child, sense: f64): bool {
  const x = -(a.axisY + sense * b.axisY);
  const y = a.axisX + sense * b.axisX;
  const origin = siteOf(image, a.firstSite);
  const other = extentOf(b, origin, x, y);
  const overlaps = f64x2.add(extentOf(a, origin, x, y), v128.shuffle<f64>(other, other, 1, 0));
  const slack = 8 * SLACK * (abs(a.centerX) + abs(a.centerY) + a.halfLength + b.halfLength);
  return min(f64x2.extract_lane(overlaps, 0), f64x2.extract_lane(overlaps, 1)) < -slack;
}

function isNeedle(child: Child): bool {
  return child.isRun && child.halfLength > NEEDLE_ASPECT * child.halfWidth;
}

/**
 * The boxes of a star's spikes all overlap near its middle. A line halfway between their axes still parts them. That
 * takes a pass over their sites, so it is tried only for needles of like size.
 */
function fanApart(a: Child, b: Child): bool {
  const countA = a.endSite - a.firstSite;
  const countB = b.endSite - b.firstSite;
  if (!isNeedle(a) || !isNeedle(b) || countA > 4 * countB || countB > 4 * countA) return false;
  const sense: f64 = a.axisX * b.axisX + a.axisY * b.axisY < 0 ? -1 : 1;
  return bisectorParts(a, b, sense) || bisectorParts(a, b, -sense);
}

function searchBetween(a: Child, b: Child): void {
  if (found === room || separates(a, b) || separates(b, a) || fanApart(a, b)) return;
  if (a.node === LEAF && b.node === LEAF) {
    scan(a, b);
    return;
  }
  const opensA = b.node === LEAF || (a.node !== LEAF && a.halfLength * a.halfWidth > b.halfLength * b.halfWidth);
  const node = nodeOf(image, opensA ? a.node : b.node);
  searchBetween(childOf(node, 0), opensA ? b : a);
  searchBetween(childOf(node, 1), opensA ? b : a);
}

function searchWithin(node: usize): void {
  for (let which = 0; which < 2; which++) {
    const child = childOf(node, which);
    if (child.node === LEAF) scan(child, child);
    else searchWithin(nodeOf(image, child.node));
  }
  searchBetween(childOf(node, 0), childOf(node, 1));
}

/** Writes up to `capacity` pairs of i32 to `out`, each site as the number of its first corner, and counts them. */
export function nearPairs(source: usize, out: usize, capacity: i32): i32 {
  image = source;
  list = out;
  room = capacity;
  found = 0;
  searchWithin(nodeOf(image, 0));
  return found;
}
