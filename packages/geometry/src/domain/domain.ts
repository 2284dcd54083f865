import { InputError } from "../errors.js";
import type { Box, Point } from "../point.js";
import type { DomainLike } from "./domain-like.js";
import { limits } from "./limits.js";
import { Shape } from "./shape.js";
import type { DomainSpec } from "./spec.js";
import { describeValue, isPoint, isWithinRange, validateSpec } from "./validate-spec.js";

/** An open set of the plane, checked and indexed. Slits and holes may cut it into several parts. */
export interface Domain {
  /** A copy of the spec that it was made from. The domain goes on using it, so clone it before any change. */
  readonly spec: DomainSpec;
  /** The bounding box of the outer boundary, or null if the domain is unbounded. */
  readonly box: Box | null;
  /** False on the boundary. */
  contains(point: Point): boolean;
  /** The distance to the boundary, to full relative accuracy. It is never negative, also outside the domain. */
  clearance(point: Point): number;
  nearestBoundaryPoint(point: Point): Point;
  /** True if the whole segment from a to b lies in the domain. */
  sees(a: Point, b: Point): boolean;
}

/** Returns the value if it is a point within the limits, and throws if not. */
export function requirePoint(value: unknown, argument: string): Point {
  if (!isPoint(value)) {
    const message = `${argument} must be two finite numbers [x, y], not ${describeValue(value)}.`;
    throw new InputError("invalid-point", message, { argument });
  }
  if (!isWithinRange(value)) {
    const message = `${argument} has a coordinate beyond ±${limits.coordinate}. Scale it down.`;
    throw new InputError("limit-exceeded", message, { argument });
  }
  return value;
}

class IndexedDomain implements Domain {
  readonly spec: DomainSpec;
  readonly box: Box | null;
  readonly #shape: Shape;

  constructor(spec: DomainSpec) {
    this.spec = spec;
    this.#shape = new Shape(spec);
    this.box = this.#shape.box;
  }

  static shapeOf(domain: unknown): Shape | undefined {
    return domain instanceof IndexedDomain ? domain.#shape : undefined;
  }

  contains(point: Point): boolean {
    return this.sees(point, point);
  }

  clearance(point: Point): number {
    requirePoint(point, "point");
    return this.#shape.index.clearance(point[0], point[1]);
  }

  nearestBoundaryPoint(point: Point): Point {
    requirePoint(point, "point");
    return this.#shape.index.nearest(point[0], point[1]).point;
  }

  sees(a: Point, b: Point): boolean {
    if (!isPoint(a) || !isPoint(b)) {
      // NaN and Infinity are in no domain, but of anything other than numbers "false" would hide a mistake.
      for (const point of [a, b] as ArrayLike<unknown>[]) {
        if (point?.length !== 2 || typeof point[0] !== "number" || typeof point[1] !== "number")
          requirePoint(point, "point");
      }
      return false;
    }
    const { index } = this.#shape;
    return index.encloses(a[0], a[1]) && index.segmentClear(a, b, 0);
  }
}

/** Checks a spec and indexes its boundary. Make a domain once, and use it for many queries. */
export function createDomain(spec: DomainLike): Domain {
  return new IndexedDomain(validateSpec(spec));
}

export function shapeOf(domain: Domain): Shape {
  const shape = IndexedDomain.shapeOf(domain);
  if (shape) return shape;
  const message = `domain must be the result of createDomain(spec), not ${describeValue(domain)}.`;
  throw new InputError("invalid-domain", message, { argument: "domain" });
}
