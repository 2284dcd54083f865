import { InputError } from "./errors.js";
import { tautBifurcations } from "./euclidean/taut-bifurcations.js";
import { isTaut } from "./euclidean/touching.js";
import { exactBifurcations } from "./exact/exact-bifurcations.js";
import { gridBifurcations } from "./grid/grid-bifurcations.js";
import { invalidOption } from "./options.js";
import { type Point, separation } from "./point.js";
import type { Geodesic } from "./result.js";

/**
 * The points where any two of the geodesics part or meet, after or before running together. Their own end points do
 * not count. Exact geodesics give exact points, and grid paths those of the paper's Algorithm 2.
 */
export function bifurcations(geodesics: readonly Geodesic[]): Point[] {
  if (!Array.isArray(geodesics) || !geodesics.every((result) => typeof result?.pointAt === "function")) {
    throw invalidOption("geodesics", "must be an array of results of geodesic() or allGeodesics().");
  }
  const found: { point: Point; reach: number }[] = [];
  geodesics.forEach((first, index) => {
    for (const second of geodesics.slice(index + 1)) {
      for (const candidate of between(first, second)) {
        if (!found.some(({ point }) => separation(point, candidate.point) <= candidate.reach)) found.push(candidate);
      }
    }
  });
  return found.map(({ point }) => point).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** Each point comes with the distance within which another is the same point. */
function between(first: Geodesic, second: Geodesic): { point: Point; reach: number }[] {
  if (first.distance === 0 || second.distance === 0) return [];
  if (first.method === "polyline" || second.method === "polyline") {
    throw new InputError(
      "unsupported-domain",
      "bifurcation points need exact pieces, which a result of the polyline method does not have. " +
        "The grid method gives approximate points.",
    );
  }
  if ((first.method === "grid") !== (second.method === "grid")) {
    throw invalidOption("geodesics", "must be all grid paths, or none.");
  }
  if (first.method === "grid") return gridBifurcations(first.path, second.path).map((point) => ({ point, reach: 0 }));
  if (isTaut(first) !== isTaut(second)) throw invalidOption("geodesics", "must be all Euclidean, or none.");
  if (isTaut(first)) return tautBifurcations(first, second);
  // Hyperbolic geodesics are analytic, so two that run together never part.
  return first.pieces && second.pieces ? exactBifurcations(first, second) : [];
}
