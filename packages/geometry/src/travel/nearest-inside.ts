import { boxSize, joinBoxes } from "../domain/box.js";
import { type Domain, requirePoint, shapeOf } from "../domain/domain.js";
import { describeValue } from "../domain/validate-spec.js";
import { NodeQueue } from "../numerics/node-queue.js";
import { invalidOption } from "../options.js";
import { type Point, separation } from "../point.js";

/** Of the distance moved. */
const TOLERANCE = 1e-4;
const MOST_CELLS = 1_000_000;

/**
 * The nearest point of the domain that is at least `clearance` from the boundary, which is the point itself if it will
 * do. Squares are searched from the nearest, less those that cannot hold such a point: the signed distance to the
 * boundary changes no faster than the position.
 */
export function nearestInside(domain: Domain, point: Point, clearance: number): Point {
  const { index, featureBox } = shapeOf(domain);
  const [x, y] = requirePoint(point, "point");
  if (!(typeof clearance === "number" && clearance > 0 && clearance < Infinity)) {
    throw invalidOption("clearance", `must be a positive number, not ${describeValue(clearance)}.`);
  }
  const depthAt = ([u, v]: Point): number => (index.encloses(u, v) ? 1 : -1) * index.clearance(u, v);
  let best: Point | undefined;
  let least = Infinity;
  const offer = (trial: Point): void => {
    if (separation(point, trial) < least && depthAt(trial) >= clearance)
      [best, least] = [trial, separation(point, trial)];
  };
  /** Tries the point at the right depth on the normal through a point. */
  const project = (from: Point, depth: number): void => {
    const [u, v] = index.nearest(from[0], from[1]).point;
    const reach = (clearance * (1 + 1e-12) + 4 * Number.EPSILON * Math.hypot(u, v)) / depth;
    if (depth !== 0) offer([u + reach * (from[0] - u), v + reach * (from[1] - v)]);
  };
  offer([x, y]);
  const cells = [
    [x, y, 2 * (boxSize(joinBoxes(featureBox, [x, y, x, y])) + Math.abs(depthAt(point))) + 1e3 * clearance],
  ];
  const gapTo = ([u, v, half]: number[]): number =>
    Math.hypot(Math.max(0, Math.abs(u - x) - half), Math.max(0, Math.abs(v - y) - half));
  const queue = new NodeQueue();
  for (let next: number | undefined = 0; next !== undefined && cells.length < MOST_CELLS; next = queue.pop()) {
    if (gapTo(cells[next]) >= least * (1 - TOLERANCE)) break;
    const [u, v, half] = cells[next];
    const depth = depthAt([u, v]);
    offer([u, v]);
    project([u, v], depth);
    if (depth + Math.SQRT2 * half < clearance || half < 1e-9 * clearance) continue;
    for (let corner = 0; corner < 4; corner++) {
      const cell = [u + ((corner & 1) - 0.5) * half, v + ((corner >> 1) - 0.5) * half, half / 2];
      queue.push(cells.push(cell) - 1, gapTo(cell));
    }
  }
  if (best) return best;
  throw invalidOption("clearance", `${clearance} is more than any point of the domain has.`);
}
