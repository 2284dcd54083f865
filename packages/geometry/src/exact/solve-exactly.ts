import { DiagramFault, type Effort } from "@hypath/core-as/internal";
import { innerPoints } from "../curves.js";
import { boxOf } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import type { Region } from "../domain/region.js";
import { regionOf } from "../domain/regions.js";
import { diagramOf } from "../medial/diagram-of.js";
import { plainDisk } from "../medial/plain-disk.js";
import type { Curve, Solution, SolveRequest } from "../metric.js";
import { jDistance } from "../metrics/distance-ratio.js";
import type { Point } from "../point.js";
import { shortenRoute } from "../polyline/shorten-route.js";
import { shortestCurves } from "../routes/shortest-curves.js";
import { windingsOf } from "../routes/windings.js";
import { ChainCurve, isTaut, TAUT } from "./chain-curve.js";
import { DiskCurve } from "./disk-curve.js";
import { fewRoutes } from "./few-routes.js";

/** Points whose distance ratio is larger are seldom within π of each other. */
const NEAR = 2;

const ROUGH_TOLERANCE = 1e-6;
const FINE_SPACING = 0.01;
const MOST_FINE_CHORDS = 20_000;

/** The geodesics as exact pieces. Undefined for a region with circles, other than the plain disk. */
export function solveExactly(domain: Domain, from: Point, to: Point, request: SolveRequest): Solution | undefined {
  const region = regionOf(domain, from, boxOf([from, to]));
  const disk = plainDisk(region);
  if (disk) return { curves: [new DiskCurve(disk, from, to)], truncated: false };
  if (region.walks.some((walk) => walk.some((step) => step.circle))) return undefined;
  const curve = unlessFaulty(() => withoutRouteSearch(domain, region, [from, to]));
  const only = curve?.bounds?.global ? { curves: [curve], truncated: false } : undefined;
  if (only && isTaut(curve)) return only;
  const few = region.walks.length > 1 ? unlessFaulty(() => fewRoutes(region, [from, to], request.limit)) : undefined;
  const found =
    few ?? shortestCurves(domain, from, to, request, (route) => solveRoute(domain, route, request.tolerance));
  return only && only.curves[0].error < found.curves[0].error ? only : found;
}

/** A simply connected region has one route. Elsewhere the straight one is worth a try if it may be shorter than π. */
function withoutRouteSearch(domain: Domain, region: Region, [from, to]: readonly Point[]): Curve | undefined {
  if (region.walks.length > 1) {
    const near = jDistance(domain, from, to) < NEAR && domain.sees(from, to);
    return near ? alongRoute(region, [from, to], "quickly") : undefined;
  }
  const chain = diagramOf(region).chainAlongAxis(from, to);
  return chain && new ChainCurve(chain, true);
}

/**
 * Flips move a path by one layer of cells a round, which is slow along a finely drawn shore. There a rough polyline
 * gives a better start. A polyline at the full tolerance is the last resort.
 */
function solveRoute(domain: Domain, route: readonly Point[], tolerance: number): Curve {
  const along = (start: readonly Point[], effort: Effort): Curve | undefined =>
    unlessFaulty(() => alongRoute(regionOf(domain, start[0], boxOf(start)), start, effort));
  const quick = along(route, "quickly");
  if (quick && isTaut(quick)) return quick;
  const patient = along(finePath(shortenRoute(domain, route, { tolerance: ROUGH_TOLERANCE }), route), "patiently");
  if (patient && patient.error <= Math.max(TAUT, Math.min(tolerance, 1e-10)) * patient.distance) return patient;
  const polyline = shortenRoute(domain, route, { tolerance });
  return patient && patient.error < polyline.error ? patient : polyline;
}

/** A chain's kinks cannot show that it was led round an obstacle the wrong way, so its windings are checked. */
function alongRoute(region: Region, route: readonly Point[], effort: Effort): Curve | undefined {
  const chain = diagramOf(region).chainAlongRoute(route, effort);
  const curve = chain && new ChainCurve(chain, region.walks.length === 1);
  if (!curve || curve.bounds?.global) return curve;
  const windings = windingsOf(region);
  return Number.isFinite(curve.distance) && windings.ofRoute(curve.path()) === windings.ofRoute(route)
    ? curve
    : undefined;
}

function finePath(curve: Curve, route: readonly Point[]): Point[] {
  if (curve.distance / FINE_SPACING > MOST_FINE_CHORDS) return curve.path();
  return [route[0], ...innerPoints(curve, FINE_SPACING), route[route.length - 1]];
}

function unlessFaulty<Result>(solve: () => Result): Result | undefined {
  try {
    return solve();
  } catch (error) {
    if (error instanceof DiagramFault) return undefined;
    throw error;
  }
}
