import type { FreeSpace } from "../margin/free-space.js";
import { type Point, separation } from "../point.js";
import { pathThrough, type RouteGraph, routeAlong, routeGraph, slackAt } from "./route-graph.js";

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
    if (total(plateau[0]) - nodes[end].fromStart > slackAt(graph, plateau[0], 2 * first.detourAfter)) continue;
    const isApart = (node: number): boolean =>
      covered.every((point) => separation(point, nodes[node].point) > VALLEY_WIDTH * nodes[node].size);
    if (!plateau.some(isApart)) continue;
    const route = routeAlong(graph, pathThrough(graph, plateau[0]));
    for (const point of route) covered.push(point);
    if (routes.push(route) === MOST_VALLEYS) break;
  }
  return routes;
}

/**
 * The gain from a thin valley or a small hollow may be less than the graph's error. Returns a route through each one
 * that the graph's best path leaves out, and one that keeps off those that it uses.
 */
export function floorRoutes(space: FreeSpace, graph: RouteGraph): Point[][] {
  const { nodes, end, from, to, weight } = graph;
  const total = (node: number): number => nodes[node].fromStart + nodes[node].toEnd;
  const unvisited = new Set(
    [...nodes.keys()].filter((node) => nodes[node].onFloor).sort((a, b) => total(a) - total(b)),
  );
  const visit = (first: number): void => {
    const valley = unvisited.delete(first) ? [first] : [];
    for (const node of valley) {
      for (const other of unvisited) {
        const isNext = separation(nodes[node].point, nodes[other].point) < nodes[node].size;
        if (isNext && unvisited.delete(other)) valley.push(other);
      }
    }
  };
  const routes: Point[][] = [];
  const used = pathThrough(graph, end).filter((node) => nodes[node].onFloor);
  if (used.length > 0) {
    const plain = routeGraph(space, from, to, weight, false);
    const excess = plain.nodes[plain.end].fromStart - nodes[end].fromStart;
    if (excess <= slackAt(graph, end, Infinity)) routes.push(routeAlong(plain, pathThrough(plain, plain.end)));
  }
  used.forEach(visit);
  for (const node of unvisited) {
    if (routes.push(routeAlong(graph, pathThrough(graph, node))) === MOST_VALLEYS) break;
    visit(node);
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
