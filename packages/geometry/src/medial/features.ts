import { cross } from "../domain/predicates.js";
import type { Step, Walk } from "../domain/region.js";
import { angleBetween, norm } from "../numerics/scalars.js";
import type { Point } from "../point.js";
import { type BoundarySite, RoundSite, SideSite } from "./sites.js";
import { gapX, gapY, Spot, spotAt } from "./spot.js";

/**
 * What parts a feature from the next: the bisector of a convex corner, a common normal (a spoke), or a cut
 * across to another piece of the boundary.
 */
export type Joint = "convex" | "spoke" | "cut";

/** A site, or the part of one between cuts. */
export interface Feature {
  readonly site: BoundarySite;
  readonly start: Spot;
  readonly end: Spot;
  readonly joint: Joint;
  /** The two features that end at one cut have the same number here. */
  readonly cut: number;
}

/** Corners that turn by less than this change the distance by less than rounding, and get no cell. */
const FLAT_TURN = 2e-9;

/** Punctures and whole circles are halved in a direction with which no symmetry of a domain coincides. */
const SEAM_X = Math.cos(2.8071);
const SEAM_Y = Math.sin(2.8071);

/** The sites of a walk in order, with a site for each reflex corner. */
export function featuresOf(walk: Walk): Feature[] {
  const sites = walk.flatMap((step) => sitesOf(step, walk.length === 1));
  const features: Feature[] = [];
  sites.forEach((site, index) => {
    const next = sites[(index + 1) % sites.length];
    const turn = turnBetween(site, next);
    features.push({ site, start: site.start, end: site.end, joint: turn > FLAT_TURN ? "convex" : "spoke", cut: -1 });
    if (turn < -FLAT_TURN) {
      const corner = new RoundSite(site.end.anchor, 0, site.end, next.start);
      features.push({ site: corner, start: corner.start, end: corner.end, joint: "spoke", cut: -1 });
    }
  });
  return features;
}

function turnBetween(site: BoundarySite, next: BoundarySite): number {
  const turn = angleBetween(site.end.dirX, site.end.dirY, next.start.dirX, next.start.dirY);
  if (Math.abs(turn) < 3) return turn;
  // A full reversal is the tip of a slit between two sides, and a cusp of the domain next to a circle.
  if (site instanceof RoundSite || next instanceof RoundSite) return Math.abs(turn);
  const turnsLeft = cross(site.from, site.to, next.to) > cross(site.from, site.to, next.from);
  return turnsLeft ? Math.abs(turn) : -Math.abs(turn);
}

function sitesOf(step: Step, alone: boolean): BoundarySite[] {
  const { from, to, circle } = step;
  if (!circle && !alone) return [new SideSite(step)];
  const center = circle?.center ?? from;
  const radius = !circle ? 0 : circle.clockwise ? circle.radius : -circle.radius;
  const footFacing = (x: number, y: number): Spot => new Spot(center, radius * x, radius * y, 0, x, y);
  if (alone) {
    const [seam, opposite] = [footFacing(SEAM_X, SEAM_Y), footFacing(-SEAM_X, -SEAM_Y)];
    return [new RoundSite(center, radius, seam, opposite), new RoundSite(center, radius, opposite, seam)];
  }
  const endAt = (point: Point): Spot => {
    const reach = Math.sign(radius) * norm(point[0] - center[0], point[1] - center[1]);
    return spotAt(point, 0, (point[0] - center[0]) / reach, (point[1] - center[1]) / reach);
  };
  const [start, end] = [endAt(from), endAt(to)];
  const sense = -Math.sign(radius);
  const turn = sense * angleBetween(start.dirX, start.dirY, end.dirX, end.dirY);
  if (turn > 0 && turn < 3) return [new RoundSite(center, radius, start, end)];
  // Three unequal parts, each under π, whose ends lie on no axis of symmetry.
  const sweep = sense * (turn > 0 ? turn : turn + 2 * Math.PI);
  const feet = [0.3137, 0.6491].map((part) => {
    const angle = Math.atan2(start.dirY, start.dirX) + part * sweep;
    return footFacing(Math.cos(angle), Math.sin(angle));
  });
  return [start, ...feet].map((foot, index) => new RoundSite(center, radius, foot, feet[index] ?? end));
}

/** Whether a normal of a round feature's site belongs to the feature. */
export function sweeps({ site, start, end }: Feature, dirX: number, dirY: number): boolean {
  const sense = (site as RoundSite).radius < 0 ? 1 : -1;
  return sense * (start.dirX * dirY - start.dirY * dirX) >= 0 && sense * (dirX * end.dirY - dirY * end.dirX) >= 0;
}

/** The distance from a spot to a feature, from whichever side. */
export function distanceTo(feature: Feature, spot: Spot): number {
  const { site, start, end } = feature;
  if (site instanceof SideSite) {
    const x = gapX(start, spot);
    const y = gapY(start, spot);
    if (x * site.normalY - y * site.normalX <= 0) return norm(x, y);
    return site.along(end, spot) >= 0 ? norm(gapX(end, spot), gapY(end, spot)) : Math.abs(site.heightOf(spot));
  }
  if (site.radius === 0) return site.heightOf(spot);
  // A ball that fills a round hole exactly is not empty, though no point of the circle is inside it.
  if (site.radius > 0 && site.heightOf(spot) < -0.999 * site.radius) return 0;
  const foot = footOn(feature, spot);
  return norm(gapX(foot, spot), gapY(foot, spot));
}

/** The point of a feature that is nearest to a spot, with that normal of the feature which points most nearly at it. */
export function footOn(feature: Feature, spot: Spot): Spot {
  const { site, start, end } = feature;
  const above = site.above(spot);
  if (site instanceof SideSite) {
    return site.along(start, spot) <= 0 ? start : site.along(end, spot) >= 0 ? end : above.raised(-above.h);
  }
  if (sweeps(feature, above.dirX, above.dirY)) return site.footFacing(above.dirX, above.dirY);
  const offStart = norm(above.dirX - start.dirX, above.dirY - start.dirY);
  return offStart < norm(above.dirX - end.dirX, above.dirY - end.dirY) ? start : end;
}

/** How far a ball is from resting on the front of a feature, relative to its radius. */
export function misfit(feature: Feature, ball: Spot): number {
  const foot = footOn(feature, ball);
  // Where a round hole is tangent to a slit, it lies behind the slit and loses the tie.
  const handicap = feature.site instanceof RoundSite && feature.site.radius > 0 ? 1e-10 : 0;
  return handicap + norm(gapX(foot, ball) / ball.h - foot.dirX, gapY(foot, ball) / ball.h - foot.dirY);
}
