import { type Point, separation } from "../../point.js";
import { cross } from "../predicates.js";
import type { Contacts } from "./contacts.js";
import { HalfEdge, type Run } from "./half-edge.js";
import type { Strand } from "./strand.js";

/** A run of a strand, and the half-edge that goes the same way. Overlapping runs share one. */
export interface Use {
  readonly strand: Strand;
  readonly halfEdge: HalfEdge;
}

function arcsOf(strand: Strand, nodes: Iterable<Point> = []): Run[] {
  const [x, y] = strand.points[0];
  const angle = (point: Point): number => Math.atan2(point[1] - y, point[0] - x);
  const points = [...nodes].sort((p, q) => angle(p) - angle(q));
  if (points.length === 0) points.push([x + strand.radius, y]);
  return points.map((_, first) => ({ strand, points, first, stepCount: 1 }));
}

function runsOf(strand: Strand, { nodes, onCircles, absorbed }: Contacts): Run[] {
  const { kind, points, feature } = strand;
  if (kind === "circle") return arcsOf(strand, onCircles.get(feature));
  if (kind === "point") {
    return absorbed.has(feature) || nodes.has(points[0]) ? [] : [{ strand, points, first: 0, stepCount: 0 }];
  }
  const end = kind === "ring" ? points.length : points.length - 1;
  const runs: Run[] = [];
  let first = 0;
  for (let place = nodes.size ? 1 : end; place <= end; place++) {
    if (place < end && !nodes.has(points[place])) continue;
    runs.push({ strand, points, first, stepCount: place - first });
    first = place;
  }
  return runs;
}

/** The direction in which a half-edge is seen at a small distance from its start. It tells tangent arcs apart. */
function directionAt(halfEdge: HalfEdge, distance: number): number {
  const { kind, points, radius } = halfEdge.run.strand;
  const [x, y] = halfEdge.point(0);
  if (kind !== "circle") return Math.atan2(halfEdge.point(1)[1] - y, halfEdge.point(1)[0] - x);
  const turn = (halfEdge.isForward ? 1 : -1) * (Math.PI / 2 + Math.asin(distance / (2 * radius)));
  const direction = Math.atan2(y - points[0][1], x - points[0][0]) + turn;
  return direction - 2 * Math.PI * Math.round(direction / (2 * Math.PI));
}

function sortCounterclockwise(node: Point, outgoing: HalfEdge[]): void {
  if (outgoing.some(({ run }) => run.strand.kind === "circle")) {
    const reach = (halfEdge: HalfEdge): number =>
      Math.min(separation(node, halfEdge.point(1)) || Infinity, halfEdge.run.strand.radius || Infinity);
    const distance = outgoing.reduce((least, halfEdge) => Math.min(least, reach(halfEdge) / 2), Infinity);
    outgoing.sort((g, h) => directionAt(g, distance) - directionAt(h, distance));
  } else {
    const half = (p: Point): number => (p[1] > node[1] || (p[1] === node[1] && p[0] > node[0]) ? 0 : 1);
    outgoing.sort((g, h) => half(g.point(1)) - half(h.point(1)) || cross(node, h.point(1), g.point(1)));
  }
}

function isSingleSide({ strand, stepCount }: Run): boolean {
  return stepCount === 1 && strand.kind !== "circle";
}

/** Builds the plane graph of joined strands, with each half-edge linked to the next around its face. */
export function buildGraph(strands: readonly Strand[], contacts: Contacts): Use[] {
  const outgoing = new Map<Point, HalfEdge[]>();
  const addRun = (run: Run): HalfEdge => {
    const halfEdge = new HalfEdge(run);
    if (run.stepCount === 0) return halfEdge;
    const end = halfEdge.point(1);
    const others = isSingleSide(run) ? outgoing.get(halfEdge.point(0)) : undefined;
    const same = others?.find((other) => other.point(1) === end && isSingleSide(other.run));
    if (same) return same;
    for (const half of [halfEdge, halfEdge.twin]) {
      const list = outgoing.get(half.point(0));
      if (list) list.push(half);
      else outgoing.set(half.point(0), [half]);
    }
    return halfEdge;
  };
  const uses: Use[] = [];
  for (const strand of strands) {
    for (const run of runsOf(strand, contacts)) {
      const halfEdge = addRun(run);
      halfEdge.gain += strand.gain;
      halfEdge.twin.gain -= strand.gain;
      uses.push({ strand, halfEdge });
    }
  }
  for (const [node, list] of outgoing) {
    if (list.length > 2) sortCounterclockwise(node, list);
    for (let i = 0; i < list.length; i++) list[(i + 1) % list.length].twin.next = list[i];
  }
  return uses;
}
