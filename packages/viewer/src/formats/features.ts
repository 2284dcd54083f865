import type { Point } from "@hypath/geometry";
import { piecePaths } from "../figure/curves.js";
import type { Line } from "../figure/marks.js";
import type { DrawnGeodesic, FieldLayer, Layer } from "../figure/model.js";
import { unknownLayer } from "../figure/window.js";

/** One item of a layer, in the plane's own coordinates and at full precision. */
export interface Feature {
  readonly kind: string;
  readonly shape: "point" | "line" | "area";
  /** An area's outer ring comes first. */
  readonly parts: readonly Line[];
  readonly label?: string;
  /** The first of these is the feature's value in a table. */
  readonly properties: Record<string, number | string | null | undefined>;
}

export function featuresOf(layer: Exclude<Layer, FieldLayer>): Feature[] {
  const { label } = layer;
  const point = (kind: string, at: Point): Feature => ({ kind, shape: "point", parts: [[at]], label, properties: {} });
  const line = (kind: string, path: Line, properties: Feature["properties"] = {}): Feature => ({
    kind,
    shape: "line",
    parts: [path],
    label,
    properties,
  });
  const curve = (kind: string, { path, distance, error, method }: DrawnGeodesic): Feature =>
    line(kind, path, { distance, error, method });
  switch (layer.type) {
    case "geodesics":
      return layer.geodesics.flatMap((geodesic) => [
        curve("geodesic", geodesic),
        ...(layer.pieces ? piecePaths(geodesic) : []).map(({ piece, line: path }) =>
          line("piece", path, { length: piece.length, curve: piece.kind }),
        ),
      ]);
    case "points":
      return layer.points.map(({ at, label: own }) => ({ ...point("point", at), label: own ?? label }));
    case "bifurcations":
      return layer.points.map((at) => point("bifurcation", at));
    case "medial-axis":
      return layer.edges.map(({ path, kind, clearance }) =>
        line("medial-edge", path, { clearance: clearance?.least, curve: kind }),
      );
    case "balls":
      return layer.balls.map(({ radius, rings }) => ({
        kind: "ball",
        shape: "area",
        parts: rings,
        label,
        properties: { radius },
      }));
    case "lines":
      return layer.lines.map((path) => line("line", path));
    case "polygon": {
      const { sides, thinness } = layer.polygon;
      const ends = thinness ? [thinness.at, thinness.nearest] : [];
      return [
        ...sides.map((side) => curve("side", side)),
        ...ends.map((at) => ({ ...point("thinness", at), properties: { delta: thinness?.delta } })),
      ];
    }
    default:
      throw unknownLayer(layer);
  }
}
