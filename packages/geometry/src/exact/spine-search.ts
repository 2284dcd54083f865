import { createGraph } from "@hypath/core-as";
import { type Diagram, DiagramFault, type HalfEdge, narrowestOn } from "../medial/diagram.js";
import type { Place } from "../medial/locate.js";
import type { Spot } from "../medial/spot.js";
import { norm } from "../numerics/scalars.js";
import { measured } from "./link.js";

/** A way along the medial axis from the edge over one end to the edge over the other. It stands for one route. */
export interface Spine {
  readonly edges: readonly HalfEdge[];
  /** No path of the route is shorter. */
  readonly bound: number;
}

/** The diagram's vertices by number, and its edges weighted by their widths. */
interface Network {
  readonly numbers: ReadonlyMap<Spot, number>;
  readonly graph: ReturnType<typeof createGraph>;
  readonly totalWidth: number;
}

const MOST_STEPS = 200_000;

const networks = new WeakMap<Diagram, Network>();

/** The least length of a path across the strip of spokes under a part of an edge, on either side: ∫ du / d. */
function widthOf(edge: HalfEdge, low = edge.span.low, high = edge.span.high): number {
  if (!(high > low)) return 0;
  return edge.sense > 0 ? measured(edge).width(low, high) : measured(edge).width(-high, -low);
}

export function networkOf(diagram: Diagram): Network {
  let network = networks.get(diagram);
  if (network) return network;
  const numbers = new Map<Spot, number>();
  const numberOf = (vertex: Spot): number => numbers.get(vertex) ?? numbers.set(vertex, numbers.size).size - 1;
  const edges: [number, number, number][] = [];
  let totalWidth = 0;
  for (const { roof } of diagram.cells.values()) {
    for (const edge of roof) {
      const { start, end } = edge.span;
      if (end.h > 0) numberOf(end);
      if (edge.sense < 0 || start.h === 0 || end.h === 0) continue;
      const width = widthOf(edge);
      if (!Number.isFinite(width)) throw new DiagramFault("an edge passes through a gap that is closed to rounding");
      edges.push([numberOf(start), numberOf(end), width]);
      totalWidth += width;
    }
  }
  network = { numbers, graph: createGraph({ nodeCount: numbers.size, edges }), totalWidth };
  networks.set(diagram, network);
  return network;
}

/**
 * Lists routes with a lower bound for each. A path crosses the spokes under every edge of its spine, at no more than
 * the edge's clearance. That forces some length across the spokes and some change of log d, at right angles to each
 * other. A shortest path does not come back to a pair of spokes, so its spine has no loop.
 */
export class SpineSearch {
  readonly #numbers: ReadonlyMap<Spot, number>;
  /** For each of the last edge's two directions, the width from every vertex to its start, and from there to the end. */
  readonly #approaches: { readonly widths: Float64Array; readonly rest: number }[];
  #steps = 0;

  constructor(
    diagram: Diagram,
    private readonly from: Place,
    private readonly to: Place,
  ) {
    const { numbers, graph } = networkOf(diagram);
    this.#numbers = numbers;
    this.#approaches = [to.edge, to.edge.twin].flatMap((edge) => {
      const start = numbers.get(edge.span.start);
      return start === undefined ? [] : [{ widths: graph.distancesFrom(start), rest: this.#lastWidth(edge) }];
    });
  }

  /** The spines whose bound is at most `length`, the most promising first, and no more than `most` of them. */
  within(length: number, most: number): { spines: Spine[]; complete: boolean } {
    const { from, to } = this;
    const spines: Spine[] = [];
    const edges: HalfEdge[] = [];
    const passed = new Set<Spot>();
    const stack: Branch[] = [];
    const offer = (choices: HalfEdge[], width: number, narrowest: number): void => {
      const branches = choices.map((edge): Branch => {
        const across =
          width + (edges.length > 0 ? widthOf(edge) : widthOf(edge, edge === from.edge ? from.t : -from.t));
        const arrives = edge === to.edge || edge === to.edge.twin;
        const arrival = !arrives ? Number.POSITIVE_INFINITY : edges.length > 0 ? width + this.#lastWidth(edge) : 0;
        const least = Math.min(arrival, across + this.#widthFrom(edge.span.end));
        return { edge, depth: edges.length, across, arrival, narrowest, least };
      });
      stack.push(...branches.sort((a, b) => b.least - a.least));
    };
    offer([from.edge, from.edge.twin], 0, Number.POSITIVE_INFINITY);
    for (let branch = stack.pop(); branch; branch = stack.pop()) {
      if (spines.length >= most || this.#steps++ > MOST_STEPS) return { spines, complete: false };
      const { edge, depth, across, arrival, narrowest, least } = branch;
      if (this.#bound(least, narrowest) > length) continue;
      while (edges.length > depth) {
        const { start } = (edges.pop() as HalfEdge).span;
        if (edges.length > 0) passed.delete(start);
      }
      edges.push(edge);
      if (depth > 0) passed.add(edge.span.start);
      const bound = this.#bound(arrival, narrowest);
      // With both ends under one edge, its two directions are the same route.
      const repeats = depth === 0 && edge !== from.edge;
      if (bound <= length && arrival < Number.POSITIVE_INFINITY && !repeats) spines.push({ edges: [...edges], bound });
      if (passed.has(edge.span.end) || edge.span.end.h === 0) continue;
      const choices: HalfEdge[] = [];
      for (let next = edge.next; next !== edge.twin; next = next.twin.next) choices.push(next);
      offer(choices, across, Math.min(narrowest, depth > 0 ? narrowestOn(edge).h : edge.span.end.h));
    }
    return { spines, complete: true };
  }

  #lastWidth(edge: HalfEdge): number {
    return widthOf(edge, edge.span.low, edge === this.to.edge ? this.to.t : -this.to.t);
  }

  #widthFrom(vertex: Spot): number {
    const number = this.#numbers.get(vertex);
    if (number === undefined) return Number.POSITIVE_INFINITY;
    return Math.min(...this.#approaches.map(({ widths, rest }) => widths[number] + rest));
  }

  #bound(across: number, narrowest: number): number {
    const [start, end] = [this.from.spot.h, this.to.spot.h];
    const lowest = Math.min(start, end, narrowest);
    return norm(across, Math.log(start / lowest) + Math.log(end / lowest));
  }
}

interface Branch {
  readonly edge: HalfEdge;
  /** The number of edges before this one. */
  readonly depth: number;
  /** The widths to the edge's end, and to the end point if that is under the edge. */
  readonly across: number;
  readonly arrival: number;
  readonly narrowest: number;
  /** The least width of a whole spine that goes this way. */
  readonly least: number;
}
