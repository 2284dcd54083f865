import type { Point } from "@hypath/geometry";
import type { Corner, Cover } from "../metric/cover.js";
import { abs, subtract } from "../numeric/complex.js";
import { rounded } from "../numeric/double-double.js";
import { polygonCenter } from "./polygon-center.js";
import { type PolygonPoint, polygonLift } from "./polygon-lift.js";
import { PolygonMap } from "./polygon-map.js";

/** The Schwarz–Christoffel map onto a polygon whose vertices go counterclockwise. */
export function polygonCover(vertices: readonly Point[]): Cover<PolygonPoint> {
  const map = new PolygonMap(vertices);
  const { accuracy } = map.parameters;
  return {
    method: "schwarz-christoffel",
    simplyConnected: true,
    accuracy,
    center: () => polygonCenter(map),
    density: (point) => map.density(point),
    locate(point) {
      const { chart, z, at } = map.preimage(point);
      const room = Math.min(at.patch.room(z), 1);
      const spoke = abs(subtract(at.value, [0, at.patch.vertexHeight]));
      const blur = (accuracy * spoke) / (abs(at.rate) * room);
      return { point, chart, z, patch: at.patch, anchored: chart.frame.leave(z), room, blur };
    },
    lift: (from, to, tolerance) => polygonLift(map, [from, to], tolerance),
    corners: (origin) => cornersFrom(map, origin.anchored.node),
  };
}

function cornersFrom({ outline, parameters: { prevertices } }: PolygonMap, origin: number): Corner[] {
  const nodes = outline.nodes.map((_, node) => node).filter((node) => outline.isVertex(node));
  return nodes.map((node, i) => ({
    vertex: rounded(outline.nodes[node].position),
    angle: Math.PI * outline.opening(node, node),
    place: prevertices.offset(origin, node),
    gap: prevertices.offset(node, nodes[(i + 1) % nodes.length]),
  }));
}
