import type { Curve, Metric, Solution, Weight } from "../metric.js";
import { solveEuclidean, solveEuclideanRoute } from "./solve-euclidean.js";
import { offTheWalls, type TouchingCurve } from "./touching.js";

/** Under a constant weight, geodesics are the Euclidean ones. `weightAt` gives the constant, or refuses it. */
export function constantWeightSolvers(weightAt: Weight): Pick<Metric, "takesMargin" | "solve" | "solveRoute"> {
  return {
    takesMargin: true,
    solve: (domain, from, to, request) => scaled(weightAt(...from, 1), solveEuclidean(domain, from, to, request)),
    solveRoute: (domain, route, request) =>
      scaled(weightAt(...route[0], 1), solveEuclideanRoute(domain, route, request)),
  };
}

function scaled(weight: number, { curves, truncated }: Solution): Solution {
  return { curves: curves.map((curve) => scaledCurve(weight, curve)), truncated };
}

function scaledCurve(weight: number, curve: Curve): TouchingCurve {
  const distance = weight * curve.distance;
  const error = weight * curve.error + Number.EPSILON * distance;
  return {
    distance,
    error,
    method: curve.method,
    bounds: curve.bounds && { ...curve.bounds, lower: Math.max(0, distance - error), upper: distance + error },
    routeProved: true,
    lifted: () => scaledCurve(weight, offTheWalls(curve)),
    path: () => curve.path(),
    pieces: () => (curve.pieces?.() ?? []).map((piece) => ({ ...piece, length: weight * piece.length })),
    pointAt: (along) => curve.pointAt(along / weight),
    tangentAt: (along) => curve.tangentAt(along / weight),
  };
}
