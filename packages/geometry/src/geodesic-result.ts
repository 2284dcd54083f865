import { describeValue } from "./domain/validate-spec.js";
import { InputError } from "./errors.js";
import type { Curve } from "./metric.js";
import type { Point } from "./point.js";
import type { Bounds, Geodesic, Method, Piece } from "./result.js";

type Source = Pick<Curve, "distance" | "method" | "bounds" | "path" | "pieces" | "pointAt"> & {
  readonly error: number | null;
};

/** A class, so that `pointAt` stays on the prototype and the own fields are plain data. */
export class GeodesicResult implements Geodesic {
  readonly distance: number;
  readonly error: number | null;
  readonly method: Method;
  declare readonly bounds?: Bounds;
  declare readonly pieces?: readonly Piece[];
  declare readonly path: readonly Point[];
  readonly #source: Source;

  constructor(source: Source) {
    this.distance = source.distance;
    this.error = source.error;
    this.method = source.method;
    if (source.bounds) this.bounds = source.bounds;
    if (source.pieces) this.pieces = source.pieces();
    this.path = source.path();
    this.#source = source;
  }

  pointAt(distance: number): Point {
    // A sum of piece lengths may pass the end by rounding.
    if (typeof distance !== "number" || !(distance >= 0 && distance <= this.distance * (1 + 1e-12))) {
      const message = `distance must lie between 0 and the geodesic's length ${this.distance}, not ${describeValue(distance)}.`;
      throw new InputError("invalid-option", message, { argument: "distance" });
    }
    if (distance === 0) return this.path[0];
    return distance >= this.distance ? this.path[this.path.length - 1] : this.#source.pointAt(distance);
  }
}
