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

  /** Plain data with its points as the user has them. */
  shown<Data>(data: Data): Data {
    return this.projection ? dataInDegrees(data, this.projection) : data;
  }

  explained<Fault>(error: Fault): Fault {
    return this.projection ? errorInDegrees(error, this.projection) : error;
  }
}
