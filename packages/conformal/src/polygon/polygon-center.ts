import type { Point } from "@hypath/geometry";
import { abs, add, cross, scale } from "../numeric/complex.js";
import { rounded } from "../numeric/double-double.js";
import type { PolygonMap } from "./polygon-map.js";

/** A point at this share of the greatest conformal radius seen is still well inside. */
const WELL_INSIDE = 0.5;

/** The centroid of the polygon if that is well inside it, and else the centroid of its roundest large triangle. */
export function polygonCenter(map: PolygonMap): Point {
  const { outline } = map;
  const origin = rounded(outline.nodes[0].position);
  let [moment, area] = [[0, 0] as Point, 0];
  let [roundest, greatestRadius] = [origin, 0];
  for (const { low, high, children } of outline.chords) {
    if (!children) continue;
    const [a, b] = [outline.vector(low, children[0].high), outline.vector(low, high)];
    const centroid = add(outline.vector(0, low), scale(add(a, b), 1 / 3));
    [moment, area] = [add(moment, scale(centroid, cross(a, b))), area + cross(a, b)];
    const radius = cross(a, b) / (abs(a) + abs(b) + abs(outline.vector(children[0].high, high)));
    if (radius > greatestRadius) [roundest, greatestRadius] = [add(origin, centroid), radius];
  }
  const centroid = add(origin, scale(moment, 1 / area));
  return map.contains(centroid) && map.density(roundest) > WELL_INSIDE * map.density(centroid) ? centroid : roundest;
}
