import type { Point } from "@hypath/geometry";
import { samePoint } from "@hypath/geometry/internal";
import type { Cover } from "../cover/cover.js";
import { abs, subtract } from "../numeric/complex.js";
import { type PolygonPoint, polygonLift } from "./polygon-lift.js";
import { PolygonMap } from "./polygon-map.js";

/** The centre and the corners are read off `map`, so that a bundle with only the metric leaves their code out. */
export interface PolygonCover extends Cover<PolygonPoint> {
  readonly map: PolygonMap;
}

export function isPolygonCover(cover: Cover): cover is PolygonCover {
  return cover.method === "schwarz-christoffel";
}

/** The Schwarz–Christoffel map onto a polygon whose vertices go counterclockwise. */
export function polygonCover(vertices: readonly Point[]): PolygonCover {
  const map = new PolygonMap(vertices);
  // Balls and fields measure from one point to many, so it is always one of the last two.
  let recent: PolygonPoint[] = [];
  return {
    method: "schwarz-christoffel",
    simplyConnected: true,
    accuracy: map.parameters.accuracy,
    map,
    density: (point) => map.density(point),
    locate(point) {
      const isHere = (known?: PolygonPoint): boolean => known !== undefined && samePoint(known.point, point);
      const [latest, earlier] = recent;
      if (!isHere(latest)) recent = [isHere(earlier) ? earlier : locate(map, point), latest];
      return recent[0];
    },
    lift: (from, to, tolerance) => polygonLift(map, [from, to], tolerance),
  };
}

function locate(map: PolygonMap, [x, y]: Point): PolygonPoint {
  const { chart, z, at } = map.preimage([x, y]);
  const room = Math.min(at.patch.room(z), 1);
  const spoke = abs(subtract(at.value, [0, at.patch.vertexHeight]));
  const blur = (map.parameters.accuracy * spoke) / (abs(at.rate) * room);
  return { point: [x, y], chart, z, patch: at.patch, anchored: chart.frame.leave(z), room, blur };
}
