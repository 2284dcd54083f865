import { boxHolds, boxSize, joinBoxes } from "../domain/box.js";
import { type Domain, shapeOf } from "../domain/domain.js";
import type { Region } from "../domain/region.js";
import { regionsOf } from "../domain/regions.js";
import { requireBox } from "../domain/require-box.js";
import { SolveError } from "../errors.js";
import { requireKnownOptions } from "../options.js";
import type { Box, Point } from "../point.js";
import type { Site } from "../result.js";
import { diagramOf } from "./build-diagram.js";
import { DiagramFault, type HalfEdge } from "./diagram.js";
import { plainDisk } from "./plain-disk.js";
import { sampleRun } from "./sample-edge.js";
import { type BoundarySite, SideSite, sameSite } from "./sites.js";

/** A stretch of the medial axis between two sites. The first site is on the right, going from `from` to `to`. */
export interface MedialEdge {
  /** The foci of a conic are its round sites' centres. A disk's axis is one segment of no length. */
  readonly kind: "segment" | "parabola" | "ellipse" | "hyperbola";
  readonly sites: readonly [Site, Site];
  readonly from: Point;
  readonly to: Point;
  /** The distance to the boundary at the two ends, and its least value between them. */
  readonly clearance: { readonly from: number; readonly to: number; readonly least: number };
  /** Points of the edge, dense enough to draw it. */
  readonly path: readonly Point[];
}

export interface MedialAxisOptions {
  /** Only the part of the axis in this window. An unbounded domain gets one around its features unless given. */
  readonly box?: Box;
}

/** The points of a domain that have more than one nearest boundary point, as segments and conic arcs. */
export function medialAxis(domain: Domain, options: MedialAxisOptions = {}): MedialEdge[] {
  requireKnownOptions(options, ["box"]);
  const window = options.box === undefined ? windowAround(domain) : requireBox(options.box);
  try {
    return regionsOf(domain, window).flatMap((region) => edgesOf(region, window));
  } catch (error) {
    if (!(error instanceof DiagramFault)) throw error;
    throw new SolveError("not-converged", `the medial axis could not be built: ${error.message}.`);
  }
}

/** A bounded domain needs none. */
function windowAround(domain: Domain): Box | undefined {
  const { box, featureBox } = shapeOf(domain);
  if (box) return undefined;
  const { outer } = domain.spec;
  const reach = outer && "halfWidth" in outer ? outer.halfWidth : 0;
  const [x0, y0, x1, y1] = outer ? joinBoxes(featureBox, [0, -reach, 0, reach]) : featureBox;
  const margin = boxSize([x0, y0, x1, y1]) || 1;
  return [x0 - margin, y0 - margin, x1 + margin, y1 + margin];
}

function edgesOf(region: Region, window: Box | undefined): MedialEdge[] {
  const disk = plainDisk(region);
  if (disk) {
    const { center, radius } = disk;
    const site: Site = { type: "circle", center, radius };
    const clearance = { from: radius, to: radius, least: radius };
    const edge: MedialEdge = {
      kind: "segment",
      sites: [site, site],
      from: center,
      to: center,
      clearance,
      path: [center, center],
    };
    return !window || boxHolds(window, center) ? [edge] : [];
  }
  const halfEdges = [...diagramOf(region).cells.values()]
    .flatMap(({ roof }) => roof)
    .filter(({ span, cell, twin }) => !span.spoke && !cell.site.far && !twin.cell.site.far);
  return runsOf(halfEdges).flatMap((run) => {
    const [right, left] = [run[0].cell.site, run[0].twin.cell.site];
    const kind = kindOf(right, left);
    return sampleRun(run, window).map((spots): MedialEdge => {
      const [first, last] = [spots[0], spots[spots.length - 1]];
      const least = spots.reduce((lowest, { h }) => Math.min(lowest, h), first.h);
      const path = (kind === "segment" ? [first, last] : spots).map(({ point }) => point);
      const clearance = { from: first.h, to: last.h, least };
      return { kind, sites: [right.describe(), left.describe()], from: first.point, to: last.point, clearance, path };
    });
  });
}

/** One of each pair of twins, joined into runs where only the seam of a puncture or a circle parts them. */
function runsOf(halfEdges: readonly HalfEdge[]): HalfEdge[][] {
  const taken = new Set<HalfEdge>();
  const runs: HalfEdge[][] = [];
  for (const edge of halfEdges) {
    if (taken.has(edge)) continue;
    const extend = (start: HalfEdge): HalfEdge[] => {
      const run: HalfEdge[] = [];
      for (let next = continuation(start); next && !taken.has(next); next = continuation(next)) {
        taken.add(next).add(next.twin);
        run.push(next);
      }
      return run;
    };
    taken.add(edge).add(edge.twin);
    const ahead = extend(edge);
    const behind = extend(edge.twin).map(({ twin }) => twin);
    runs.push([...behind.reverse(), edge, ...ahead]);
  }
  return runs;
}

function continuation(edge: HalfEdge): HalfEdge | undefined {
  for (let next = edge.next; next && next !== edge.twin; next = next.twin.next) {
    if (sameSite(next.cell.site, edge.cell.site) && sameSite(next.twin.cell.site, edge.twin.cell.site)) return next;
  }
  return undefined;
}

function kindOf(right: BoundarySite, left: BoundarySite): MedialEdge["kind"] {
  if (right instanceof SideSite) return left instanceof SideSite ? "segment" : "parabola";
  if (left instanceof SideSite) return "parabola";
  if (right.radius < 0 || left.radius < 0) return "ellipse";
  return right.radius === left.radius ? "segment" : "hyperbola";
}
