import type { Point } from "../point.js";

/** A polygon in either orientation, closed or not. */
export type Ring = readonly Point[];

export interface Disk {
  readonly type: "disk";
  readonly center: Point;
  readonly radius: number;
}

/** A ring whose sides may be circular arcs. */
export interface ArcRing {
  readonly type: "arcs";
  readonly vertices: readonly Point[];
  /** For the side that starts at each vertex: tan(θ / 4) if it turns left by θ, negative if right, and 0 if straight. */
  readonly bulges: readonly number[];
}

export type ClosedShape = Ring | Disk | ArcRing;

export type Outer =
  | ClosedShape
  /** Im z > 0 */
  | { readonly type: "half-plane" }
  /** |Im z| < halfWidth */
  | { readonly type: "strip"; readonly halfWidth: number }
  /** |arg z| < angle / 2, with angle in (0, 2π] */
  | { readonly type: "sector"; readonly angle: number };

/** A domain as it is written in a file. Without `outer` it is the plane, less the holes, slits and punctures. */
export interface DomainSpec {
  readonly name?: string;
  readonly outer?: Outer;
  readonly holes?: readonly ClosedShape[];
  /** Polylines of zero width, which may touch other boundary. */
  readonly slits?: readonly (readonly Point[])[];
  readonly punctures?: readonly Point[];
  /** For a drawing or an image. It turns figures over, and changes no number. */
  readonly yAxis?: "down";
  /** For a map whose coordinates are metres in the stereographic projection about this longitude and latitude. */
  readonly projection?: { readonly type: "stereographic"; readonly center: Point };
}
