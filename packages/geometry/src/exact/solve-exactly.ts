import { boxOf } from "../domain/box.js";
import type { Domain } from "../domain/domain.js";
import { regionOf } from "../domain/regions.js";
import { diagramOf } from "../medial/build-diagram.js";
import { type Diagram, DiagramFault } from "../medial/diagram.js";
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
const TAUT = 2e-13;

const MOST_QUICK_GATES = 500;
const ROUGH_TOLERANCE = 1e-6;
const FINE_SPACING = 0.01;
const MOST_FINE_CHORDS = 20_000;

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
      return quickly(sleeveAlongAxis(diagram, locate(diagram, from), locate(diagram, to)), diagram);
    });
    if (curve) return { curves: [curve], truncated: false };
  }
  return shortestCurves(domain, from, to, request, (route) => solveRoute(domain, route, request.tolerance));
}

/**
 * Flips move a path by one layer of cells a round, which is slow along a finely drawn shore. There a rough polyline
 * gives a better start. A polyline at the full tolerance is the last resort.
 */
function solveRoute(domain: Domain, route: readonly Point[], tolerance: number): Curve {
  const along = (start: readonly Point[], pull: typeof quickly): Curve | undefined =>
    unlessFaulty(() => {
      const diagram = diagramOf(regionOf(domain, start[0], boxOf(start)));
      return pull(sleeveAlongRoute(diagram, start), diagram);
    });
  const quick = along(route, quickly);
  if (quick) return quick;
  const patient = along(finePath(shortenRoute(domain, route, { tolerance: ROUGH_TOLERANCE }), route), patiently);
  if (patient && patient.error <= Math.max(TAUT, Math.min(tolerance, 1e-10)) * patient.distance) return patient;
  const polyline = shortenRoute(domain, route, { tolerance });
  return patient && patient.error < polyline.error ? patient : polyline;
}

function finePath(curve: Curve, route: readonly Point[]): Point[] {
  const chords = Math.ceil(curve.distance / FINE_SPACING);
  if (chords > MOST_FINE_CHORDS) return curve.path();
  const inner = Array.from({ length: chords - 1 }, (_, index) =>
    curve.pointAt(((index + 1) / chords) * curve.distance),
  );
  return [route[0], ...inner, route[route.length - 1]];
}

function quickly(sleeve: Sleeve, diagram: Diagram): Curve | undefined {
  if (sleeve.gates.length > MOST_QUICK_GATES) return undefined;
  straighten(sleeve, 1500 + 30 * sleeve.gates.length);
  const curve = curveOf(sleeve, diagram);
  return isTaut(curve) ? curve : undefined;
}

function patiently(sleeve: Sleeve, diagram: Diagram): Curve {
  straighten(sleeve, 20_000 + 60 * sleeve.gates.length);
  return curveOf(sleeve, diagram);
}

function curveOf(sleeve: Sleeve, { simplyConnected }: Diagram): Curve {
  const links = sleeve.links();
  const curve = new ChainCurve(links, simplyConnected);
  if (curve.distance > SHORT || curve.error < 1e-14 * curve.distance) return curve;
  const chord = new ChainCurve(onChord(links, curve.distance), simplyConnected);
  return chord.error < curve.error ? chord : curve;
}

function isTaut({ distance, error }: Curve): boolean {
  return error <= TAUT * distance && distance < Number.POSITIVE_INFINITY;
}

function unlessFaulty(solve: () => Curve | undefined): Curve | undefined {
  try {
    return solve();
  } catch (error) {
    if (error instanceof DiagramFault) return undefined;
    throw error;
  }
}
