import type { Point } from "../../point.js";
import { Arc } from "../arc.js";
import type { Contacts } from "./contacts.js";
import { HalfEdge, type Run } from "./half-edge.js";
import { byAngleAbout, sortAround } from "./sort-around.js";
import type { Strand } from "./strand.js";

/** A run of a strand, and the half-edge that goes the same way. Overlapping runs share one. */
export interface Use {
  readonly strand: Strand;
  readonly halfEdge: HalfEdge;
}

function arcsOf(strand: Strand, nodes: Iterable<Point> = []): Run[] {
  const [x, y] = strand.points[0];
  const points = [...nodes].sort(byAngleAbout(strand.points[0]));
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
  if (end === 1 || nodes.size === 0) return [{ strand, points, first: 0, stepCount: end }];
  const runs: Run[] = [];
  let first = 0;
  for (let place = 1; place <= end; place++) {
    if (place < end && !nodes.has(points[place])) continue;
    runs.push({ strand, points, first, stepCount: place - first });
    first = place;
  }
  return runs;
}

/** True if two half-edges from one node are single steps along the same line or circle. */
function coincide(g: HalfEdge, h: HalfEdge, { closeness }: Contacts): boolean {
  if (h.run.stepCount !== 1 || g.point(1) !== h.point(1) || g.point(0) === g.point(1)) return false;
  // Two disks never share an arc.
  if (g.run.strand.kind === "circle" && h.run.strand.kind === "circle") return false;
  return g.bulge(0) === h.bulge(0) || closeness.coincide(new Arc(g.point(0), g.point(1), g.bulge(0)), h.bulge(0));
}

/** Builds the plane graph of joined strands, with each half-edge linked to the next around its face. */
export function buildGraph(strands: readonly Strand[], contacts: Contacts): Use[] {
  const outgoing = new Map<Point, HalfEdge[]>();
  const addOutgoing = (halfEdge: HalfEdge): void => {
    const list = outgoing.get(halfEdge.point(0));
    if (list) list.push(halfEdge);
    else outgoing.set(halfEdge.point(0), [halfEdge]);
    halfEdge.isFirstAtNode = !list;
  };
  const addRun = (run: Run): HalfEdge => {
    const halfEdge = new HalfEdge(run);
    if (run.stepCount === 0) return halfEdge;
    const others = run.stepCount === 1 ? outgoing.get(halfEdge.point(0)) : undefined;
    const same = others?.find((other) => coincide(halfEdge, other, contacts));
    if (same) return same;
    addOutgoing(halfEdge);
    addOutgoing(halfEdge.twin);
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
  outgoing.forEach((unsorted, node) => {
    const list = unsorted.length > 2 ? sortAround(node, unsorted) : unsorted;
    for (let i = 0; i < list.length; i++) list[(i + 1) % list.length].twin.next = list[i];
  });
  return uses;
}
