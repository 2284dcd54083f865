import type { Point } from "@hypath/geometry";
import { rounded } from "../numeric/double-double.js";
import type { Wide } from "../numeric/wide.js";
import type { PolygonPoint } from "./polygon-lift.js";
import type { PolygonMap } from "./polygon-map.js";

/** A corner of the domain, and its place on the real axis. */
export interface Corner {
  readonly vertex: Point;
  readonly angle: number;
  readonly place: Wide;
  /** From this place to that of the next corner. */
  readonly gap: Wide;
}

/** The corners in counterclockwise order, measured from the origin of a located point. */
export function cornersFrom({ outline, parameters: { prevertices } }: PolygonMap, origin: PolygonPoint): Corner[] {
  const nodes = outline.nodes.map((_, node) => node).filter((node) => outline.isVertex(node));
  return nodes.map((node, i) => ({
    vertex: rounded(outline.nodes[node].position),
    angle: Math.PI * outline.opening(node, node),
    place: prevertices.offset(origin.anchored.node, node),
    gap: prevertices.offset(node, nodes[(i + 1) % nodes.length]),
  }));
}
