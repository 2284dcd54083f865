import { hyperbolic } from "@hypath/conformal";
import { createDomain, distance } from "@hypath/geometry";

const square = createDomain({
  outer: [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ],
});
const rho: number = distance(square, [0.1, 0.5], [0.9, 0.5], { metric: hyperbolic });
if (!(Math.abs(rho - 4.029227677245) < 1e-7)) throw new Error(`the distance is ${rho}`);
