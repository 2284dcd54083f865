import { cross, depthInCircle } from "./accurate";
import { windingOfBulge } from "./arc";
import { laneOf, squaredBoxDistances } from "./boxes";
import { ARC, CIRCLE, childOf, headerOf, LEAF, nodeOf, Site, siteOf } from "./image";
import { offsetFrom } from "./site";

/** The address of an i32 for each chain, or 0. Chains whose entry is `skippedGroup` are left out. */
let groups: usize = 0;
let skippedGroup = 0;

function counts(site: Site): bool {
  return site.gain !== 0 && !(groups && load<i32>(groups + (site.chain << 2)) === skippedGroup);
}

/** What the chord from the start of one site to the end of another adds, as the ray towards +x crosses it. */
function share(first: Site, last: Site, x: f64, y: f64): i32 {
  if (!counts(first)) return 0;
  if (first.kind === CIRCLE) return depthInCircle(first.ax, first.ay, first.length, x, y) > 0 ? first.gain : 0;
  const rises = first.ay <= y;
  if (rises === last.by <= y) return 0;
  const side = cross(first.ax, first.ay, last.bx, last.by, x, y);
  if (rises) return side > 0 ? first.gain : 0;
  return side < 0 ? -first.gain : 0;
}

/** Seen from outside its box, a run of sides winds as its chord does, and a whole ring not at all. */
function descend(image: usize, index: i32, x: f64, y: f64): i32 {
  const node = nodeOf(image, index);
  const squares = squaredBoxDistances(node, x, y);
  let sum = 0;
  for (let which = 0; which < 2; which++) {
    const child = childOf(node, which);
    if (laneOf(squares, which) > 0) {
      if (child.isRun) sum += share(siteOf(image, child.firstSite), siteOf(image, child.endSite - 1), x, y);
    } else if (child.node !== LEAF) {
      sum += descend(image, child.node, x, y);
    } else {
      for (let i = child.firstSite; i < child.endSite; i++) {
        const site = siteOf(image, i);
        sum += share(site, site, x, y);
        if (site.kind === ARC && counts(site)) sum += site.gain * windingOfBulge(site, x, y);
      }
    }
  }
  return sum;
}

/** The winding number of the rings and circles, without the chains whose i32 in the table `chainGroups` is `group`. */
export function windingWithout(image: usize, x: f64, y: f64, chainGroups: usize, group: i32): i32 {
  groups = chainGroups;
  skippedGroup = group;
  return descend(image, 0, x, y);
}

/** True if a point is within the outer boundary and in no hole. On the boundary itself, either answer may come. */
export function encloses(image: usize, x: f64, y: f64): bool {
  const header = headerOf(image);
  let innerSides = 0;
  for (let index = 0; index < header.unboundedCount; index++) {
    const site = siteOf(image, index);
    if (offsetFrom(site, x, y) * site.gain > 0) innerSides++;
  }
  return windingWithout(image, x, y, 0, 0) + <i32>(innerSides >= header.innerSidesNeeded) > 0;
}
