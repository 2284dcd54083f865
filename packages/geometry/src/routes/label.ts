import type { Point } from "../point.js";
import { type RouteGraph, routeAlong } from "./route-graph.js";

/** The graph's best path from the start to a node within one homotopy class. */
export interface Label {
  readonly node: number;
  /** Names the class; see `Windings`. */
  readonly key: number;
  readonly cost: number;
  /** How much of the cost was spent off the graph's best path. */
  readonly detour: number;
  readonly parent: Label | undefined;
}

export function routeOf(graph: RouteGraph, label: Label): Point[] {
  const path: number[] = [];
  for (let at: Label | undefined = label; at; at = at.parent) path.push(at.node);
  return routeAlong(graph, path.reverse());
}

/** The last label that two paths share. */
export function commonAncestor(first: Label, second: Label): Label {
  let [a, b] = [first, second];
  while (a !== b) {
    if (a.cost > b.cost) a = a.parent as Label;
    else b = b.parent as Label;
  }
  return a;
}
