export { bifurcations } from "./bifurcations.js";
export {
  type CompareOptions,
  type Comparison,
  compare,
  type PointPairMetric,
  type SupremumMetric,
} from "./comparison/compare.js";
export type { BuiltinDomain, BuiltinEntry, BuiltinParameter } from "./domain/builtin-lookup.js";
export { builtinDomain, builtinDomains } from "./domain/builtins.js";
export { createDomain, type Domain } from "./domain/domain.js";
export type { DomainLike } from "./domain/domain-like.js";
export { limits } from "./domain/limits.js";
export type { ArcRing, Disk, DomainSpec, Outer, Ring } from "./domain/spec.js";
export { HypathError, InputError, type InputErrorCode, SolveError, type SolveErrorCode } from "./errors.js";
export {
  type AllGeodesicsOptions,
  allGeodesics,
  distance,
  type GeodesicOptions,
  type Geodesics,
  geodesic,
  type PathOptions,
} from "./geodesic.js";
export { gridBifurcations } from "./grid/grid-bifurcations.js";
export type { GridOptions } from "./grid/grid-curve.js";
export { type MedialAxisOptions, type MedialEdge, medialAxis } from "./medial/medial-axis.js";
export type { Chart, Curve, Height, Metric, Solution, SolveRequest, Tensor, Weight } from "./metric.js";
export { jDistance } from "./metrics/distance-ratio.js";
export { euclidean } from "./metrics/euclidean.js";
export { ferrand, kulkarniPinkall } from "./metrics/mobius-metrics.js";
export { quasihyperbolic } from "./metrics/quasihyperbolic.js";
export { riemannian } from "./metrics/riemannian.js";
export { surface } from "./metrics/surface.js";
export { weighted } from "./metrics/weighted.js";
export type { MetricOptions } from "./options.js";
export type { Box, Point } from "./point.js";
export type { Bounds, Geodesic, Method, Piece, Site } from "./result.js";
export { type Ball, balls } from "./toolkit/ball/balls.js";
export { distanceMatrix } from "./toolkit/distance-matrix.js";
export { distanceField, type Field, type FieldOptions } from "./toolkit/field/distance-field.js";
export { type GromovDelta, gromovDelta } from "./toolkit/gromov-delta.js";
export { type GeodesicPolygon, geodesicPolygon } from "./toolkit/polygon/geodesic-polygon.js";
export { type InscribedRadius, inscribedRadius } from "./toolkit/polygon/inscribed-radius.js";
export type { Thinness } from "./toolkit/polygon/thinness.js";
export { type CenterlineOptions, centerline } from "./travel/centerline.js";
export { nearestInside } from "./travel/nearest-inside.js";
export { type Waypoint, type WaypointOptions, waypoints } from "./travel/waypoints.js";
export type { WeightOptions } from "./weights/weight-options.js";
