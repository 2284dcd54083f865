import type { Experiment } from "./experiment.js";
import { asterisks } from "./experiments/asterisks.js";
import { disk } from "./experiments/disk.js";
import { hole } from "./experiments/hole.js";
import { kythe } from "./experiments/kythe.js";
import { nonConvex } from "./experiments/non-convex.js";
import { puncturedChain } from "./experiments/punctured-chain.js";
import { quadrilateral } from "./experiments/quadrilateral.js";
import { rectangle } from "./experiments/rectangle.js";
import { sector } from "./experiments/sector.js";
import { stencils } from "./experiments/stencils.js";

/** In the order of the paper. */
export const EXPERIMENTS: readonly Experiment[] = [
  stencils,
  disk,
  quadrilateral,
  kythe,
  puncturedChain,
  sector,
  nonConvex,
  rectangle,
  asterisks,
  hole,
];
