import type { Point } from "@hypath/geometry";
import type { Complex } from "../numeric/complex.js";
import type { Wide } from "../numeric/wide.js";

/** The value of a covering map f at a point z of the upper half-plane. */
export interface Projection {
  readonly point: Point;
  /** f′(z) Im z. Its modulus is the reciprocal of the hyperbolic density. */
  readonly stretch: Complex;
}

/**
 * Two points of a domain, lifted to the upper half-plane. Each is measured from a nearby origin of its own on the
 * real axis, since one origin cannot serve both where the map is crowded.
 */
export interface Lift {
  readonly start: Wide;
  readonly end: Wide;
  /** From start to end, with all its digits however close they are. */
  readonly step: Wide;
  /** The absolute error of the distance beyond rounding, as a function of the distance. */
  error?(distance: number): number;
  /** Maps z, measured from the origin of the start or of the end, down to the domain. */
  project(z: Wide, origin: "start" | "end"): Projection;
}

/** A covering map from the upper half-plane onto one connected part of a domain. */
export interface Cover<Located = unknown> {
  readonly method: "closed-form" | "schwarz-christoffel" | "charts";
  readonly simplyConnected: boolean;
  /** The measured relative error of the map. */
  readonly accuracy: number;
  /** For an unbounded domain, where ∞ lifts to ∞: the limit at 0, if the map is singular there too. */
  readonly unbounded?: { readonly atZero?: Point | "infinity" };
  /** A point well inside, for a simply connected closed form. */
  readonly center?: Point;
  density(point: Point): number;
  /** Does the work that depends on one point alone. */
  locate(point: Point): Located;
  /** The nearest lift. Steps that `tolerance` does not call for may be skipped. */
  lift(from: Located, to: Located, tolerance: number): Lift;
  /** The nearest lift, and then those of other routes that may be as short: `limit` in all, if there are so many. */
  rivals?(from: Located, to: Located, tolerance: number, limit: number): Lift[];
}

/** The `accuracy` of a closed form. */
export const ROUNDING = 8 * Number.EPSILON;
