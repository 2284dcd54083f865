import { type LatticePath, type LatticeQuery, searchLattice } from "@hypath/core-as/internal";
import { boundaryOf } from "../domain/boundary.js";
import { requireConnected } from "../domain/checks.js";
import type { Domain } from "../domain/domain.js";
import { requireJoined } from "../margin/closed-gaps.js";
import { requireClear } from "../margin/require-clear.js";
import type { Metric } from "../metric.js";
import { quasihyperbolic } from "../metrics/quasihyperbolic.js";
import { weighted } from "../metrics/weighted.js";
import { invalidOption } from "../options.js";
import { formatPoint, type Point, samePoint } from "../point.js";
import { gridFailure } from "./grid-failure.js";
import { type GridOptions, type GridSettings, gridSettings } from "./grid-options.js";
import { latticeFor } from "./lattice-for.js";

export type { GridOptions };

interface GridRequest {
  readonly metric: Metric;
  readonly margin: number;
  readonly grid: GridOptions;
}

/** The paper's Algorithm 1: a shortest path in a graph on a uniform grid. */
export function gridPath(domain: Domain, from: Point, to: Point, request: GridRequest): LatticePath {
  const { metric, margin, grid: options } = request;
  const ends = { from: requireClear(domain, from, "from", margin), to: requireClear(domain, to, "to", margin) };
  const settings = gridSettings(options, domain.box, metric);
  const lattice = latticeFor(settings);
  requireNearBox(ends.from, settings);
  requireNearBox(ends.to, settings);
  requireConnected(domain, ends.from, ends.to);
  requireJoined(domain, ends.from, ends.to, margin);
  const { endpoints, rule, onProgress } = settings;
  const weights = weightsOf(domain, request, rule);
  const query = {
    ...ends,
    ...weights,
    boundary: boundaryOf(domain).image,
    lattice,
    margin,
    endpoints,
    rule,
    onProgress,
  };
  const staysPut = endpoints === "insert" && samePoint(from, to);
  const outcome = staysPut ? { distance: 0, path: [ends.from], lengths: [0] } : searchLattice(query);
  if ("failure" in outcome) throw gridFailure(outcome, query, options.box !== undefined);
  onProgress?.(1);
  return outcome;
}

/** Snapping an end from afar would leave much of the way uncounted, and an inserted one would have no edge. */
function requireNearBox(end: Point, { box, h, m, endpoints }: GridSettings): void {
  const beyond = Math.max(box[0] - end[0], box[1] - end[1], end[0] - box[2], end[1] - box[3]);
  if (beyond <= (endpoints === "snap" ? h : Math.SQRT2 * m * h)) return;
  throw invalidOption("box", `${box.join(",")} leaves out the end point ${formatPoint(end)}. Make it larger.`);
}

/** The kernel has the quasihyperbolic density built in. Any other metric is called back. */
function weightsOf(
  domain: Domain,
  { metric, margin }: GridRequest,
  rule: GridSettings["rule"],
): Pick<LatticeQuery, "weight" | "metric"> {
  if (metric.tensor)
    throw invalidOption("grid", `does not apply to the ${metric.name} metric, whose lengths depend on the direction.`);
  const density = metric.density(domain, margin);
  if (density === quasihyperbolic.density(domain) && rule !== "distance") return {};
  // Going through `weighted` checks each value of the density.
  const weight = weighted(density).density(domain);
  return { weight, metric: rule === "min" ? undefined : metric.chart?.(domain, margin) };
}
