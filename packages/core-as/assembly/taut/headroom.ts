// Quick tests that a whole edge of the outline is above a free link. A string that sags lower cannot touch it.
import { mark, release } from "../arena/arena";
import { Curve } from "../medial/bisector";
import { HalfEdge } from "../medial/diagram";
import { gapAlong, Pose } from "../medial/pose";
import { clamp } from "../medial/scalars";
import { Site } from "../medial/site";
import { clairautSummit } from "./clairaut";
import { aimedLink, Link } from "./link";

/** An edge that is closer than this is left to the careful tests. */
const DOUBT: f64 = 1e-9;

/** The link goes the way of the outline, and the edge lies between its ends. */
export function hasHeadroom(link: Link, edge: HalfEdge): bool {
  const site = link.site;
  if (site.isSide) return edge.bisector.curve !== Curve.Conic && isOverArc(link, edge);
  const summit = link.isBesideCircle ? clairautSummit(link) + link.margin : max(link.from.h, link.to.h);
  if (edge.leastBetween(edge.low, edge.high) > summit) return true;
  if (edge.bisector.curve === Curve.Linear || edge.bisector.curve === Curve.Conic) return false;
  // Under a margin the link bends towards the point, and so stays below the spirals that touch it at its ends.
  if (isOverSpiral(site, link.from, link.startX, link.startY, edge)) return true;
  return link.margin > 0 && isOverSpiral(site, link.to, link.endX, link.endY, edge);
}

/** In logarithmic coordinates the spiral through a pose is straight, and the edge is convex with the slope t / a. */
function isOverSpiral(site: Site, pose: Pose, dirX: f64, dirY: f64, edge: HalfEdge): bool {
  const growth = gapAlong(site.center, pose, dirX, dirY);
  const turn = gapAlong(site.center, pose, -dirY, dirX);
  if (!(turn > 0)) return false;
  const t = (edge.bisector.h * growth) / turn;
  const scope = mark();
  const towards = aimedLink(site, pose, t <= edge.low ? edge.start : t >= edge.high ? edge.end : edge.at(t), 0);
  const sine = dirX * towards.startY - dirY * towards.startX;
  release(scope);
  return sine * towards.reach > DOUBT;
}

/** With u along the side, the power u² + h² − h₀² − 2 c u of a point to the link's circle is convex along the edge. */
function isOverArc(link: Link, edge: HalfEdge): bool {
  const site = link.site;
  const from = link.from;
  const margin = link.margin;
  const base = from.h - margin;
  const width = site.along(from, link.to);
  const c = (width * width + (link.to.h - from.h) * (link.to.h - margin + base)) / (2 * width);
  const start = site.along(from, edge.start);
  const end = site.along(from, edge.end);
  let u = start;
  let h = edge.start.h - margin;
  let dip: f64 = 0;
  if (edge.bisector.curve === Curve.Linear) {
    const run = end - start;
    const rise = edge.end.h - edge.start.h;
    const share = clamp(((c - start) * run - h * rise) / (run * run + rise * rise), 0, 1);
    u += share * run;
    h += share * rise;
  } else {
    const p = edge.bisector.h;
    const atStart = start - c + (h * edge.low) / p;
    const atEnd = end - c + ((edge.end.h - margin) * edge.high) / p;
    const share = atStart >= 0 ? 0 : atEnd <= 0 ? 1 : atStart / (atStart - atEnd);
    const t = edge.low + share * (edge.high - edge.low);
    u += share * (end - start);
    h = (p + (t * t) / p) / 2 - margin;
    // The power's second derivative is at least 3, or 2 under a margin.
    const halfSlope = u - c + (h * t) / p;
    if (atStart < 0 && atEnd > 0) dip = (2 * halfSlope * halfSlope) / (margin > 0 ? 2 : 3);
  }
  const outer = u * u + h * h;
  return width > 0 && outer - base * base - 2 * c * u - dip > DOUBT * (outer + abs(c) * (abs(u) + h));
}
