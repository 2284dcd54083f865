export { type BoundaryChain, BoundaryIndex } from "./boundary-index.js";
export type { Lattice, LatticeFailure, LatticePath, LatticeQuery } from "./lattice/lattice-query.js";
export { latticeStorage, MAX_STORED_POINTS } from "./lattice/lattice-storage.js";
export { searchLattice } from "./lattice/search-lattice.js";
