import type { Curve } from "../metric.js";
import type { Geodesic } from "../result.js";

/** A curve that may touch the boundary. */
export interface TouchingCurve extends Curve {
  /** The same, laid just clear of the obstacles. Its points are in the domain, and on one bank of a slit. */
  lifted(): Curve;
}

/** For a curve whose points are to be the ends of other geodesics. */
export function offTheWalls(curve: Curve | TouchingCurve): Curve {
  return "lifted" in curve ? curve.lifted() : curve;
}

/** True for a path of segments and arcs round obstacles, as Euclidean geodesics are. */
export function isTaut({ pieces }: Pick<Geodesic, "pieces">): boolean {
  return !!pieces?.every((piece) => piece.sites.length === 0 || (piece.kind === "arc" && piece.turn !== undefined));
}
