// A Euclidean ball may reach the boundary. It is bounded by fronts and walls, which are known in closed form, so all
// that is left is to find which parts of them count.
import { Arc } from "../../domain/arc.js";
import { boxOf, boxSize } from "../../domain/box.js";
import { signedArea } from "../../domain/predicates.js";
import type { Step } from "../../domain/region.js";
import { regionOf } from "../../domain/regions.js";
import type { FreeSpace } from "../../margin/free-space.js";
import { type Point, separation } from "../../point.js";
import { DistancesFrom } from "../distances-from.js";
import { withGraph } from "../graph-access.js";
import { frontsOf } from "./fronts.js";
import { ringsOf } from "./link-stretches.js";
import { SampledRim, type Stretch } from "./sampled-rim.js";
import { wallsOf } from "./walls.js";

/** Distances are known this many radii out, so that a wall beyond the ball is soon ruled out. */
const REACH = 1.25;
/** In sizes of the domain: more than a turn round a bend and a tangent from it. */
const LONGEST_LAST_LEG = 8;
/** As a share of the coordinates, and in slacks of the search. */
const LIFT = 2 ** -43;
const LIFT_IN_SLACKS = 16;
/** As a share of the radius. A smaller ring comes from fronts that overlap by rounding. */
const SMALLEST_RING = 1e-6;

export function euclideanBall(
  space: FreeSpace,
  center: Point,
  askedRadius: number,
): { rings: Point[][]; convex: boolean; error: number } {
  const { domain, margin } = space;
  const distances = new DistancesFrom(space, center, REACH * askedRadius);
  const fans = distances.fans();
  // A radius far beyond the whole domain would coarsen all that is a share of it.
  const farthest = fans.reduce((most, { cost }) => Math.max(most, cost), 0);
  const radius = Math.min(askedRadius, domain.box ? farthest + LONGEST_LAST_LEG * boxSize(domain.box) : Infinity);
  const { walks } = regionOf(domain, center, boxOf([center], radius + margin));
  const near = new Set(walks.flat().filter((step) => !step.far && gapTo(step, center) <= radius + margin));
  const size = [...near].reduce((most, step) => Math.max(most, sizeOf(step)), sizeOfPoint(center) + radius) + margin;
  // The search thickens a flat arc by more than its coordinates call for, since its centre is far away.
  const middles = [...near].flatMap(({ from, to, bulge }) => (bulge ? [new Arc(from, to, bulge).middle] : []));
  const slack = withGraph(space, (graph) => middles.reduce((most, point) => Math.max(most, graph.crowding(point)), 0));
  const lift = Math.max(LIFT * size, LIFT_IN_SLACKS * fans.reduce((most, fan) => Math.max(most, fan.slack), slack));
  const query = { distances, radius, lift };
  const walls = walks.flatMap((walk) => wallsOf(walk, (step) => near.has(step), margin, lift));
  const rims = [...frontsOf(center, fans, radius, lift), ...walls].map((rim) => new SampledRim(rim, query));
  const found = ringsOf(rims, query)
    .map((stretches) => ({ stretches, points: pointsOf(stretches, lift) }))
    .filter(({ points }) => points.length > 2 && boxSize(boxOf(points)) > SMALLEST_RING * radius)
    .map((ring) => ({ ...ring, area: signedArea(ring.points) }))
    .sort((a, b) => b.area - a.area);
  // A connected set is convex if it is so near each of its points.
  const convex = found.length === 1 && !found[0].stretches.some(({ rim }) => rim.isReflex);
  return { rings: found.map(({ points }) => points), convex, error: lift / 2 };
}

function pointsOf(ring: readonly Stretch[], lift: number): Point[] {
  return ring.flatMap(({ rim, first, last }, index) => {
    const points = [first.point];
    for (let step = Math.floor(first.share * rim.steps) + 1; step < last.share * rim.steps; step++) {
      points.push(rim.pointAt(step / rim.steps));
    }
    const onwards = ring[(index + 1) % ring.length].first.point;
    return separation(last.point, onwards) > lift ? [...points, last.point] : points;
  });
}

/** At most the distance from a step to a point. */
function gapTo({ from, to, circle, bulge = 0 }: Step, point: Point): number {
  if (circle && bulge === 0) return Math.abs(separation(circle.center, point) - circle.radius);
  return separation(point, separation(from, to) > 0 ? new Arc(from, to, bulge).nearest(point) : from);
}

function sizeOfPoint([x, y]: Point): number {
  return Math.max(Math.abs(x), Math.abs(y));
}

function sizeOf({ from, to, circle, bulge = 0 }: Step): number {
  if (circle && bulge === 0) return sizeOfPoint(circle.center) + circle.radius;
  return new Arc(from, to, bulge).sensitivity;
}
