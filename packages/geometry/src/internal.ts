export { boxHolds, boxOf, boxSize, joinBoxes } from "./domain/box.js";
export { builtinUsage, findBuiltin, makeBuiltin } from "./domain/builtin-lookup.js";
export { requireConnected, requireInside } from "./domain/checks.js";
export { requirePoint } from "./domain/domain.js";
export { cross, depthInCircle, signedArea, signedDistance } from "./domain/predicates.js";
export type { Region, Step, Walk } from "./domain/region.js";
export { regionOf, regionsOf } from "./domain/regions.js";
export { sectorDirection } from "./domain/unbounded.js";
export { formatPoint } from "./point.js";
