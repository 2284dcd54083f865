import { boxOf } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import { regionOf } from "../domain/regions.js";
import { withDiagram } from "../medial/diagram-of.js";
import type { Solution, SolveRequest } from "../metric.js";
import type { Point } from "../point.js";
import { ChainCurve } from "./chain-curve.js";

/** The geodesics as exact pieces, with bounds that hold for all routes. Undefined where details are lost in rounding. */
export function solveExactly(domain: Domain, from: Point, to: Point, request: SolveRequest): Solution | undefined {
  const region = regionOf(domain, from, boxOf([from, to]));
  const { tolerance, limit, margin = 0 } = request;
  return withDiagram(region, (diagram) => {
    // One tie more than the limit shows that there are more.
    const { chains, lower, isComplete } = diagram.shortestChains(from, to, {
      tolerance,
      margin,
      most: limit > 1 ? limit + 1 : 1,
    });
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
    curves: [new ChainCurve(diagram.chainAlong(route, request.margin).chain)],
    truncated: false,
  }));
}
