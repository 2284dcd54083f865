import type { TubeNode } from "@hypath/core-as/internal";
import type { Domain } from "../domain/domain.js";
import { type Point, separation } from "../point.js";
import { commonAncestor, type Label } from "./label.js";
import { Reader, type Reading, type RouteSolver } from "./reader.js";
import { allowance, type RouteGraph } from "./route-graph.js";

/** Two classes whose geodesics to `center` are equally long and have merged, so that either may stand for the other. */
export interface Tie {
  readonly center: TubeNode;
  readonly keptKey: number;
  readonly droppedKey: number;
  readonly droppedRoute: readonly Point[];
}

interface Survey {
  readonly center: TubeNode;
  readonly readings: Map<number, Reading>;
}

/** Up to this many classes pass a node unexamined, and no more than the second number pass at all. */
const FEW = 6;
const MOST = 48;
/** Classes may come to a node in several waves. This many in all ends a search that goes round in circles. */
const MOST_IN_ALL = 400;
const MOST_READINGS = 4000;
// In sizes: a survey takes readings for nodes within the first distance, and gives verdicts within the second.
const READING_RADIUS = 0.8;
const VERDICT_RADIUS = 1.6;
/** A geodesic passes within this many sizes of the nodes of its path in the graph. */
const NODE_OFFSET = 0.4;

/**
 * Prunes classes where too many meet and the graph cannot choose. Their geodesics to one node, a survey's centre, are
 * solved. The difference of two such lengths changes, as the end moves, no faster than the geodesics draw apart, so a
 * class that is longer by more than that is not part of any shortest path that passes nearby.
 */
export class Surveys {
  readonly ties: Tie[] = [];
  /** By how much a class that had to be dropped unproven might be shorter. */
  doubt = 0;
  private readonly surveys: Survey[] = [];
  private readonly reader: Reader;

  constructor(
    private readonly domain: Domain,
    private readonly graph: RouteGraph,
    solveRoute: RouteSolver,
  ) {
    this.reader = new Reader(domain, graph, solveRoute);
  }

  /** Those of the labels at a node that may yet be part of a shortest path. */
  thin(node: number, labels: Label[], classesMet: number): Label[] {
    if (classesMet > MOST_IN_ALL) return this.cut(node, labels, 0);
    if (labels.length <= FEW && (labels.length <= 1 || this.surveys.length === 0)) return labels;
    const here = this.graph.nodes[node];
    const near = this.surveysNear(here);
    let left = labels;
    for (const survey of near) left = this.judge(survey, here, left);
    if (left.length > FEW && this.reader.count < MOST_READINGS && !this.reader.hasFailed) {
      const survey = near.find(({ center }) => offset(center, here) < READING_RADIUS) ?? this.openSurvey(here);
      for (const label of left) this.read(survey, label);
      left = this.judge(survey, here, left);
    }
    return left.length > MOST ? this.cut(node, left, MOST) : left;
  }

  private surveysNear(here: TubeNode): Survey[] {
    return this.surveys.filter(({ center }) => {
      if (Math.abs(center.fromStart - here.fromStart) > 3 * center.unit) return false;
      const distance = offset(center, here);
      return distance < VERDICT_RADIUS && (distance < 0.9 || this.domain.sees(here.point, center.point));
    });
  }

  private openSurvey(center: TubeNode): Survey {
    this.surveys.push({ center, readings: new Map() });
    return this.surveys[this.surveys.length - 1];
  }

  private read({ center, readings }: Survey, label: Label): void {
    const key = label.key + this.graph.windings.ofSegment(this.graph.nodes[label.node].point, center.point);
    if (!readings.has(key)) readings.set(key, this.reader.read(label, center, key));
  }

  private judge({ center, readings }: Survey, here: TubeNode, labels: Label[]): Label[] {
    const step = this.graph.windings.ofSegment(here.point, center.point);
    const reach = (offset(center, here) + NODE_OFFSET) * center.unit;
    const present = labels.flatMap((label) => readings.get(label.key + step) ?? []);
    // Only a class that stays may stand for another, or two surveys could each drop one of a tied pair.
    const staying: Reading[] = [];
    for (const reading of present.sort((a, b) => a.distance - b.distance)) {
      if (!staying.some((better) => this.outdoes(better, reading, { center, reach }))) staying.push(reading);
    }
    return labels.filter((label) => {
      const reading = readings.get(label.key + step);
      return !reading || staying.includes(reading);
    });
  }

  private outdoes(better: Reading, worse: Reading, { center, reach }: { center: TubeNode; reach: number }): boolean {
    const errors = better.error + worse.error;
    const lead = worse.distance - better.distance;
    const gap = this.gapBetween(better, worse, center);
    if (lead > Math.min(2, 2 * gap) * reach + errors) return true;
    // A curve whose length is right to ε is in the right place to √ε.
    if (gap > Math.min(1e-3, 1e-7 + Math.sqrt(errors / center.unit))) return false;
    if (!worse.isTieRecorded && lead <= errors * (1 + this.graph.nodes[this.graph.end].fromStart / better.distance)) {
      worse.isTieRecorded = true;
      this.ties.push({ center, keptKey: better.key, droppedKey: worse.key, droppedRoute: worse.route });
    }
    return true;
  }

  /** The angle between two geodesics at their common end, or how far apart they were a little before, if that is more. */
  private gapBetween(a: Reading, b: Reading, center: TubeNode): number {
    const apart = a.trail.map(
      (point, i) => separation(point, b.trail[i]) / Math.min(center.size, this.domain.clearance(point)),
    );
    return Math.max(separation(a.tangent, b.tangent), Math.min(...apart));
  }

  private cut(node: number, labels: Label[], most: number): Label[] {
    labels.sort((a, b) => a.cost - b.cost);
    for (const label of labels.slice(most)) {
      const detour = most > 0 ? label.cost - commonAncestor(label, labels[0]).cost : label.cost;
      const lead = label.cost - this.graph.nodes[node].fromStart;
      this.doubt = Math.max(this.doubt, allowance(this.graph, node, detour) - lead);
    }
    return labels.slice(0, most);
  }
}

function offset(center: TubeNode, node: TubeNode): number {
  return separation(center.point, node.point) / center.size;
}
