import type { TubeNode } from "@hypath/core-as/internal";
import type { Domain } from "../domain/domain.js";
import type { Curve } from "../metrics/metric.js";
import { type Point, separation } from "../point.js";
import { commonAncestor, type Label, routeOf } from "./label.js";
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

/** The last part of a geodesic, with the length and the error of what comes before it. */
interface Tail {
  readonly curve: Curve;
  readonly lengthBefore: number;
  readonly errorBefore: number;
}

/** In local units. */
const LOOKBACKS = [2, 3];
/** Geodesics from one start are as good as one curve this many local units before their routes part. */
const SHARED_BEFORE = 10;
const SEARCH_STEPS = 24;

/** The readings of one survey. The first is solved from the start, and the others from where they still follow it. */
export class Readings {
  private readonly byKey = new Map<number, Reading>();
  private first: { readonly curve: Curve; readonly label: Label } | undefined;

  constructor(
    private readonly center: TubeNode,
    private readonly setting: { domain: Domain; graph: RouteGraph; solveRoute: RouteSolver },
  ) {}

  get(key: number): Reading | undefined {
    return this.byKey.get(key);
  }

  /** Solves the class of a label that sees the centre. Returns false if that was done before. */
  take(label: Label): boolean {
    const { center } = this;
    const { graph, solveRoute } = this.setting;
    const here = graph.nodes[label.node];
    const key = label.key + graph.windings.ofSegment(here.point, center.point);
    if (this.byKey.has(key)) return false;
    const route = routeOf(graph, label);
    if (here !== center) route.push(center.point);
    const { curve, lengthBefore, errorBefore } = this.tailOf(label, route) ?? {
      curve: solveRoute(route),
      lengthBefore: 0,
      errorBefore: 0,
    };
    this.first ??= { curve, label };
    this.byKey.set(key, {
      key,
      route,
      distance: lengthBefore + curve.distance,
      error: errorBefore + curve.error,
      tangent: curve.tangentAt(curve.distance),
      trail: LOOKBACKS.map((back) => curve.pointAt(Math.max(0, curve.distance - back * center.unit))),
      isTieRecorded: false,
    });
    return true;
  }

  private tailOf(label: Label, route: readonly Point[]): Tail | undefined {
    if (!this.first) return undefined;
    const { domain, graph, solveRoute } = this.setting;
    const { curve: whole, label: firstLabel } = this.first;
    const shared = commonAncestor(label, firstLabel);
    let joint = shared;
    while (joint.parent && shared.cost - joint.cost < SHARED_BEFORE * graph.nodes[joint.node].unit)
      joint = joint.parent;
    if (joint.cost < 0.3 * label.cost) return undefined;
    const { point, size, unit } = graph.nodes[joint.node];
    const lengthBefore = nearestAlong(whole, point, { guess: (joint.cost / firstLabel.cost) * whole.distance, unit });
    const anchor = whole.pointAt(lengthBefore);
    const offset = separation(anchor, point);
    if (offset > size || !domain.sees(anchor, point)) return undefined;
    const curve = solveRoute([anchor, ...route.slice(route.indexOf(point) + Number(offset === 0))]);
    // Straightening a kink θ gains at most θ²/2 times the shorter of its two arms.
    const kink = separation(curve.tangentAt(0), whole.tangentAt(lengthBefore));
    const gain = 0.5 * kink * kink * Math.min(lengthBefore, curve.distance);
    return gain <= whole.error + curve.error ? { curve, lengthBefore, errorBefore: whole.error + gain } : undefined;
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
