import type { DomainSpec, Point } from "@hypath/geometry";
import { type Projection, projectionOf } from "@hypath/geometry/formats";
import { dataInDegrees, errorInDegrees } from "@hypath/geometry/internal";

/** Between the points that the user gives and gets, which on a map are in degrees, and those of the domain's plane. */
export class Coordinates {
  readonly projection?: Projection;

  constructor(spec: DomainSpec) {
    if (spec.projection) this.projection = projectionOf(spec);
  }

  /** An error starts with `argument`. */
  toPlane(point: Point, argument: string): Point {
    return this.projection?.toPlane(point, argument) ?? point;
  }

  /** On a map a margin is in metres on the ground. In the plane it is the most that this takes at any of the points. */
  optionsAt<Options extends { readonly margin?: number }>(options: Options, points: readonly Point[]): Options {
    const { projection } = this;
    if (!projection || !options.margin || options.margin < 0) return options;
    const scale = points.reduce((most, point) => Math.max(most, projection.scaleAt(point)), 0);
    return { ...options, margin: options.margin * scale };
  }

  /** Plain data with its points as the user has them. */
  shown<Data>(data: Data): Data {
    return this.projection ? dataInDegrees(data, this.projection) : data;
  }

  explained<Fault>(error: Fault): Fault {
    return this.projection ? errorInDegrees(error, this.projection) : error;
  }
}
