import type { Curve, Domain, Method, Point } from "@hypath/geometry";
import { clamp } from "@hypath/geometry/internal";
import { type Lift, ROUNDING } from "../cover/cover.js";
import { liftedDistance, liftedGeodesic } from "../cover/half-plane-geodesic.js";
import { abs, multiply, unit } from "../numeric/complex.js";
import { type Sample, samplePath } from "./sample-path.js";

export interface Ends {
  readonly domain: Domain;
  readonly from: Point;
  readonly to: Point;
}

/** The image in the domain of a geodesic of the half-plane. */
export function liftedCurve(lift: Lift, method: Method, { domain, from, to }: Ends): Curve {
  const distance = liftedDistance(lift);
  let lifted: ReturnType<typeof liftedGeodesic> | undefined;
  const sampleAt = (asked: number): Sample => {
    const along = clamp(asked, 0, distance);
    lifted ??= liftedGeodesic(lift, distance);
    const { z, origin, tangent } = lifted(along);
    const { point, stretch } = lift.project(z, origin);
    return {
      along,
      point: along === 0 ? from : along === distance ? to : point,
      tangent: multiply(unit(stretch), tangent),
      width: abs(stretch),
    };
  };
  return {
    distance,
    error: ROUNDING * distance + (lift.error?.(distance) ?? 0),
    method,
    path: () => samplePath(domain, distance, sampleAt),
    pointAt: (along) => sampleAt(along).point,
    tangentAt: (along) => sampleAt(along).tangent,
  };
}
