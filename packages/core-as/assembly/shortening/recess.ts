// A wall can fall back between two vertices, as at a doorway, and be in line again at the second. The polyline is then
// straight and at rest, while the geodesic bends towards the opening.
import { moveSpareTo, selectArc } from "./arc";
import { NO_SITE, SITES_KEPT, spare, Vertex } from "./chain";
import { awayX, awayY, siteDistance } from "./contact";

/** A site within this share of the clearance may be the nearest somewhere on the edge. */
const NEARLY_NEAREST: f64 = 1.1;

/** The nearest of a vertex's sites on one side of an edge: 1 for the left, and −1 for the right. */
function siteBeside(edge: Vertex, at: Vertex, side: f64): i32 {
  let nearest = NO_SITE;
  let least = NEARLY_NEAREST * at.clearance;
  for (let slot = 0; slot < SITES_KEPT && at.site(slot) !== NO_SITE; slot++) {
    const distance = siteDistance(at.site(slot), at);
    if (distance >= least || side * (awayX * edge.edgeY - awayY * edge.edgeX) <= 0) continue;
    least = distance;
    nearest = at.site(slot);
  }
  return nearest;
}

/** How far the wall on one side is behind its chord, where the site of one end takes over from that of the other. */
function depthBeside(edge: Vertex, side: f64): f64 {
  const end = edge.next;
  const first = siteBeside(edge, edge, side);
  const second = siteBeside(edge, end, side);
  if (first === second || first === NO_SITE || second === NO_SITE) return 0;
  const atStart = siteDistance(first, edge);
  const atEnd = siteDistance(second, end);
  selectArc(edge, false);
  let depth: f64 = 0;
  let u: f64 = 0.5;
  for (let half: f64 = 0.25; half > 1e-3; half *= 0.5) {
    moveSpareTo(u);
    const fromFirst = siteDistance(first, spare);
    const fromSecond = siteDistance(second, spare);
    depth = max(depth, min(fromFirst, fromSecond) - atStart - u * (atEnd - atStart));
    u += fromFirst < fromSecond ? half : -half;
  }
  return depth;
}

/** How much further a wall gets from an edge than its ends suggest. */
export function recessDepth(edge: Vertex): f64 {
  return max(depthBeside(edge, 1), depthBeside(edge, -1));
}
