import { clamp, norm } from "../numerics/scalars.js";
import type { Point } from "../point.js";
import { ParabolicBisector } from "./bisectors.js";
import { type Cell, type Diagram, DiagramFault, type HalfEdge } from "./diagram.js";
import { distanceTo } from "./features.js";
import { SideSite } from "./sites.js";
import { gapX, gapY, pastSpoke, roundingAt, type Spot, spotAt } from "./spot.js";

/** A point of a cell, with the place on the roof straight above it. */
export interface Place {
  readonly spot: Spot;
  readonly edge: HalfEdge;
  readonly t: number;
  /** True if the point is on the roof itself. */
  readonly onRoof: boolean;
}

/** Where a point is relative to a cell. */
export interface Sighting {
  /** The point with its height over the cell's site. */
  readonly spot: Spot;
  /** The edge above the point, or the one that parts it from the cell. */
  readonly edge: HalfEdge;
  /** How far the point is outside the cell, relative to its height. It is not positive for a point inside. */
  readonly excess: number;
}

export function sight({ site, roof }: Cell, point: Spot): Sighting {
  const spot = site.above(point);
  const last = roof.length - 1;
  if (!(spot.h > 0)) return { spot, edge: roof[site.along(site.start, spot) < 0 ? 0 : last], excess: 1 };
  const before = -beyond(site.start, spot, site instanceof SideSite);
  const after = beyond(site.end, spot, site instanceof SideSite);
  // The two ends of a round site may have opposite normals, so the nearer one counts.
  const nearStart =
    site instanceof SideSite
      ? before > after
      : spot.dirX * (site.start.dirX - site.end.dirX) + spot.dirY * (site.start.dirY - site.end.dirY) > 0;
  const outside = nearStart ? before : after;
  let low = roof[0].span.spoke ? 1 : 0;
  let high = roof[last].span.spoke ? last - 1 : last;
  if (low > high) throw new DiagramFault("a cell has no roof");
  while (low < high) {
    const middle = (low + high) >> 1;
    if (site.along(roof[middle].span.end, spot) > 0) low = middle + 1;
    else high = middle;
  }
  const edge = roof[low];
  const overRoof = excessOver(edge, spot);
  // A point on the line of a spoke may be past it by rounding, and yet far above the roof.
  if (outside > 0 && outside > overRoof) return { spot, edge: roof[nearStart ? 0 : last], excess: outside };
  return { spot, edge, excess: overRoof };
}

/**
 * The cell of a point beside a side is a needle, in which the two distances hardly differ. So over a parabola the
 * excess is measured from the roof's height H, and scaled by the sine √(p / 2H) of the roof's slant to the spoke.
 */
function excessOver({ cell: { site }, twin, bisector }: HalfEdge, spot: Spot): number {
  if (!(bisector instanceof ParabolicBisector)) return 1 - twin.cell.site.heightOf(spot) / spot.h;
  const { focus } = bisector;
  const sine =
    site instanceof SideSite
      ? focus.h / norm(site.along(focus, spot), focus.h)
      : norm(spot.dirX - focus.dirX, spot.dirY - focus.dirY) / 2;
  return Math.max(-1, sine - focus.h / (2 * sine * spot.h));
}

/** How far a spot is past the spoke over a foot, relative to its height. */
function beyond(foot: Spot, spot: Spot, straight: boolean): number {
  if (!straight) return spot.dirX * foot.dirY - spot.dirY * foot.dirX;
  return pastSpoke(foot, spot) / spot.h;
}

/** The cell that holds a point of the region, and the point's place in it. */
export function locate({ tree, cells }: Diagram, point: Point): Place {
  const everything = { first: 0, last: tree.features.length - 1 };
  const nearest = tree.nearestTo(spotAt(point));
  const ball = spotAt(point, distanceTo(tree.features[nearest], spotAt(point)));
  const { site } = tree.features[tree.frontOf(nearest, ball, everything)];
  return settle(cells.get(site) as Cell, ball);
}

/** Moves on from a cell that nearly holds a point to the one that does. */
function settle(start: Cell, point: Spot): Place {
  let best = sight(start, point);
  const seen = [start];
  for (let { edge } = best; best.excess > 8 * Number.EPSILON && !seen.includes(edge.twin.cell); ) {
    seen.push(edge.twin.cell);
    const sighting = sight(edge.twin.cell, point);
    if (sighting.excess < best.excess) best = sighting;
    edge = sighting.edge;
  }
  if (best.excess > 1e-8) throw new DiagramFault("a point lies in no cell");
  return placeOf(best);
}

/** The place of a point that is in the sighted cell, or outside it by rounding only. */
export function placeOf({ spot, edge }: Pick<Sighting, "spot" | "edge">): Place {
  const foot = nearestOn(edge, spot);
  const ball = edge.at(foot);
  if (norm(gapX(ball, spot), gapY(ball, spot)) <= roundingAt(ball)) return { spot, edge, t: foot, onRoof: true };
  const rise = edge.span.spoke ? 0 : edge.twin.cell.site.riseToTouch(spot);
  const t = rise > 0 && rise < Number.POSITIVE_INFINITY ? nearestOn(edge, spot.raised(rise)) : foot;
  return { spot, edge, t, onRoof: false };
}

/** The parameter of the edge's point that is level with a spot. */
export function nearestOn(edge: HalfEdge, spot: Spot): number {
  return clamp(edge.parameterOf(spot), edge.span.low, edge.span.high);
}
