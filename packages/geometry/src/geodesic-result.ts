import type { Domain } from "./domain/domain.js";
import { describeValue } from "./domain/validate-spec.js";
import { InputError } from "./errors.js";
import { isTaut } from "./euclidean/touching.js";
import type { Curve } from "./metric.js";
import type { Point } from "./point.js";
import type { Bounds, Geodesic, Method, Piece } from "./result.js";
import { arcLength, leastClearance, roundingAt, type Trace } from "./travel/measure.js";

type Source = Pick<
  Curve,
  "distance" | "method" | "bounds" | "routeProved" | "path" | "pieces" | "pointAt" | "stops"
> & {
  readonly error: number | null;
  /** For a path of straight steps, the distance of each of its points. */
  readonly lengths?: readonly number[];
};

/** A class, so that `pointAt` stays on the prototype and the own fields are plain data. */
export class GeodesicResult implements Geodesic {
  readonly distance: number;
  readonly error: number | null;
  readonly method: Method;
  declare readonly margin?: number;
  declare readonly bounds?: Bounds;
  declare readonly routeProved?: boolean;
  declare readonly pieces?: readonly Piece[];
  declare readonly path: readonly Point[];
  declare readonly euclideanLength: number;
  declare readonly leastClearance: number;
  readonly #source: Source;

  /** `domain` is the one that the user gave, from whose boundary the clearance is measured. */
  constructor(source: Source, domain: Domain, margin = 0) {
    this.distance = source.distance;
    this.error = source.error;
    this.method = source.method;
    if (margin > 0) this.margin = margin;
    if (source.bounds) this.bounds = source.bounds;
    if (source.routeProved !== undefined) this.routeProved = source.routeProved;
    if (source.pieces) this.pieces = source.pieces();
    this.path = source.path();
    this.#source = source;
    this.#defer("euclideanLength", arcLength);
    this.#defer("leastClearance", (trace) => {
      const least = leastClearance(domain, trace);
      // A taut path that comes within rounding of its margin touches it.
      const rounding = this.path.reduce((most, point) => Math.max(most, roundingAt(point)), 0);
      return isTaut(this) && Math.abs(least - margin) <= 4 * rounding ? margin : least;
    });
  }

  static traceOf(result: Geodesic): Trace & { readonly stops: readonly number[] } {
    const { distance, error, path, pieces = [] } = result;
    const { lengths, stops = [] } = (result as GeodesicResult).#source;
    const steps = Math.max(path.length, 16);
    let passed = 0;
    const inner = lengths ?? [
      ...Array.from({ length: steps }, (_, step) => (step / steps) * distance),
      ...pieces.map(({ length }) => (passed += length)),
      ...stops,
    ];
    return {
      stations: [...new Set([0, ...inner.filter((s) => s < distance)]), distance].sort((s, t) => s - t),
      stops,
      accuracy: Math.max(1e-9, (error ?? 0) / distance || 0),
      pointAt: (s) => result.pointAt(s),
    };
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

  /** A measure can cost more than the solve, so it is taken when first read. Copies and JSON read it too. */
  #defer(name: string, measure: (trace: Trace) => number): void {
    let value: number | undefined;
    const get = (): number => (value ??= measure(GeodesicResult.traceOf(this)));
    Object.defineProperty(this, name, { get, enumerable: true, configurable: true });
  }
}
