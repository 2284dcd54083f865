import type { MeasuredBisector } from "../medial/bisectors.js";
import type { HalfEdge } from "../medial/diagram.js";
import { type BoundarySite, type RoundSite, SideSite } from "../medial/sites.js";
import { gapX, gapY, type Spot } from "../medial/spot.js";
import { norm } from "../numerics/scalars.js";

/** A geodesic piece in the cell of `site`, or along `edge` from its parameter `low` to `high`, with its unit tangents at both ends. */
export class Link {
  length = 0;
  startX = 0;
  startY = 0;
  endX = 0;
  endY = 0;

  constructor(
    readonly site: BoundarySite,
    readonly from: Spot,
    readonly to: Spot,
    readonly edge: HalfEdge | undefined,
    readonly low: number,
    readonly high: number,
  ) {}

  reversed(): Link {
    const edge = this.edge?.twin;
    const link = new Link(edge?.cell.site ?? this.site, this.to, this.from, edge, -this.high, -this.low);
    link.length = this.length;
    link.startX = -this.endX;
    link.startY = -this.endY;
    link.endX = -this.startX;
    link.endY = -this.startY;
    return link;
  }
}

/** The geodesic of the site's own metric between two spots. All is computed from their difference, which keeps its digits. */
export function freeLink(site: BoundarySite, from: Spot, to: Spot): Link {
  const link = new Link(site, from, to, undefined, 0, 0);
  const x = gapX(from, to);
  const y = gapY(from, to);
  if (x === 0 && y === 0) return link;
  if (site instanceof SideSite) measureArc(link, site, x, y);
  else measureSpiral(link, site, x, y);
  return link;
}

/** In the half-plane, sinh(length / 2) = |Δ| / (2 √(h₁ h₂)). */
function measureArc(link: Link, { normalX, normalY }: SideSite, x: number, y: number): void {
  const h1 = link.from.h;
  const h2 = link.to.h;
  const along = x * normalY - y * normalX;
  const bulge = along * along;
  const climb = (x * normalX + y * normalY) * (h1 + h2);
  link.length = 2 * Math.asinh(Math.sqrt((x * x + y * y) / (4 * h1 * h2)));
  const startSpeed = norm(2 * h1 * along, climb + bulge);
  const endSpeed = norm(2 * h2 * along, climb - bulge);
  link.startX = (2 * h1 * along * normalY + (climb + bulge) * normalX) / startSpeed;
  link.startY = ((climb + bulge) * normalY - 2 * h1 * along * normalX) / startSpeed;
  link.endX = (2 * h2 * along * normalY + (climb - bulge) * normalX) / endSpeed;
  link.endY = ((climb - bulge) * normalY - 2 * h2 * along * normalX) / endSpeed;
}

/** About a point p, the length is |log((to − p) / (from − p))|. */
function measureSpiral(link: Link, site: RoundSite, x: number, y: number): void {
  const x1 = gapX(site.center, link.from);
  const y1 = gapY(site.center, link.from);
  const x2 = gapX(site.center, link.to);
  const y2 = gapY(site.center, link.to);
  const square1 = x1 * x1 + y1 * y1;
  const square2 = x2 * x2 + y2 * y2;
  const near = x * x + y * y < square1 / 4;
  const growth = (near ? Math.log1p((x * (x1 + x2) + y * (y1 + y2)) / square1) : Math.log(square2 / square1)) / 2;
  let turn = Math.atan2(near ? x1 * y - y1 * x : x1 * y2 - y1 * x2, x1 * x2 + y1 * y2);
  // A half turn goes through the cell: clockwise, if it leaves from the cell's start.
  if (Math.abs(turn) > 3) {
    const leavesStart = x1 * (site.start.dirX - site.end.dirX) + y1 * (site.start.dirY - site.end.dirY) > 0;
    turn = leavesStart ? -Math.abs(turn) : Math.abs(turn);
  }
  const length = norm(growth, turn);
  const startSpeed = length * Math.sqrt(square1);
  const endSpeed = length * Math.sqrt(square2);
  link.length = length;
  link.startX = (x1 * growth - y1 * turn) / startSpeed;
  link.startY = (x1 * turn + y1 * growth) / startSpeed;
  link.endX = (x2 * growth - y2 * turn) / endSpeed;
  link.endY = (x2 * turn + y2 * growth) / endSpeed;
}

/** A spot on an edge, with its parameter there. */
export interface Stop {
  readonly spot: Spot;
  readonly t: number;
}

/** The stretch of an edge between two stops, in the direction of the edge. */
export function axisLink(edge: HalfEdge, from: Stop, to: Stop): Link {
  const link = new Link(edge.cell.site, from.spot, to.spot, edge, from.t, to.t);
  const bisector = measured(edge);
  // A vertex may be a hair off the end of its edge, so the spots are measured and not the parameters.
  link.length =
    edge.sense > 0
      ? bisector.lengthBetween(from.spot, to.spot, from.t, to.t)
      : bisector.lengthBetween(to.spot, from.spot, -to.t, -from.t);
  ({ dirX: link.startX, dirY: link.startY } = edge.at(from.t));
  ({ dirX: link.endX, dirY: link.endY } = edge.at(to.t));
  return link;
}

/** Exact geodesics are solved in diagrams of sides and points only. */
export function measured(edge: HalfEdge): MeasuredBisector {
  return edge.bisector as MeasuredBisector;
}

/** The parameter reached after a signed length along an edge, which may be past its end. */
export function advance(edge: HalfEdge, t: number, length: number): number {
  return edge.sense * measured(edge).advance(edge.sense * t, edge.sense * length);
}

export function lengthAlong(edge: HalfEdge, low: number, high: number): number {
  if (!(high > low)) return 0;
  const bisector = measured(edge);
  return edge.sense > 0 ? bisector.length(low, high, high - low) : bisector.length(-high, -low, high - low);
}

/** The geodesic curvature of an edge in the metric of its own cell. */
export function curvatureOf(edge: HalfEdge, t: number): number {
  return measured(edge).curvature(t, edge.cell.site);
}
