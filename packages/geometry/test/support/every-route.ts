// A brute force that knows nothing of portals. A shortest path goes round the obstacles as some way along the medial
// axis does that meets no point twice, so trying all of those finds it.
import { createDomain, geodesic, medialAxis } from "@hypath/geometry";
import { regionOf } from "../../src/domain/regions.js";
import { diagramOf } from "../../src/medial/diagram-of.js";
import { randomDomain, randomPointIn } from "./random-domains.js";

/** Where the ray from the nearest boundary point through a point first meets a segment. */
function overhead(domain, point, segments) {
  const foot = domain.nearestBoundaryPoint(point);
  const up = [point[0] - foot[0], point[1] - foot[1]];
  let best = { rise: Infinity };
  for (const segment of segments) {
    const [a, b] = segment;
    const [sideA, sideB] = segment.map((end) => up[0] * (end[1] - foot[1]) - up[1] * (end[0] - foot[0]));
    const share = sideA / (sideA - sideB);
    const at = [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
    const rise = up[0] * (at[0] - foot[0]) + up[1] * (at[1] - foot[1]);
    // An edge on the other side of a slit may end at the foot.
    const isAbove = rise > (up[0] ** 2 + up[1] ** 2) / 2;
    if (share >= 0 && share <= 1 && isAbove && rise < best.rise) best = { rise, at, segment };
  }
  return best;
}

function axisGraph(domain, ends, margin) {
  const segments = new Set(medialAxis(domain).flatMap(({ path }) => path.slice(1).map((point, i) => [path[i], point])));
  const tops = ends.map((end) => {
    const { at, segment } = overhead(domain, end, segments);
    segments.delete(segment);
    segments.add([segment[0], at]).add([at, segment[1]]);
    return at;
  });
  const nodes = new Map();
  const nodeAt = (point) => nodes.get(`${point}`) ?? nodes.set(`${point}`, { point, next: new Set() }).get(`${point}`);
  for (const [a, b] of segments) {
    // Edges may end at one point of the boundary, but no way leads through that.
    if (nodeAt(a) === nodeAt(b) || [a, b].some((point) => domain.clearance(point) < margin + 1e-12)) continue;
    nodeAt(a).next.add(nodeAt(b));
    nodeAt(b).next.add(nodeAt(a));
  }
  const [start, end] = tops.map(nodeAt);
  for (let node of nodes.values()) {
    while (node.next.size === 1 && node !== start && node !== end) {
      const [parent] = node.next;
      node.next.clear();
      parent.next.delete(node);
      node = parent;
    }
  }
  return { start, end };
}

/** A polyline for each route that a shortest path may take. */
export function everyRoute(domain, from, to, margin = 0) {
  const { start, end } = axisGraph(domain, [from, to], margin);
  const routes = [];
  const way = new Set();
  const goOn = (node) => {
    way.add(node);
    if (node === end) routes.push([from, ...Array.from(way, ({ point }) => point), to]);
    else for (const next of node.next) if (!way.has(next)) goOn(next);
    way.delete(node);
  };
  goOn(start);
  return routes;
}

/**
 * One random query among up to 8 obstacles, after two others. Gives its result, the least length over all routes, and
 * for each route its length and the search's lower bound.
 */
export function againstEveryRoute(random) {
  const spec = randomDomain(random, { holes: 3, slits: 2, punctures: 3 });
  const [domain, fresh] = [createDomain(spec), createDomain(spec)];
  const [from, to, other] = [1e-3, 1e-3, 0.01].map((margin) => randomPointIn(domain, random, margin));
  geodesic(domain, to, other);
  geodesic(domain, from, other);
  const result = geodesic(domain, from, to, { tolerance: 1e-12 });
  const [searched, unsearched] = [domain, fresh].map((each) => diagramOf(regionOf(each, from)));
  const routes = everyRoute(domain, from, to).map((route) => {
    const { length, error } = unsearched.chainAlong(route).chain;
    return { length, error, bound: searched.chainAlong(route).searchBound };
  });
  return { result, routes, shortest: routes.reduce((a, b) => (b.length < a.length ? b : a)) };
}
