import { make } from "../arena/arena";
import { HalfEdge } from "../medial/diagram";
import { asinh, logRatio } from "../medial/elementary";
import { gap, Pose, xOf, yOf } from "../medial/pose";
import { angleBetween, norm } from "../medial/scalars";
import { Site } from "../medial/site";
import { aimClairaut, clairautLength } from "./clairaut";
import { lengthBetween } from "./edge-length";

/** Poses this close in the metric have no direction between them. */
export const COINCIDENT: f64 = 3e-13;

/** A geodesic piece in the cell of `site`, or along `edge` from its parameter `low` to `high`. */
@unmanaged
export class Link {
  length: f64;
  /** The unit tangents at both ends. */
  startX: f64;
  startY: f64;
  endX: f64;
  endY: f64;
  /** Of a free link: tanh ℓ beside a side, and ℓ about a point. A wavefront from one end has 1 / reach as curvature. */
  reach: f64;
  low: f64;
  high: f64;
  /** d is the clearance less this. */
  margin: f64;
  /** Beside a circle: the width of its arc in the half-plane, positive if it goes anticlockwise. */
  arcWidth: f64;
  /** And how far apart geodesics from one end are at the other, for a unit of angle. */
  spread: f64;
  site: Site;
  edge: HalfEdge | null;
  from: Pose;
  to: Pose;

  /** Of a free link. Under a margin a point is a circle too, unless that is lost in rounding. */
  get isBesideCircle(): bool {
    const site = this.site;
    return !site.isSide && (site.radius !== 0 || this.margin > 1e-18 * min(this.from.h, this.to.h));
  }

  reverse(): void {
    const edge = this.edge;
    if (edge) {
      this.edge = edge.twin;
      this.site = edge.twin.site;
    }
    const from = this.from;
    const low = this.low;
    const startX = this.startX;
    const startY = this.startY;
    this.from = this.to;
    this.to = from;
    this.low = -this.high;
    this.high = -low;
    this.arcWidth = -this.arcWidth;
    this.startX = -this.endX;
    this.startY = -this.endY;
    this.endX = -startX;
    this.endY = -startY;
  }
}

function linkBetween(site: Site, from: Pose, to: Pose, margin: f64): Link {
  const link = make<Link>();
  link.site = site;
  link.edge = null;
  link.from = from;
  link.to = to;
  link.margin = margin;
  return link;
}

export function kinkBetween(before: Link, after: Link): f64 {
  return angleBetween(before.endX, before.endY, after.startX, after.startY);
}

/** The geodesic of the site's own metric between two poses. All is computed from their difference, which keeps its digits. */
export function freeLink(site: Site, from: Pose, to: Pose, margin: f64): Link {
  return measured(aimedLink(site, from, to, margin));
}

/** In the half-plane, sinh(length / 2) = |Δ| / (2 √(h₁ h₂)). */
export function measured(link: Link): Link {
  const way = gap(link.from, link.to);
  const square = xOf(way) * xOf(way) + yOf(way) * yOf(way);
  if (link.site.isSide)
    link.length = 2 * asinh(sqrt(square / (4 * (link.from.h - link.margin) * (link.to.h - link.margin))));
  else link.length = link.reach > 0 && link.isBesideCircle ? clairautLength(link) : link.reach;
  return link;
}

/** A free link without its length, which costs more than all the rest. */
export function aimedLink(site: Site, from: Pose, to: Pose, margin: f64): Link {
  const link = linkBetween(site, from, to, margin);
  const way = gap(from, to);
  const x = xOf(way);
  const y = yOf(way);
  if (x === 0 && y === 0) link.reach = link.startX = link.startY = link.endX = link.endY = 0;
  else if (site.isSide) aimArc(link, x, y);
  else if (link.isBesideCircle) aimClairaut(link);
  else aimSpiral(link, x, y);
  return link;
}

function aimArc(link: Link, x: f64, y: f64): void {
  const normalX = link.site.normalX;
  const normalY = link.site.normalY;
  const h1 = link.from.h - link.margin;
  const h2 = link.to.h - link.margin;
  const along = x * normalY - y * normalX;
  const bulge = along * along;
  const climb = (x * normalX + y * normalY) * (h1 + h2);
  const startSpeed = norm(2 * h1 * along, climb + bulge);
  const endSpeed = norm(2 * h2 * along, climb - bulge);
  link.reach = endSpeed / (2 * h1 * h2 + x * x + y * y);
  link.startX = (2 * h1 * along * normalY + (climb + bulge) * normalX) / startSpeed;
  link.startY = ((climb + bulge) * normalY - 2 * h1 * along * normalX) / startSpeed;
  link.endX = (2 * h2 * along * normalY + (climb - bulge) * normalX) / endSpeed;
  link.endY = ((climb - bulge) * normalY - 2 * h2 * along * normalX) / endSpeed;
}

/** About a point p, the length is |log((to − p) / (from − p))|. */
function aimSpiral(link: Link, x: f64, y: f64): void {
  const center = link.site.center;
  const start = gap(center, link.from);
  const x1 = xOf(start);
  const y1 = yOf(start);
  const end = gap(center, link.to);
  const x2 = xOf(end);
  const y2 = yOf(end);
  const square1 = x1 * x1 + y1 * y1;
  const square2 = x2 * x2 + y2 * y2;
  const near = x * x + y * y < square1 / 4;
  const growth = (near ? Math.log1p((x * (x1 + x2) + y * (y1 + y2)) / square1) : logRatio(square2, square1)) / 2;
  const turn = sweptAngle(link, start, end);
  const length = norm(growth, turn);
  const startSpeed = length * sqrt(square1);
  const endSpeed = length * sqrt(square2);
  link.reach = length;
  link.startX = (x1 * growth - y1 * turn) / startSpeed;
  link.startY = (x1 * turn + y1 * growth) / startSpeed;
  link.endX = (x2 * growth - y2 * turn) / endSpeed;
  link.endY = (x2 * turn + y2 * growth) / endSpeed;
}

/** The anticlockwise angle between the ways from a round site's centre to the link's ends. */
export function sweptAngle(link: Link, start: v128, end: v128): f64 {
  const way = gap(link.from, link.to);
  const x = xOf(start);
  const y = yOf(start);
  const isNear = xOf(way) * xOf(way) + yOf(way) * yOf(way) < (x * x + y * y) / 4;
  const other = isNear ? way : end;
  const turn = Math.atan2(x * yOf(other) - y * xOf(other), x * xOf(end) + y * yOf(end));
  if (abs(turn) <= 3 || link.site.radius < 0) return turn;
  // A half turn goes through the cell: clockwise, if it leaves from the cell's start.
  return link.site.facesStart(x, y) ? -abs(turn) : abs(turn);
}

/** The stretch of an edge between two poses on it, which have the parameters `low` and `high`. */
export function axisLink(edge: HalfEdge, from: Pose, to: Pose, low: f64, high: f64, margin: f64): Link {
  const link = linkBetween(edge.site, from, to, margin);
  link.edge = edge;
  link.low = low;
  link.high = high;
  // A vertex may be a hair off the end of its edge, so the poses are measured and not the parameters.
  link.length =
    edge.sense > 0
      ? lengthBetween(edge.bisector, from, to, low, high, margin)
      : lengthBetween(edge.bisector, to, from, -high, -low, margin);
  const start = edge.at(low);
  const end = edge.at(high);
  link.startX = start.dirX;
  link.startY = start.dirY;
  link.endX = end.dirX;
  link.endY = end.dirY;
  return link;
}
