import type { Point } from "../point.js";
import { separation } from "../point.js";
import { allowance, pathThrough, type RouteGraph, routeAlong } from "./route-graph.js";

const MOST_VALLEYS = 24;
/** Paths that keep within this many sizes of each other lie in one valley. */
const VALLEY_WIDTH = 1;
/** The least share of a detour that must be a best path both from the start and to the end. */
const LEAST_PLATEAU = 0.1;

/**
 * A caller's weight can have several locally shortest paths in one homotopy class, as on the two sides of a hill. In
 * the graph each shows as a plateau: a stretch that the trees of best paths from both ends share. Returns a route
 * along each plateau that is apart from the routes that are `known`, and from the others, the cheapest first.
 */
export function valleyRoutes(graph: RouteGraph, known: readonly (readonly Point[])[]): Point[][] {
  const { nodes, end } = graph;
  const total = (node: number): number => nodes[node].fromStart + nodes[node].toEnd;
  const routes: Point[][] = [];
  const covered = known.flat();
  for (const plateau of plateaus(graph).sort((a, b) => total(a[0]) - total(b[0]))) {
    const [first, last] = [nodes[plateau[0]], nodes[plateau[plateau.length - 1]]];
    if (last.fromStart - first.fromStart < LEAST_PLATEAU * first.detourAfter) continue;
    if (total(plateau[0]) - nodes[end].fromStart > allowance(graph, plateau[0], 2 * first.detourAfter)) continue;
    const isApart = (node: number): boolean =>
      covered.every((point) => separation(point, nodes[node].point) > VALLEY_WIDTH * nodes[node].size);
    if (!plateau.some(isApart)) continue;
    const route = routeAlong(graph, pathThrough(graph, plateau[0]));
    for (const point of route) covered.push(point);
    if (routes.push(route) === MOST_VALLEYS) break;
  }
  return routes;
}

function plateaus({ nodes }: RouteGraph): number[][] {
  const isShared = (node: number): boolean => nodes[nodes[node]?.successor]?.parent === node;
  const found: number[][] = [];
  for (let node = 0; node < nodes.length; node++) {
    const { parent } = nodes[node];
    if (!isShared(node) || nodes[parent]?.successor === node) continue;
    const plateau = [node];
    for (let at = node; isShared(at); at = nodes[at].successor) plateau.push(nodes[at].successor);
    found.push(plateau);
  }
  return found;
}
