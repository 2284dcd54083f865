export { createDomain, type Domain } from "./domain/domain.js";
export { limits } from "./domain/limits.js";
export type { Disk, DomainSpec, Outer, Ring } from "./domain/spec.js";
export { HypathError, InputError, type InputErrorCode, SolveError, type SolveErrorCode } from "./errors.js";
export { gridBifurcations } from "./grid/grid-bifurcations.js";
export { jDistance } from "./metrics/distance-ratio.js";
export type { Chart, Curve, Metric, Solution, SolveRequest, Weight } from "./metrics/metric.js";
export type { Box, Point } from "./point.js";
export type { Bounds, Geodesic, Method, Piece, Site } from "./result.js";
