export type {
  BallsLayer,
  BifurcationsLayer,
  DrawnGeodesic,
  FieldLayer,
  Figure,
  FigureOptions,
  GeodesicsLayer,
  Layer,
  LinesLayer,
  MedialAxisLayer,
  MetricName,
  PointsLayer,
  PolygonLayer,
} from "./figure/model.js";
export { toCsv } from "./formats/csv.js";
export { toGeoJson } from "./formats/geojson.js";
export { toSvg } from "./formats/svg.js";
export { type TikzOptions, toTikz } from "./formats/tikz.js";
