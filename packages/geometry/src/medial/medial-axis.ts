import { DiagramFault, type DiagramSite } from "@hypath/core-as/internal";
import { boxHolds, boxSize, joinBoxes } from "../domain/box.js";
import { type Domain, shapeOf } from "../domain/domain.js";
import type { Region } from "../domain/region.js";
import { regionsOf } from "../domain/regions.js";
import { requireBox } from "../domain/require-box.js";
import { SolveError } from "../errors.js";
import { requireKnownOptions } from "../options.js";
import type { Box, Point } from "../point.js";
import type { Site } from "../result.js";
import { describeSite, diagramOf } from "./diagram-of.js";
import { plainDisk } from "./plain-disk.js";
import { sampleRun } from "./sample-edge.js";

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
  return axisWithin(domain, options.box === undefined ? windowAround(domain) : requireBox(options.box), 0);
}

/** All of the axis, sampled so that its chords are also close to it in the channels that a margin leaves. */
export function axisWithin(domain: Domain, window: Box | undefined, margin: number): MedialEdge[] {
  try {
    return regionsOf(domain, window).flatMap((region) => edgesOf(region, window, margin));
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

function edgesOf(region: Region, window: Box | undefined, margin: number): MedialEdge[] {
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
  const runs = diagramOf(region).medialAxis();
  return runs.flatMap(({ sites: [right, left], edges }) => {
    const kind = kindOf(right, left);
    return sampleRun(edges, window, margin).map((samples): MedialEdge => {
      const [first, last] = [samples[0], samples[samples.length - 1]];
      const least = samples.reduce((lowest, { clearance }) => Math.min(lowest, clearance), first.clearance);
      const path = (kind === "segment" ? [first, last] : samples).map(({ point }) => point);
      const clearance = { from: first.clearance, to: last.clearance, least };
      return {
        kind,
        sites: [describeSite(right), describeSite(left)],
        from: first.point,
        to: last.point,
        clearance,
        path,
      };
    });
  });
}

function kindOf(right: DiagramSite, left: DiagramSite): MedialEdge["kind"] {
  if ("from" in right) return "from" in left ? "segment" : "parabola";
  if ("from" in left) return "parabola";
  if (right.radius < 0 || left.radius < 0) return "ellipse";
  return right.radius === left.radius ? "segment" : "hyperbola";
}
