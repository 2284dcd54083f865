import type { GraphNode } from "@hypath/core-as/internal";
import type { FreeSpace } from "../margin/free-space.js";
import { type Point, separation } from "../point.js";
import { commonAncestor, type Label } from "./label.js";
import { type Prefix, PrefixSolver, type RouteSolver } from "./prefix-solver.js";
import { type RouteGraph, slackAt } from "./route-graph.js";

/** Two classes whose geodesics to `center` are equally long and have merged, so that either may stand for the other. */
export interface Tie {
  readonly center: GraphNode;
  readonly keptKey: number;
  readonly droppedKey: number;
  readonly droppedRoute: readonly Point[];
}

interface Checkpoint {
  readonly center: GraphNode;
  readonly prefixes: Map<number, Prefix>;
}

/** Up to this many classes pass a node unexamined, and no more than the second number pass at all. */
const FEW = 6;
const MOST = 48;
/** Classes may come to a node in several waves. This many in all ends a search that goes round in circles. */
const MOST_IN_ALL = 400;
const MOST_PREFIXES = 4000;
// In sizes: a checkpoint solves prefixes for nodes within the first distance, and prunes within the second.
const SOLVING_RADIUS = 0.8;
const PRUNING_RADIUS = 1.6;
/** A geodesic passes within this many sizes of the nodes of its path in the graph. */
const NODE_OFFSET = 0.4;
/** Rough curves that are this close may be one. */
const MERGED = 0.01;

/**
 * Prunes classes where too many meet and the graph cannot choose. Their geodesics to one node, a checkpoint's centre, are
 * solved. The difference of two such lengths changes, as the end moves, no faster than the geodesics draw apart, so a
 * class that is longer by more than that is not part of any shortest path that passes nearby.
 */
export class Dominance {
  readonly ties: Tie[] = [];
  /** By how much a class that had to be dropped unproven might be shorter. */
  doubt = 0;
  private readonly checkpoints: Checkpoint[] = [];
  private readonly solver: PrefixSolver;

  constructor(
    private readonly space: FreeSpace,
    private readonly graph: RouteGraph,
    solveRoute: RouteSolver,
    estimateRoute?: RouteSolver,
  ) {
    this.solver = new PrefixSolver(space, graph, estimateRoute ?? solveRoute, estimateRoute && solveRoute);
  }

  /** Those of the labels at a node that may yet be part of a shortest path. */
  prune(node: number, labels: Label[], classesMet: number): Label[] {
    if (classesMet > MOST_IN_ALL) return this.cut(node, labels, 0);
    if (labels.length <= FEW && (labels.length <= 1 || this.checkpoints.length === 0)) return labels;
    const here = this.graph.nodes[node];
    const near = this.checkpointsNear(here);
    let left = labels;
    for (const checkpoint of near) left = this.undominated(checkpoint, here, left);
    if (left.length > FEW && this.solver.count < MOST_PREFIXES && !this.solver.hasFailed) {
      const checkpoint = near.find(({ center }) => offset(center, here) < SOLVING_RADIUS) ?? this.openCheckpoint(here);
      for (const label of left) this.solve(checkpoint, label);
      left = this.undominated(checkpoint, here, left);
    }
    return left.length > MOST ? this.cut(node, left, MOST) : left;
  }

  private checkpointsNear(here: GraphNode): Checkpoint[] {
    return this.checkpoints.filter(({ center }) => {
      if (Math.abs(center.fromStart - here.fromStart) > 3 * center.unit) return false;
      const distance = offset(center, here);
      return distance < PRUNING_RADIUS && (distance < 0.9 || this.space.sees(here.point, center.point));
    });
  }

  private openCheckpoint(center: GraphNode): Checkpoint {
    this.checkpoints.push({ center, prefixes: new Map() });
    return this.checkpoints[this.checkpoints.length - 1];
  }

  private solve({ center, prefixes }: Checkpoint, label: Label): void {
    const key = label.key + this.graph.windings.ofSegment(this.graph.nodes[label.node].point, center.point);
    if (!prefixes.has(key)) prefixes.set(key, this.solver.solve(label, center, key));
  }

  private undominated({ center, prefixes }: Checkpoint, here: GraphNode, labels: Label[]): Label[] {
    const step = this.graph.windings.ofSegment(here.point, center.point);
    const reach = (offset(center, here) + NODE_OFFSET) * center.unit;
    const present = labels.flatMap((label) => prefixes.get(label.key + step) ?? []);
    // Only a class that stays may stand for another, or two checkpoints could each drop one of a tied pair.
    const staying: Prefix[] = [];
    for (const prefix of present.sort((a, b) => a.distance - b.distance)) {
      if (!staying.some((better) => this.dominates(better, prefix, { center, reach }))) staying.push(prefix);
    }
    return labels.filter((label) => {
      const prefix = prefixes.get(label.key + step);
      return !prefix || staying.includes(prefix);
    });
  }

  private dominates(better: Prefix, worse: Prefix, { center, reach }: { center: GraphNode; reach: number }): boolean {
    const errors = better.error + worse.error;
    const lead = worse.distance - better.distance;
    const gap = this.gapBetween(better, worse, center);
    if (lead > Math.min(2, 2 * gap) * reach + errors) return true;
    if (gap < MERGED && [better, worse].filter((prefix) => this.solver.sharpen(prefix, center)).length > 0) {
      return worse.distance >= better.distance - better.error && this.dominates(better, worse, { center, reach });
    }
    // A curve whose length is right to ε is in the right place to √ε.
    if (gap > Math.min(1e-3, 1e-7 + Math.sqrt(errors / center.unit))) return false;
    if (!worse.isTieRecorded && lead <= errors * (1 + this.graph.nodes[this.graph.end].fromStart / better.distance)) {
      worse.isTieRecorded = true;
      this.ties.push({ center, keptKey: better.key, droppedKey: worse.key, droppedRoute: worse.route });
    }
    return true;
  }

  /** The angle between two geodesics at their common end, or how far apart they were a little before, if that is more. */
  private gapBetween(a: Prefix, b: Prefix, center: GraphNode): number {
    const apart = a.earlierPoints.map(
      (point, i) => separation(point, b.earlierPoints[i]) / Math.min(center.size, this.space.clearance(point)),
    );
    return Math.max(separation(a.tangent, b.tangent), Math.min(...apart));
  }

  private cut(node: number, labels: Label[], most: number): Label[] {
    labels.sort((a, b) => a.cost - b.cost);
    for (const label of labels.slice(most)) {
      const detour = most > 0 ? label.cost - commonAncestor(label, labels[0]).cost : label.cost;
      const lead = label.cost - this.graph.nodes[node].fromStart;
      this.doubt = Math.max(this.doubt, slackAt(this.graph, node, detour) - lead);
    }
    return labels.slice(0, most);
  }
}

function offset(center: GraphNode, node: GraphNode): number {
  return separation(center.point, node.point) / center.size;
}
