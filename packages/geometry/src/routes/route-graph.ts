import { type RouteQuery, RouteWalls, type Subgraph, searchRoutes } from "@hypath/core-as/internal";
import { boxOf, boxSize } from "../domain/box.js";
import type { Region } from "../domain/region.js";
import { regionOf } from "../domain/regions.js";
import { SolveError } from "../errors.js";
import type { FreeSpace } from "../margin/free-space.js";
import { formatPoint, type Point, samePoint } from "../point.js";
import type { PathWeight } from "../weights/path-weight.js";
import { type Windings, windingsOf } from "./windings.js";

type Slack = RouteQuery["slack"];

/** Every path between two points that the adaptive graph cannot tell from its best one. */
export interface RouteGraph extends Subgraph {
  readonly from: Point;
  readonly to: Point;
  readonly weight?: PathWeight;
  readonly windings: Windings;
}

const QUASIHYPERBOLIC_SLACK: Slack = { absolute: 0.5, relative: 0.035 };
/** A bounded weight cuts corners more closely than the graph's nodes come to them. */
const WEIGHTED_SLACK: Slack = { absolute: 0.6, relative: 0.06 };
const NO_SLACK: Slack = { absolute: 0, relative: 0 };
/** A caller's weight is sampled at least this many times across a bounded domain, before the lattice's own division. */
const SIZES_ACROSS = 16;
/** Nodes come this share of their greatest size from a wall, and so from the corners that a path wraps round. */
const OPEN_SHARE = 0.08;

interface Prepared {
  readonly walls: RouteWalls;
  readonly windings: Windings;
  readonly farSides: readonly (readonly [Point, Point])[];
}

const prepared = new WeakMap<Region, Prepared>();

function prepare(region: Region): Prepared {
  let known = prepared.get(region);
  if (!known) {
    const farSides = region.walks[0].filter((step) => step.far).map((step) => [step.from, step.to] as const);
    known = { walls: new RouteWalls(region.walks), windings: windingsOf(region), farSides };
    prepared.set(region, known);
  }
  return known;
}

/** Within this distance of the point, the walls that end at the far sides are as good as endless. */
function horizonAround([x, y]: Point, farSides: Prepared["farSides"]): number {
  const distances = farSides.map(([[ax, ay], [bx, by]]) => {
    return Math.abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / Math.hypot(bx - ax, by - ay);
  });
  return 0.5 * Math.min(...distances);
}

function sampling({ domain }: FreeSpace, weight: PathWeight, seeksFloors: boolean): NonNullable<RouteQuery["custom"]> {
  const size = Math.min(domain.box ? boxSize(domain.box) / SIZES_ACROSS : Infinity, 2 * weight.finestFeature);
  return { weight, size, least: weight.least * (1 - 1e-9), openShare: OPEN_SHARE, seeksFloors };
}

export function routeGraph(
  space: FreeSpace,
  from: Point,
  to: Point,
  weight?: PathWeight,
  seeksFloors = true,
): RouteGraph {
  const region = regionOf(space.domain, from, boxOf([from, to]));
  const { walls, windings, farSides } = prepare(region);
  const hasOneGeodesic = region.walks.length === 1 && (!weight || weight.isUnique);
  // Any route will do then, and the graph of 1/d is the smallest.
  const custom = weight && !hasOneGeodesic ? sampling(space, weight, seeksFloors) : undefined;
  const slack = hasOneGeodesic ? NO_SLACK : weight ? WEIGHTED_SLACK : QUASIHYPERBOLIC_SLACK;
  const horizon = horizonAround(from, farSides);
  const subgraph = searchRoutes(walls, {
    from,
    to,
    margin: space.margin,
    horizon,
    slack,
    custom,
  });
  if (typeof subgraph !== "string") return { ...subgraph, from, to, weight, windings };
  const cause =
    subgraph === "no-path"
      ? "leads through a gap that is within rounding of closed. Widen the gap, or move the domain nearer to the origin."
      : "needs a graph of more than three million nodes. Choose points that are closer together in the metric.";
  throw new SolveError("not-converged", `the route from ${formatPoint(from)} to ${formatPoint(to)} ${cause}`);
}

/** The most by which a path through a node may exceed a better one and yet be shorter, after so long a detour. */
export function slackAt({ nodes, end, slack }: RouteGraph, node: number, detour: number): number {
  return slack.absolute * nodes[node].unit + slack.relative * Math.min(nodes[end].fromStart, 2 * detour);
}

/** The numbers of the nodes on the graph's best path through a node. */
export function pathThrough({ nodes }: Subgraph, node: number): number[] {
  const path: number[] = [];
  for (let at = node; at >= 0; at = nodes[at].parent) path.push(at);
  path.reverse();
  for (let at = nodes[node].successor; at >= 0; at = nodes[at].successor) path.push(at);
  return path;
}

/** The route along a path of nodes that starts at the first. */
export function routeAlong({ nodes, end, from, to, weight }: RouteGraph, path: readonly number[]): Point[] {
  const route = path.flatMap((node, i) => {
    const [before, here] = [nodes[path[i - 1]], nodes[node]];
    const bends =
      here.onFloor && before?.onFloor ? weight?.features?.bendsBetween(before.point, here.point) : undefined;
    return [...(bends ?? []), here.point];
  });
  if (!samePoint(route[0], from)) route.unshift(from);
  if (path[path.length - 1] === end && !samePoint(nodes[end].point, to)) route.push(to);
  return route;
}
