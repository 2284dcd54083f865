// The steps of shortening one route. The caller strings them together, so that no call runs long.
import {
  chainEnd,
  imageAddress,
  NO_SITE,
  placeChainAfterImage,
  reserveUpTo,
  resizeChain,
  SITES_KEPT,
  vertexAt,
  vertexCount,
} from "./chain";
import { quadratureError, sampleCount } from "./measure";
import { dropVertices, splitLongEdges } from "./mesh";
import { restoreTrust, totalEnergy, updateEdges } from "./newton";
import { forgetVicinity } from "./vicinity";
import { evaluate } from "./weight";

export { barrierDefect, planBarrier, setBarrier } from "./barrier";
export { chainEnd } from "./chain";
export { useMargin } from "./contact";
export { estimateDefects, refine } from "./defects";
export { measure } from "./measure";
export { grazingStep, hasStalled, leaveSaddle, newtonStep, restoreTrust } from "./newton";
export { useResolution } from "./resolution";
export { useWeight } from "./weight";

/** Returns where the boundary's image goes. */
export function reserveImage(bytes: usize): usize {
  placeChainAfterImage(bytes);
  reserveUpTo(imageAddress() + bytes);
  return imageAddress();
}

/** Returns where a route's points go, as pairs of f64. Consecutive points must differ. */
export function reserveRoute(count: i32): usize {
  resizeChain(count);
  reserveUpTo(chainEnd() + (count << 4));
  return chainEnd();
}

/** Makes the route the chain. Returns false if it needs too many vertices. */
export function begin(): bool {
  restoreTrust();
  forgetVicinity();
  for (let index = 0; index < vertexCount; index++) {
    const vertex = vertexAt(index);
    vertex.x = load<f64>(chainEnd() + (index << 4));
    vertex.y = load<f64>(chainEnd() + (index << 4), 8);
    vertex.xLow = vertex.yLow = vertex.barrier = vertex.normalX = vertex.convexity = 0;
    vertex.normalY = 1;
    vertex.pinned = vertex.slides = false;
    vertex.scale = vertex.reach = vertex.grain = Infinity;
    for (let slot = 1; slot < SITES_KEPT; slot++) vertex.setSite(slot, NO_SITE);
    vertex.setSite(0, index > 0 ? vertex.previous.site(0) : 0);
    evaluate(vertex);
  }
  updateEdges();
  return splitLongEdges();
}

/** Takes up a change of the weight. */
export function reweigh(): void {
  for (let index = 0; index < vertexCount; index++) evaluate(vertexAt(index));
  updateEdges();
}

/** Fits the mesh to the curve after a step. Returns false if it needs too many vertices. */
export function remesh(keepFine: bool): bool {
  dropVertices(keepFine);
  return splitLongEdges();
}

export function energy(): f64 {
  return totalEnergy;
}

export function vertices(): i32 {
  return vertexCount;
}

export function samples(): i32 {
  return sampleCount;
}

export function measurementError(): f64 {
  return quadratureError;
}
