import { type Diagram, DiagramFault } from "@hypath/core-as/internal";
import { boxOf } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import type { Region } from "../domain/region.js";
import { regionOf } from "../domain/regions.js";
import { diagramOf } from "../medial/diagram-of.js";
import { plainDisk } from "../medial/plain-disk.js";
import type { Solution, SolveRequest } from "../metric.js";
import type { Point } from "../point.js";
import { ChainCurve } from "./chain-curve.js";
import { DiskCurve } from "./disk-curve.js";

/**
 * The geodesics as exact pieces, with bounds that hold for all routes. Undefined for a region with circles, other than
 * the plain disk, and for one whose details are lost in rounding.
 */
export function solveExactly(domain: Domain, from: Point, to: Point, request: SolveRequest): Solution | undefined {
  const region = regionOf(domain, from, boxOf([from, to]));
  const disk = plainDisk(region);
  if (disk) return { curves: [new DiskCurve(disk, from, to)], truncated: false };
  const { tolerance, limit } = request;
  return withDiagram(region, (diagram) => {
    // One tie more than the limit shows that there are more.
    const { chains, lower, isComplete } = diagram.shortestChains(from, to, tolerance, limit > 1 ? limit + 1 : 1);
    const curves = chains.sort((a, b) => a.length - b.length).map((chain) => new ChainCurve(chain, lower));
    return { curves: curves.slice(0, limit), truncated: !isComplete };
  });
}

/** The same for the one geodesic that goes round the obstacles as a polyline does. */
export function solveRouteExactly(
  domain: Domain,
  route: readonly Point[],
  request: SolveRequest,
): Solution | undefined {
  const region = regionOf(domain, route[0], boxOf(route));
  if (region.walks.length === 1) return solveExactly(domain, route[0], route[route.length - 1], request);
  return withDiagram(region, (diagram) => ({
    curves: [new ChainCurve(diagram.chainAlong(route).chain)],
    truncated: false,
  }));
}

function withDiagram(region: Region, solve: (diagram: Diagram) => Solution): Solution | undefined {
  if (region.walks.some((walk) => walk.some((step) => step.circle))) return undefined;
  try {
    return solve(diagramOf(region));
  } catch (error) {
    if (error instanceof DiagramFault) return undefined;
    throw error;
  }
}
