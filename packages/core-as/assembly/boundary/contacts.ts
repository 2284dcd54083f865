// Finds the pairs of sites that cross, touch or come within rounding of each other, by walking the tree against itself.
import { cross, norm } from "./accurate";
import { Child, CIRCLE, childOf, LEAF, nodeOf, Site, siteOf } from "./image";
import { clears } from "./site";

/** Gaps up to this share of the coordinates are reported. The caller decides which of them are contacts. */
const SLACK: f64 = 8 * f64.EPSILON;

let image: usize = 0;
let list: usize = 0;
let room = 0;
let found = 0;

function magnitude(site: Site): f64 {
  return max(max(abs(site.ax), abs(site.ay)), max(abs(site.bx), abs(site.by))) + site.length;
}

/** True if the second of two consecutive sides runs back along the first. */
function foldsBack(first: Site, second: Site): bool {
  const dot = (first.bx - first.ax) * (second.bx - second.ax) + (first.by - first.ay) * (second.by - second.ay);
  return dot < 0 && cross(first.ax, first.ay, first.bx, first.by, second.bx, second.by) === 0;
}

function mayTouch(s: Site, t: Site): bool {
  if (s.cornerB === t.cornerA) return foldsBack(s, t);
  if (t.cornerB === s.cornerA) return foldsBack(t, s);
  const slack = SLACK * max(magnitude(s), magnitude(t));
  if (t.kind !== CIRCLE) return !clears(s, t, slack);
  if (s.kind !== CIRCLE) return !clears(t, s, slack);
  const apart = norm(s.ax - t.ax, s.ay - t.ay);
  return apart <= s.length + t.length + slack && apart >= abs(s.length - t.length) - slack;
}

function scan(a: Child, b: Child): void {
  for (let i = a.firstSite; i < a.endSite; i++) {
    for (let j = a === b ? i + 1 : b.firstSite; j < b.endSite && found < room; j++) {
      if (!mayTouch(siteOf(image, i), siteOf(image, j))) continue;
      store<i32>(list + (found << 3), siteOf(image, i).cornerA);
      store<i32>(list + (found++ << 3), siteOf(image, j).cornerA, 4);
    }
  }
}

/** True if one of the first box's two axes separates the boxes. */
function separates(a: Child, b: Child): bool {
  const dx = b.centerX - a.centerX;
  const dy = b.centerY - a.centerY;
  const cosine = abs(a.axisX * b.axisX + a.axisY * b.axisY);
  const sine = abs(a.axisX * b.axisY - a.axisY * b.axisX);
  return (
    abs(dx * a.axisX + dy * a.axisY) > a.halfLength + b.halfLength * cosine + b.halfWidth * sine ||
    abs(dy * a.axisX - dx * a.axisY) > a.halfWidth + b.halfLength * sine + b.halfWidth * cosine
  );
}

function searchBetween(a: Child, b: Child): void {
  if (found === room || separates(a, b) || separates(b, a)) return;
  if (a.node === LEAF && b.node === LEAF) {
    scan(a, b);
    return;
  }
  const opensA = b.node === LEAF || (a.node !== LEAF && a.halfLength * a.halfWidth > b.halfLength * b.halfWidth);
  const node = nodeOf(image, opensA ? a.node : b.node);
  searchBetween(childOf(node, 0), opensA ? b : a);
  searchBetween(childOf(node, 1), opensA ? b : a);
}

function searchWithin(node: usize): void {
  for (let which = 0; which < 2; which++) {
    const child = childOf(node, which);
    if (child.node === LEAF) scan(child, child);
    else searchWithin(nodeOf(image, child.node));
  }
  searchBetween(childOf(node, 0), childOf(node, 1));
}

/** Writes up to `capacity` pairs of i32 to `out`, each site as the number of its first corner, and counts them. */
export function nearPairs(source: usize, out: usize, capacity: i32): i32 {
  image = source;
  list = out;
  room = capacity;
  found = 0;
  searchWithin(nodeOf(image, 0));
  return found;
}
