import type { GraphNode } from "@hypath/core-as/internal";
import type { FreeSpace } from "../margin/free-space.js";
import type { Curve } from "../metric.js";
import { type Point, separation } from "../point.js";
import { type Label, routeOf } from "./label.js";
import type { RouteGraph } from "./route-graph.js";

export type RouteSolver = (route: readonly Point[]) => Curve;

/** The geodesic of one class from the start to a checkpoint's centre. */
export interface Prefix {
  readonly key: number;
  readonly route: readonly Point[];
  readonly distance: number;
  readonly error: number;
  readonly tangent: Point;
  /** The curve's points at each of `LOOKBACKS` before its end. */
  readonly earlierPoints: readonly Point[];
  readonly isSharpened?: boolean;
  isTieRecorded: boolean;
}

/** The last part of a geodesic, from beside the node of `joint` to beside that of `label`, and what comes before it. */
interface Suffix {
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

/** Solves prefixes. Each is solved only from where it still follows an earlier one, so a long chain costs linear time. */
export class PrefixSolver {
  count = 0;
  /** True once a curve did not settle. More of them would teach nothing. */
  hasFailed = false;
  /** For each label on the way to a prefix, the last suffix that was solved along it. */
  private readonly suffixes = new Map<Label, Suffix>();

  constructor(
    private readonly space: FreeSpace,
    private readonly graph: RouteGraph,
    private readonly solveRoute: RouteSolver,
    /** Given if the first solver is a rough one. */
    private readonly solvePrecisely?: RouteSolver,
  ) {}

  /** Solves a rough prefix again precisely. Returns false if it was precise already. */
  sharpen(prefix: Prefix, center: GraphNode): boolean {
    if (!this.solvePrecisely || prefix.isSharpened) return false;
    const curve = this.solvePrecisely(prefix.route);
    Object.assign(prefix, endOf(curve, center), { distance: curve.distance, error: curve.error, isSharpened: true });
    return true;
  }

  /** The label's node must see the centre. */
  solve(label: Label, center: GraphNode, key: number): Prefix {
    const route = routeOf(this.graph, label);
    if (this.graph.nodes[label.node] !== center) route.push(center.point);
    const suffix = this.splice(label, route) ?? this.whole(label, route);
    for (let at = label; at !== suffix.joint; at = at.parent as Label) this.suffixes.set(at, suffix);
    this.count++;
    const { curve } = suffix;
    this.hasFailed ||= curve.error >= curve.distance;
    return {
      key,
      route,
      distance: suffix.lengthBefore + curve.distance,
      error: suffix.errorBefore + curve.error,
      ...endOf(curve, center),
      isTieRecorded: false,
    };
  }

  private whole(label: Label, route: readonly Point[]): Suffix {
    let joint = label;
    while (joint.parent) joint = joint.parent;
    return { curve: this.solveRoute(route), joint, label, lengthBefore: 0, errorBefore: 0 };
  }

  private splice(label: Label, route: readonly Point[]): Suffix | undefined {
    const { space, graph, suffixes } = this;
    let shared = label;
    while (shared.parent && !suffixes.has(shared)) shared = shared.parent;
    let joint = shared;
    while (joint.parent && shared.cost - joint.cost < SHARED_BEFORE * graph.nodes[joint.node].unit)
      joint = joint.parent;
    const latest = suffixes.get(shared);
    const earlier = latest && latest.joint.cost < joint.cost ? latest : suffixes.get(joint);
    if (!earlier || joint.cost < 0.3 * label.cost) return undefined;

    const { point, size, unit } = graph.nodes[joint.node];
    const share = (joint.cost - earlier.joint.cost) / (earlier.label.cost - earlier.joint.cost);
    const along = nearestAlong(earlier.curve, point, { guess: share * earlier.curve.distance, unit });
    const anchor = earlier.curve.pointAt(along);
    const offset = separation(anchor, point);
    if (offset > size || !space.sees(anchor, point)) return undefined;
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

function endOf(curve: Curve, center: GraphNode): Pick<Prefix, "tangent" | "earlierPoints"> {
  const earlierPoints = LOOKBACKS.map((back) => curve.pointAt(Math.max(0, curve.distance - back * center.unit)));
  return { tangent: curve.tangentAt(curve.distance), earlierPoints };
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
