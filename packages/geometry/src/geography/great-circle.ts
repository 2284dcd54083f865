// Between two waypoints a navigator follows the shortest way on the globe, which is an arc in the plane.
import type { BoundaryIndex } from "@hypath/core-as/internal";
import { Arc } from "../domain/arc.js";
import { type Point, separation } from "../point.js";
import { diameterOf, type Projection, stereographic } from "./projection.js";

/** The most that a geodesic of the ellipsoid curves on the conformal sphere of radius 1: half the squared eccentricity. */
const MOST_CURVATURE = 0.00336;
/** A leg is taken for too near if it is within this share of the clearance of being so. */
const RESOLUTION = 1e-4;

/** The great circles of the sphere that a projection goes through. */
export class GreatCircles {
  private readonly projection: Projection;
  private readonly diameter: number;

  constructor(center: Point) {
    this.projection = stereographic(center);
    this.diameter = diameterOf(center);
  }

  /** It turns by the area of the spherical triangle that it makes with the centre, 2 arg(1 + ā b / D²). */
  between(a: Point, b: Point): Arc {
    const halfTurn = Math.atan2(a[0] * b[1] - a[1] * b[0], this.diameter ** 2 + a[0] * b[0] + a[1] * b[1]);
    return new Arc(a, b, Math.tan(halfTurn / 2));
  }

  /** True if the ellipsoid's geodesic from a to b keeps a clearance in metres on the ground. */
  keepClear(index: BoundaryIndex, a: Point, b: Point, clearance: number): boolean {
    const { diameter } = this;
    const [liftA, liftB] = [a, b].map(([x, y]) => Math.hypot(x, y, diameter));
    const halfSine = (diameter * separation(a, b)) / (liftA * liftB);
    // The deviation y from the great circle solves y″ + y = curvature, with y = 0 at both ends.
    const metres = clearance + (MOST_CURVATURE * (1 / Math.sqrt(1 - halfSine ** 2) - 1) * diameter) / 2;
    if (!(metres < diameter)) return false;
    if (halfSine === 0) return index.clearance(...a) >= this.inPlane(metres, a);
    // Breadth first, since most legs that are tried cross land, and a few points along them tell so.
    const arcs = [this.between(a, b)];
    for (const { a: from, b: to, middle, bulge, chord } of arcs) {
      if (!index.encloses(...middle)) return false;
      const sagitta = (Math.abs(bulge) * chord) / 2;
      if (Math.abs(bulge) <= 1 && index.segmentClear(from, to, metres + sagitta)) {
        const needs = [from, middle, to].map((point) => this.inPlane(metres, point));
        const most = Math.max(...needs);
        if (index.segmentClear(from, to, most + sagitta)) continue;
        if (index.clearance(...middle) < needs[1] || most - Math.min(...needs) + sagitta < RESOLUTION * most)
          return false;
      } else if (sagitta < RESOLUTION * metres) return false;
      arcs.push(this.between(from, middle), this.between(middle, to));
    }
    return true;
  }

  /** The radius in the plane that holds a disk on the ground. That reaches furthest away from the centre. */
  private inPlane(metres: number, point: Point): number {
    const onSphere = 1 + (separation(point, [0, 0]) / this.diameter) ** 2;
    const tangent = Math.tan((metres * this.projection.scaleAt(point)) / (onSphere * this.diameter));
    // D (tan(α + β) − tan α), where D tan α is the distance from the centre.
    return (this.diameter * tangent * onSphere) / Math.max(1 - tangent * Math.sqrt(onSphere - 1), Number.EPSILON);
  }
}
