import { Diagram, DiagramFault, type DiagramSite } from "@hypath/core-as/internal";
import type { Region, Walk } from "../domain/region.js";
import type { Site } from "../result.js";

const diagrams = new WeakMap<Region, Diagram | DiagramFault>();

/** Built once for each region. So is a failure. */
export function diagramOf(region: Region): Diagram {
  let built = diagrams.get(region);
  if (!built) {
    try {
      built = new Diagram([region.walks[0], ...inStrips(region.walks.slice(1))]);
    } catch (error) {
      if (!(error instanceof DiagramFault)) throw error;
      built = error;
    }
    diagrams.set(region, built);
  }
  if (built instanceof DiagramFault) throw built;
  return built;
}

/** Undefined if the region has details that are lost in rounding. */
export function withDiagram<Result>(region: Region, use: (diagram: Diagram) => Result): Result | undefined {
  try {
    return use(diagramOf(region));
  } catch (error) {
    if (error instanceof DiagramFault) return undefined;
    throw error;
  }
}

/** Orders the holes so that neighbours in the list are near each other. */
function inStrips(holes: Walk[]): Walk[] {
  const coordinate = ([step]: Walk, axis: number): number => step.from[axis];
  const byHeight = holes.sort((a, b) => coordinate(a, 1) - coordinate(b, 1));
  const size = Math.ceil(Math.sqrt(holes.length));
  return Array.from({ length: size }, (_, strip) =>
    byHeight
      .slice(strip * size, (strip + 1) * size)
      .sort((a, b) => (strip % 2 ? -1 : 1) * (coordinate(a, 0) - coordinate(b, 0))),
  ).flat();
}

export function describeSite(site: DiagramSite): Site {
  if ("from" in site) return { type: "side", from: site.from, to: site.to };
  const { center, radius } = site;
  return radius === 0 ? { type: "point", at: center } : { type: "circle", center, radius: Math.abs(radius) };
}
