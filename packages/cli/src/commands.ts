import type { Command } from "./arguments/command.js";

/** In the order of the help. Each is loaded only when it is asked for. */
export const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  geodesic: () => import("./commands/geodesic.js"),
  bifurcation: () => import("./commands/bifurcation.js"),
  "medial-axis": () => import("./commands/medial-axis.js"),
  compare: () => import("./commands/compare.js"),
  distances: () => import("./commands/distances.js"),
  ball: () => import("./commands/ball.js"),
  field: () => import("./commands/field.js"),
  polygon: () => import("./commands/polygon.js"),
  map: () => import("./commands/map.js"),
  modulus: () => import("./commands/modulus.js"),
  capacity: () => import("./commands/capacity.js"),
  "harmonic-measure": () => import("./commands/harmonic-measure.js"),
  "closed-geodesic": () => import("./commands/closed-geodesic.js"),
  reproduce: () => import("./reproduce/command.js"),
  view: () => import("./commands/view.js"),
  domains: () => import("./commands/domains.js"),
};
