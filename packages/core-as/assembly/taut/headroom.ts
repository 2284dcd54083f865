// Quick tests that a whole edge of the roof is above a free link. A string that sags under the link cannot touch it.
import { mark, release } from "../arena/arena";
import { Curve } from "../medial/bisector";
import { HalfEdge } from "../medial/diagram";
import { clamp } from "../medial/scalars";
import { gapAlong } from "../medial/spot";
import { aimedLink, Link } from "./link";

/** An edge that is closer than this is left to the careful tests. */
const DOUBT: f64 = 1e-9;

/** The link goes the way of the roof, and the edge lies between its ends. */
export function hasHeadroom(link: Link, edge: HalfEdge): bool {
  return link.site.isSide ? isOverArc(link, edge) : isOverSpiral(link, edge);
}

/** In logarithmic coordinates the link is straight, and the edge is convex with the slope t / a. */
function isOverSpiral(link: Link, edge: HalfEdge): bool {
  const a = edge.bisector.h;
  const lowest = edge.low * edge.high < 0 ? a / 2 : min(edge.start.h, edge.end.h);
  if (lowest > max(link.from.h, link.to.h)) return true;
  if (edge.bisector.curve === Curve.Linear) return false;
  const center = link.site.center;
  const growth = gapAlong(center, link.from, link.startX, link.startY);
  const turn = gapAlong(center, link.from, -link.startY, link.startX);
  if (!(turn > 0)) return false;
  const t = (a * growth) / turn;
  const scope = mark();
  const towards = aimedLink(link.site, link.from, t <= edge.low ? edge.start : t >= edge.high ? edge.end : edge.at(t));
  const sine = link.startX * towards.startY - link.startY * towards.startX;
  release(scope);
  return sine * towards.reach > DOUBT;
}

/** With u along the side, the power u² + h² − h₀² − 2 c u of a point to the link's circle is convex along the edge. */
function isOverArc(link: Link, edge: HalfEdge): bool {
  const site = link.site;
  const from = link.from;
  const width = site.along(from, link.to);
  const c = (width * width + (link.to.h - from.h) * (link.to.h + from.h)) / (2 * width);
  const start = site.along(from, edge.start);
  const end = site.along(from, edge.end);
  let u = start;
  let h = edge.start.h;
  let dip: f64 = 0;
  if (edge.bisector.curve === Curve.Linear) {
    const run = end - start;
    const rise = edge.end.h - h;
    const share = clamp(((c - start) * run - h * rise) / (run * run + rise * rise), 0, 1);
    u += share * run;
    h += share * rise;
  } else {
    const p = edge.bisector.h;
    const atStart = start - c + (h * edge.low) / p;
    const atEnd = end - c + (edge.end.h * edge.high) / p;
    const share = atStart >= 0 ? 0 : atEnd <= 0 ? 1 : atStart / (atStart - atEnd);
    const t = edge.low + share * (edge.high - edge.low);
    u += share * (end - start);
    h = (p + (t * t) / p) / 2;
    // The power's second derivative is at least 3.
    const halfSlope = u - c + (h * t) / p;
    if (atStart < 0 && atEnd > 0) dip = (2 * halfSlope * halfSlope) / 3;
  }
  const outer = u * u + h * h;
  return width > 0 && outer - from.h * from.h - 2 * c * u - dip > DOUBT * (outer + abs(c) * (abs(u) + h));
}
