import type { TubeNode } from "@hypath/core-as/internal";
import type { Domain } from "../domain/domain.js";
import type { Curve } from "../metric.js";
import { type Point, separation } from "../point.js";
import { type Label, routeOf } from "./label.js";
import type { RouteGraph } from "./route-graph.js";

export type RouteSolver = (route: readonly Point[]) => Curve;

/** The geodesic of one class from the start to a survey's centre. */
export interface Reading {
  readonly key: number;
  readonly route: readonly Point[];
  readonly distance: number;
  readonly error: number;
  readonly tangent: Point;
  /** The curve's points at each of `LOOKBACKS` before its end. */
  readonly trail: readonly Point[];
  isTieRecorded: boolean;
}

/** The last part of a geodesic, from beside the node of `joint` to beside that of `label`, and what comes before it. */
interface Tail {
  readonly curve: Curve;
  readonly joint: Label;
  readonly label: Label;
  readonly lengthBefore: number;
  readonly errorBefore: number;
}

/** In local units. */
const LOOKBACKS = [2, 3];
/** Geodesics from one start are as good as one curve this many local units before their routes part. */
const SHARED_BEFORE = 10;
const SEARCH_STEPS = 24;

/** Takes readings. Each is solved only from where it still follows an earlier one, so a long chain costs linear time. */
export class Reader {
  count = 0;
  /** True once a curve did not settle. More of them would teach nothing. */
  hasFailed = false;
  /** For each label on the way to a reading, the last tail that was solved along it. */
  private readonly tails = new Map<Label, Tail>();

  constructor(
    private readonly domain: Domain,
    private readonly graph: RouteGraph,
    private readonly solveRoute: RouteSolver,
  ) {}

  /** The label's node must see the centre. */
  read(label: Label, center: TubeNode, key: number): Reading {
    const route = routeOf(this.graph, label);
    if (this.graph.nodes[label.node] !== center) route.push(center.point);
    const tail = this.sharedTail(label, route) ?? this.whole(label, route);
    for (let at = label; at !== tail.joint; at = at.parent as Label) this.tails.set(at, tail);
    this.count++;
    const { curve } = tail;
    this.hasFailed ||= curve.error >= curve.distance;
    return {
      key,
      route,
      distance: tail.lengthBefore + curve.distance,
      error: tail.errorBefore + curve.error,
      tangent: curve.tangentAt(curve.distance),
      trail: LOOKBACKS.map((back) => curve.pointAt(Math.max(0, curve.distance - back * center.unit))),
      isTieRecorded: false,
    };
  }

  private whole(label: Label, route: readonly Point[]): Tail {
    let joint = label;
    while (joint.parent) joint = joint.parent;
    return { curve: this.solveRoute(route), joint, label, lengthBefore: 0, errorBefore: 0 };
  }

  private sharedTail(label: Label, route: readonly Point[]): Tail | undefined {
    const { domain, graph, tails } = this;
    let shared = label;
    while (shared.parent && !tails.has(shared)) shared = shared.parent;
    let joint = shared;
    while (joint.parent && shared.cost - joint.cost < SHARED_BEFORE * graph.nodes[joint.node].unit)
      joint = joint.parent;
    const latest = tails.get(shared);
    const earlier = latest && latest.joint.cost < joint.cost ? latest : tails.get(joint);
    if (!earlier || joint.cost < 0.3 * label.cost) return undefined;

    const { point, size, unit } = graph.nodes[joint.node];
    const share = (joint.cost - earlier.joint.cost) / (earlier.label.cost - earlier.joint.cost);
    const along = nearestAlong(earlier.curve, point, { guess: share * earlier.curve.distance, unit });
    const anchor = earlier.curve.pointAt(along);
    const offset = separation(anchor, point);
    if (offset > size || !domain.sees(anchor, point)) return undefined;
    const curve = this.solveRoute([anchor, ...route.slice(route.indexOf(point) + Number(offset === 0))]);
    const lengthBefore = earlier.lengthBefore + along;
    const errorBefore = earlier.errorBefore + earlier.curve.error;
    // Straightening a kink θ gains at most θ²/2 times the shorter of its two arms.
    const kink = separation(curve.tangentAt(0), earlier.curve.tangentAt(along));
    const gain = 0.5 * kink * kink * Math.min(lengthBefore, curve.distance);
    return gain <= earlier.curve.error + curve.error
      ? { curve, joint, label, lengthBefore, errorBefore: errorBefore + gain }
      : undefined;
  }
}

/** Roughly where along a curve it passes a point. The graph's lengths place that to a few hundredths. */
function nearestAlong(curve: Curve, point: Point, { guess, unit }: { guess: number; unit: number }): number {
  let [best, least] = [guess, Number.POSITIVE_INFINITY];
  const reach = 2 * unit + 0.02 * guess;
  for (let step = -SEARCH_STEPS; step <= SEARCH_STEPS; step++) {
    const along = Math.max(0, Math.min(curve.distance, guess + (reach * step) / SEARCH_STEPS));
    const distance = separation(curve.pointAt(along), point);
    if (distance < least) [best, least] = [along, distance];
  }
  return best;
}
