export { type BoundaryChain, BoundaryIndex } from "./boundary-index.js";
