import { boxOf } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import { regionOf } from "../domain/regions.js";
import { diagramOf } from "../medial/build-diagram.js";
import { DiagramFault } from "../medial/diagram.js";
import { locate } from "../medial/locate.js";
import { plainDisk } from "../medial/plain-disk.js";
import type { Curve, Solution, SolveRequest } from "../metrics/metric.js";
import type { Point } from "../point.js";
import { shortenRoute } from "../polyline/shorten-route.js";
import { shortestCurves } from "../routes/shortest-curves.js";
import { ChainCurve } from "./chain-curve.js";
import { DiskCurve } from "./disk-curve.js";
import { onChord } from "./on-chord.js";
import type { Sleeve } from "./sleeve.js";
import { sleeveAlongAxis } from "./spine.js";
import { straighten } from "./straighten.js";
import { sleeveAlongRoute } from "./trace.js";

/** A chain with a larger relative error than this is not yet the geodesic, whatever the tolerance. */
const TAUT = 1e-11;

/** A geodesic this short is its own chord to rounding. */
const SHORT = 1e-7;

/** The geodesics as exact pieces. Undefined for a region with circles, other than the plain disk. */
export function solveExactly(domain: Domain, from: Point, to: Point, request: SolveRequest): Solution | undefined {
  const region = regionOf(domain, from, boxOf([from, to]));
  const disk = plainDisk(region);
  if (disk) return { curves: [new DiskCurve(disk, from, to)], truncated: false };
  if (region.walks.some((walk) => walk.some((step) => step.circle))) return undefined;
  if (region.walks.length === 1) {
    const curve = unlessFaulty(() => {
      const diagram = diagramOf(region);
      return tautCurve(sleeveAlongAxis(diagram, locate(diagram, from), locate(diagram, to)), true);
    });
    if (curve && isTaut(curve)) return { curves: [curve], truncated: false };
  }
  return shortestCurves(domain, from, to, request, (route) => solveRoute(domain, route, request.tolerance));
}

/** Where the route alone is too poor a start, a polyline gives a better one, and is the last resort. */
function solveRoute(domain: Domain, route: readonly Point[], tolerance: number): Curve {
  const along = (start: readonly Point[]): Curve | undefined =>
    unlessFaulty(() => {
      const diagram = diagramOf(regionOf(domain, start[0], boxOf(start)));
      return tautCurve(sleeveAlongRoute(diagram, start), diagram.simplyConnected);
    });
  const first = along(route);
  if (first && isTaut(first)) return first;
  const polyline = shortenRoute(domain, route, { tolerance });
  const second = along(polyline.path());
  if (second && isTaut(second)) return second;
  return [first, second].reduce<Curve>((best, curve) => (curve && curve.error < best.error ? curve : best), polyline);
}

function tautCurve(sleeve: Sleeve, simplyConnected: boolean): Curve {
  straighten(sleeve, 20_000 + 200 * sleeve.gates.length);
  const links = sleeve.links();
  const curve = new ChainCurve(links, simplyConnected);
  if (curve.distance > SHORT || curve.error < 1e-14 * curve.distance) return curve;
  const chord = new ChainCurve(onChord(links, curve.distance), simplyConnected);
  return chord.error < curve.error ? chord : curve;
}

function isTaut({ distance, error }: Curve): boolean {
  return error <= TAUT * distance && distance < Number.POSITIVE_INFINITY;
}

function unlessFaulty(solve: () => Curve): Curve | undefined {
  try {
    return solve();
  } catch (error) {
    if (error instanceof DiagramFault) return undefined;
    throw error;
  }
}
