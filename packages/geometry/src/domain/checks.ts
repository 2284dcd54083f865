import { InputError, SolveError } from "../errors.js";
import { formatPoint, type Point } from "../point.js";
import { boxOf } from "./box.js";
import { type Domain, requirePoint, shapeOf } from "./domain.js";
import { type Feature, holeAround, labelOf } from "./features.js";
import { lineSensitivity } from "./predicates.js";
import { regionOf } from "./regions.js";
import { arcAt } from "./rings.js";

/**
 * How far from a slanted side, an arc or a circle a point can come out that was on it before the coordinates were rounded.
 * Level and upright sides and punctures have no such doubt: equal numbers round alike.
 */
function roundingNear(feature: Feature, side: number, point: Point): number {
  const { kind, points, radius } = feature;
  const [a, b] = [points[side], points[(side + 1) % points.length]];
  const [x, y] = [Math.abs(point[0]), Math.abs(point[1])];
  if (kind === "circle") {
    const [nx, ny] = [Math.abs(point[0] - a[0]) / radius, Math.abs(point[1] - a[1]) / radius];
    return (Number.EPSILON / 2) * (nx * (x + Math.abs(a[0])) + ny * (y + Math.abs(a[1])) + radius);
  }
  const arc = arcAt(feature, side);
  if (arc) return (Number.EPSILON / 2) * (x + y + Math.abs(arc.bulge) * arc.chord);
  if (a[0] === b[0] || a[1] === b[1]) return 0;
  if (kind === "ray") return Number.EPSILON * (Math.abs(b[1]) * x + Math.abs(b[0]) * y);
  return Number.EPSILON * lineSensitivity(a, b, point);
}

/** Returns a copy of the point if it is in the domain, and throws an error that starts with `argument` if not. */
export function requireInside(domain: Domain, value: Point, argument: string): Point {
  const shape = shapeOf(domain);
  const [x, y] = requirePoint(value, argument);
  const at: Point = [x, y];
  const clearance = shape.index.clearance(x, y);
  const [feature, side] = shape.featureOf(shape.index.nearest(x, y).site);
  if (clearance <= roundingNear(feature, side, at)) {
    const place = `${labelOf(feature)}${clearance > 0 ? ", to within rounding" : ""}`;
    const message = `${argument} ${formatPoint(at)} lies on ${place}. Boundary points are not in the domain: move it inside.`;
    throw new InputError("point-on-boundary", message, { at, argument });
  }
  if (shape.index.encloses(x, y)) return at;
  const hole = holeAround(shape.features, at);
  const place = hole ? `inside ${labelOf(hole)}, not in the domain` : "outside the domain";
  const nearest = formatPoint(domain.nearestBoundaryPoint(at));
  const message = `${argument} ${formatPoint(at)} lies ${place}. The nearest boundary point is ${nearest}.`;
  throw new InputError("point-outside", message, { at, argument });
}

/** Throws unless a path in the domain joins two of its points. */
export function requireConnected(domain: Domain, from: Point, to: Point): void {
  if (shapeOf(domain).isConnected) return;
  const reach = boxOf([from, to]);
  if (regionOf(domain, from, reach) === regionOf(domain, to, reach)) return;
  const ends = `${formatPoint(from)} to ${formatPoint(to)}`;
  throw new SolveError("no-path", `there is no path from ${ends}: the boundary separates them. Leave a gap in it.`);
}
