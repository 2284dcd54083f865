import { norm } from "./accurate";
import { boxesNearSegment } from "./boxes";
import { childOf, headerOf, LEAF, nodeOf, POINT, SIDE, Site, siteOf } from "./image";
import { clears } from "./site";

const segment = changetype<Site>(memory.data(64, 16));

function allClear(image: usize, first: i32, end: i32, margin: f64): bool {
  for (let index = first; index < end; index++) {
    if (!clears(siteOf(image, index), segment, margin)) return false;
  }
  return true;
}

function descend(image: usize, index: i32, margin: f64): bool {
  const node = nodeOf(image, index);
  const near = boxesNearSegment(node, segment, margin);
  for (let which = 0; which < 2; which++) {
    if (!(near & (1 << which))) continue;
    const child = childOf(node, which);
    if (child.node === LEAF) {
      if (!allClear(image, child.firstSite, child.endSite, margin)) return false;
    } else if (!descend(image, child.node, margin)) return false;
  }
  return true;
}

/** True if the segment from a to b is further than the margin from every site. The margin may be 0. */
export function segmentClear(image: usize, ax: f64, ay: f64, bx: f64, by: f64, margin: f64): bool {
  segment.ax = ax;
  segment.ay = ay;
  segment.bx = bx;
  segment.by = by;
  segment.length = norm(bx - ax, by - ay);
  segment.kind = <i16>(segment.length > 0 ? SIDE : POINT);
  return allClear(image, 0, headerOf(image).unboundedCount, margin) && descend(image, 0, margin);
}
