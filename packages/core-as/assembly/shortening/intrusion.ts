// A small bump on a wall can be nearest to the middle of an edge and to neither end. So can a plain wall that the edge's
// arc bulges towards. Nothing else would notice either.
import { ARC, CIRCLE, LINE, POINT, siteOf } from "../boundary/image";
import { footOn } from "../boundary/site";
import { sitesWithin } from "../boundary/within";
import { arcBulge, moveSpareTo, selectArc } from "./arc";
import { imageAddress, spare, Vertex } from "./chain";
import { awayX, awayY, margin, siteDistance } from "./contact";

const MOST_SITES = 256;
const STEEPEST: f64 = 0.99;
/** As a share of the edge. */
const PROBE: f64 = 0.2;

const sites = memory.data(4 * MOST_SITES, 4);
let startRise: f64 = 0;
let endRise: f64 = 0;

function riseAlong(edge: Vertex, at: Vertex): f64 {
  siteDistance(at.site(0), at);
  return edge.length * (awayX * edge.edgeX + awayY * edge.edgeY);
}

/** Hermite's cubic for the clearance along an edge. */
function interpolatedClearance(edge: Vertex, u: f64): f64 {
  const rise = edge.next.clearance - edge.clearance;
  return edge.clearance + u * (rise + (1 - u) * ((startRise - rise) * (1 - u) - (endRise - rise) * u));
}

function depthAt(edge: Vertex, site: i32, u: f64): f64 {
  moveSpareTo(u);
  const known = min(siteDistance(edge.site(0), spare), siteDistance(edge.next.site(0), spare));
  return min(known, interpolatedClearance(edge, u)) - siteDistance(site, spare);
}

/** How far a site comes inside the expected clearance, where its point (x, y) does so most. */
function depthOf(edge: Vertex, site: i32, x: f64, y: f64): f64 {
  const dx = x - edge.x - edge.xLow;
  const dy = y - edge.y - edge.yLow;
  const rate = max(-STEEPEST, min(STEEPEST, (edge.next.clearance - edge.clearance) / edge.length));
  const aside = abs(dy * edge.edgeX - dx * edge.edgeY);
  const u = (dx * edge.edgeX + dy * edge.edgeY + (aside * rate) / sqrt(1 - rate * rate)) / edge.length;
  if (!(u > -0.5 && u < 1.5)) return 0;
  // That place is right for a straight edge.
  return depthAround(edge, site, max(PROBE, min(1 - PROBE, u)), (edge.length * edge.length) / edge.clearance);
}

/** The top of a parabola through three depths, or 0 if the site is more than `limit` away from coming inside. */
function depthAround(edge: Vertex, site: i32, middle: f64, limit: f64): f64 {
  const atMiddle = depthAt(edge, site, middle);
  if (atMiddle < -limit) return 0;
  const before = depthAt(edge, site, middle - PROBE);
  const after = depthAt(edge, site, middle + PROBE);
  const top = middle + (0.5 * PROBE * (after - before)) / (2 * atMiddle - before - after);
  return max(max(before, after), top > 0 && top < 1 ? max(atMiddle, depthAt(edge, site, top)) : atMiddle);
}

/** How much less the clearance gets along an edge than its ends suggest. */
export function intrusionDepth(edge: Vertex): f64 {
  startRise = riseAlong(edge, edge);
  endRise = riseAlong(edge, edge.next);
  selectArc(edge, true);
  const half = 0.5 * edge.length;
  const middle = margin + interpolatedClearance(edge, 0.5);
  // A site that is nearest anywhere on the edge is about this close to its middle.
  const radius = sqrt(middle * middle + half * half) + arcBulge(1);
  const image = imageAddress();
  const count = sitesWithin(image, edge.x + half * edge.edgeX, edge.y + half * edge.edgeY, radius, sites, MOST_SITES);
  let depth: f64 = 0;
  for (let entry = 0; entry < min(count, MOST_SITES); entry++) {
    const index = load<i32>(sites + (entry << 2));
    const site = siteOf(image, index);
    if (index === edge.site(0) || index === edge.next.site(0)) continue;
    if (site.kind !== POINT) depth = max(depth, depthAround(edge, index, 0.5, arcBulge(1)));
    if (site.kind === LINE) continue;
    depth = max(depth, depthOf(edge, index, site.ax, site.ay));
    if (site.kind !== CIRCLE) depth = max(depth, depthOf(edge, index, site.bx, site.by));
    if (site.kind === ARC) {
      const foot = footOn(site, edge.x + half * edge.edgeX, edge.y + half * edge.edgeY);
      depth = max(depth, depthOf(edge, index, f64x2.extract_lane(foot, 0), f64x2.extract_lane(foot, 1)));
    }
  }
  // With more sites than the list holds, assume the worst that an edge of this length can hide.
  return count > MOST_SITES ? max(depth, (half * half) / (2 * middle)) : depth;
}
