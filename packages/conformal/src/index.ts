export { hyperbolic } from "./metric/hyperbolic.js";
