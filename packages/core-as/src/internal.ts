export { type BoundaryChain, BoundaryIndex } from "./boundary-index.js";
export type { Lattice, LatticeFailure, LatticePath, LatticeQuery } from "./lattice/lattice-query.js";
export { latticeStorage, MAX_STORED_POINTS } from "./lattice/lattice-storage.js";
export { searchLattice } from "./lattice/search-lattice.js";
export { ProductSeries } from "./product-series.js";
export { searchRoutes, type Tube, type TubeNode } from "./route-search.js";
export { RouteWalls } from "./route-walls.js";
export { type Measurement, SAMPLE_FIELDS, type Shortening, withShortening } from "./shortening.js";
