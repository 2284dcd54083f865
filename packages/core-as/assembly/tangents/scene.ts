// The obstacles as the search sees them. Each site is thickened by the margin and by a *slack* of some units in the
// last place of its coordinates. Paths are laid at the whole slack and tested at half of it, so rounding can neither
// block a path that grazes a site, nor let one through a point where two sites meet.
import { List } from "../arena/list";
import { Pool } from "../arena/pool";
import { norm } from "../boundary/accurate";
import { curvatureOf, sagittaOf } from "../boundary/arc";
import { boxesNearSegment } from "../boundary/boxes";
import { ARC, CIRCLE, childOf, headerOf, LEAF, LINE, nodeOf, POINT, RAY, SIDE, Site, siteOf } from "../boundary/image";
import { clears } from "../boundary/site";
import { Bend } from "./bend";

export const SLACK: f64 = 32 * f64.EPSILON;
/** For a site at the origin. */
const LEAST_SLACK: f64 = 1e-100;
/** Below this bulge, an arc's circle is rounded by more than the arc leaves its chord. */
const FLAT: f64 = 6e-8;
/** The share of the slack that a path must keep. */
export const LENIENT: f64 = 0.5;
/** And the share that puts a point outside every bend. */
export const ROOMY: f64 = 3;
/** In `Scene.bends`, where 0 stands for a site that has not been met. */
export const NO_BENDS: usize = 1;

@unmanaged
export class Scene {
  image: usize;
  /** Holds what is found out about the scene, from query to query. */
  pool: Pool;
  /** For each site, its first bend. */
  bends: List<usize>;
  /** Scratch. */
  segment: Site;
  /** A path bends at a puncture only if there is a margin, or a route to keep to. */
  hasPunctures: bool;
  margin: f64;
  /** No site has less slack than one with coordinates of this size. */
  leastSize: f64;
  /** No bend is further than this from its site. */
  reach: f64;

  knownBendsOf(index: i32): Bend | null {
    return this.bends.at(index) > NO_BENDS ? changetype<Bend>(this.bends.at(index)) : null;
  }
}

/** True for an arc that bulges into the domain, and enough for its circle to be of use. */
export function isConvexArc(site: Site): bool {
  return site.kind === ARC && site.bulge * site.gain < -FLAT;
}

export function slackOf(scene: Scene, site: Site): f64 {
  let size = max(abs(site.ax), abs(site.ay));
  if (site.kind !== RAY && site.kind !== LINE) size = max(size, max(abs(site.bx), abs(site.by)));
  if (site.kind === CIRCLE) size += site.length;
  else if (isConvexArc(site)) size += 2 / abs(curvatureOf(site));
  else if (site.kind === ARC) size += site.bulge * site.gain < 0 ? (4 * sagittaOf(site)) / SLACK : site.length;
  return SLACK * (max(size, scene.leastSize) + scene.margin) + LEAST_SLACK;
}

export function isIgnored(scene: Scene, site: Site): bool {
  return site.kind === POINT && !scene.hasPunctures;
}

function obstacleAmong(scene: Scene, first: i32, end: i32, share: f64): Site | null {
  for (let index = first; index < end; index++) {
    const site = siteOf(scene.image, index);
    if (!isIgnored(scene, site) && !clears(site, scene.segment, scene.margin + share * slackOf(scene, site)))
      return site;
  }
  return null;
}

function obstacleUnder(scene: Scene, index: i32, share: f64): Site | null {
  const node = nodeOf(scene.image, index);
  const near = boxesNearSegment(node, scene.segment, scene.reach);
  for (let which = 0; which < 2; which++) {
    if (!(near & (1 << which))) continue;
    const child = childOf(node, which);
    const found =
      child.node === LEAF
        ? obstacleAmong(scene, child.firstSite, child.endSite, share)
        : obstacleUnder(scene, child.node, share);
    if (found) return found;
  }
  return null;
}

/** A site from which a segment does not keep the margin and a share of the slack. */
export function obstacleTo(scene: Scene, ax: f64, ay: f64, bx: f64, by: f64, share: f64): Site | null {
  const segment = scene.segment;
  segment.ax = ax;
  segment.ay = ay;
  segment.bx = bx;
  segment.by = by;
  segment.length = norm(bx - ax, by - ay);
  segment.kind = <i16>(segment.length > 0 ? SIDE : POINT);
  const unbounded = obstacleAmong(scene, 0, headerOf(scene.image).unboundedCount, share);
  return unbounded ? unbounded : obstacleUnder(scene, 0, share);
}
