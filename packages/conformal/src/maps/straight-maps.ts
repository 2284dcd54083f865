import { type Domain, InputError, type Point, SolveError } from "@hypath/geometry";
import { clamp, formatPoint, requireInside, requirePoint } from "@hypath/geometry/internal";
import { condenserOf, solveCondenser } from "../invariants/capacity.js";
import { type InvariantOptions, onlyTolerance } from "../invariants/invariant.js";
import { solveQuadrilateral } from "../invariants/modulus.js";
import { abs, arg, exp } from "../numeric/complex.js";
import { RingCoordinate } from "../potential/ring-coordinate.js";

interface StraightMap {
  readonly domain: Domain;
  /** The estimated relative error of `modulus`. */
  readonly accuracy: number;
  /** Maps a point of the domain. */
  fromDomain(point: Point): Point;
  /** Maps a point of the closed rectangle or annulus. */
  toDomain(point: Point): Point;
}

/** A conformal map onto the rectangle with the corners 0, 1, 1 + i · modulus and i · modulus. */
export interface RectangleMap extends StraightMap {
  readonly to: "rectangle";
  readonly modulus: number;
}

/** A conformal map onto innerRadius < |w| < 1. The outer boundary goes to the unit circle, and its first point to 1. */
export interface AnnulusMap extends StraightMap {
  readonly to: "annulus";
  /** log(1 / innerRadius) */
  readonly modulus: number;
  readonly innerRadius: number;
}

/** A point this little outside the target is on its edge. */
const ROUNDING = 4 * Number.EPSILON;

/** The four vertices go anticlockwise, and are taken to the corners in turn from 0. */
export function rectangleMap(domain: Domain, vertices: readonly Point[], options: InvariantOptions = {}): RectangleMap {
  const quadrilateral = solveQuadrilateral(domain, vertices, onlyTolerance(options));
  const { modulus, error } = quadrilateral;
  return {
    domain,
    to: "rectangle",
    modulus,
    accuracy: error / modulus,
    fromDomain: (point) => quadrilateral.toRectangle(requireInside(domain, point, "point")),
    toDomain(point) {
      const [x, y] = requirePoint(point, "point");
      if (Math.min(x, 1 - x, y / modulus) < -ROUNDING || y > modulus + error) throw outside(point, "rectangle");
      return quadrilateral.toDomain([clamp(x, 0, 1), clamp(y, 0, modulus)]);
    },
  };
}

/** The domain has one hole or free slit. Its punctures stay punctures. */
export function annulusMap(domain: Domain, options: InvariantOptions = {}): AnnulusMap {
  const tolerance = onlyTolerance(options);
  const components = condenserOf(domain);
  if (components.length > 2) {
    const message = `this domain has ${components.length - 1} holes or free slits, and an annulus has one.`;
    throw new InputError("unsupported-domain", message);
  }
  // A capacity is right to more digits than its potential is.
  const { value, error, potential } = solveCondenser(components, tolerance, 0.01);
  const modulus = (2 * Math.PI) / value;
  const coordinate = new RingCoordinate(potential, value);
  return {
    domain,
    to: "annulus",
    modulus,
    innerRadius: Math.exp(-modulus),
    accuracy: error / value,
    fromDomain(point) {
      const [u, v] = coordinate.at(requireInside(domain, point, "point"));
      return exp([-modulus * u, -modulus * v]);
    },
    toDomain(point) {
      const depth = -Math.log(abs(requirePoint(point, "point")));
      if (depth < -ROUNDING || depth > modulus * (1 + error / value) + ROUNDING) throw outside(point, "annulus");
      const found = coordinate.inverse([clamp(depth / modulus, 0, 1), -arg(point) / modulus]);
      if (found) return found;
      throw new SolveError(
        "crowded",
        `the point that goes to ${formatPoint(point)} lies too deep in a pocket to be found.`,
      );
    },
  };
}

function outside(point: Point, target: string): InputError {
  const message = `point ${formatPoint(point)} is outside the ${target}.`;
  return new InputError("point-outside", message, { at: point, argument: "point" });
}
