import { type Domain, InputError, type Point, SolveError } from "@hypath/geometry";
import { describeValue, invalidOption, requireInside, requireKnownOptions } from "@hypath/geometry/internal";
import type { Cover } from "../cover/cover.js";
import { toleranceOf } from "../invariants/invariant.js";
import { coversOf } from "../metric/covers.js";
import { isPolygonCover } from "../polygon/polygon-cover.js";
import { AtlasCover } from "../uniformization/atlas-cover.js";
import { atlasCenter } from "./atlas-corners.js";
import type { Crowding } from "./boundary-correspondence.js";
import { CenteredMap } from "./centered-map.js";
import type { Target } from "./models.js";
import { polygonCenter } from "./polygon-center.js";

export interface ConformalMapOptions {
  /** The unit disk, which is the default, or the upper half-plane. */
  readonly to?: Target;
  /** The point that goes to 0 in the disk, or to i in the half-plane. By default a point well inside. */
  readonly center?: Point;
  /** Relative, and 1e-8 unless given. The map must be this accurate, and doubles must hold its values this well. */
  readonly tolerance?: number;
}

export interface Prevertex {
  readonly vertex: Point;
  /** On the unit circle or the real axis. */
  readonly prevertex: Point;
  /** The interior angle at the vertex, in radians. */
  readonly angle: number;
}

/** A conformal map between a domain and the disk or the half-plane. Complex numbers are written as points. */
export interface ConformalMap {
  readonly domain: Domain;
  readonly to: Target;
  readonly center: Point;
  readonly method: "closed-form" | "schwarz-christoffel" | "charts";
  /** Measured: the worst relative error in a side or diagonal of a polygon, or the worst mismatch between charts. */
  readonly accuracy: number;
  /** Counterclockwise. A slit is listed along both banks, and a closed form has none. */
  readonly prevertices: readonly Prevertex[];
  /** Null unless some prevertices are too close for doubles. Distances and geodesics are right in any case. */
  readonly crowded: Crowding | null;
  /** Maps a point of the domain. Throws `crowded` if doubles cannot hold its image. */
  fromDomain(point: Point): Point;
  /** Maps a point of the closed disk or half-plane. */
  toDomain(point: Point): Point;
  /** The derivative of `fromDomain`, at a point of the domain. */
  fromDomainDerivative(point: Point): Point;
  /** The derivative of `toDomain`, at a point of the open disk or half-plane. */
  toDomainDerivative(point: Point): Point;
}

/** The Riemann map of a simply connected domain. A polygon is solved once, however many maps are made of it. */
export function conformalMap(domain: Domain, options: ConformalMapOptions = {}): ConformalMap {
  requireKnownOptions(options, ["to", "center", "tolerance"]);
  const { to = "disk" } = options;
  if (to !== "disk" && to !== "half-plane")
    throw invalidOption("to", `must be disk or half-plane, not ${describeValue(to)}.`);
  const tolerance = toleranceOf(options);
  const center = options.center === undefined ? undefined : requireInside(domain, options.center, "center");
  const usual = simplyConnectedCover(domain, center);
  // Errors add up from chart to chart.
  const cover = usual instanceof AtlasCover && 10 * usual.accuracy > tolerance ? usual.finer() : usual;
  if (cover.accuracy > tolerance) {
    const message = `the map is accurate to ${cover.accuracy.toExponential(1)}, not to the tolerance ${tolerance}.`;
    throw new SolveError("tolerance-not-met", `${message} Ask for a looser tolerance.`, { residual: cover.accuracy });
  }
  return new CenteredMap(domain, cover, { to, center: center ?? defaultCenter(cover), tolerance });
}

function defaultCenter(cover: Cover): Point {
  if (cover instanceof AtlasCover) return atlasCenter(cover);
  return isPolygonCover(cover) ? polygonCenter(cover.map) : (cover.center as Point);
}

function simplyConnectedCover(domain: Domain, center: Point | undefined): Cover {
  const covers = coversOf(domain);
  const cover = center ? covers.at(center) : covers.whole();
  if (!cover) throw invalidOption("center", "is needed, to choose one of the separate parts of this domain.");
  if (cover.simplyConnected) return cover;
  throw new InputError(
    "unsupported-domain",
    "this domain is not simply connected, so no conformal map takes it onto the disk. " +
      "With one hole it has a map onto an annulus, and its metrics need no map.",
  );
}
