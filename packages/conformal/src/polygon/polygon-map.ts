import { InputError, type Point } from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import type { Projection } from "../cover/cover.js";
import { type Chord, cornersOf } from "../mesh/chord-tree.js";
import { abs, multiply, subtract } from "../numeric/complex.js";
import { rounded } from "../numeric/double-double.js";
import { mantissa, type Wide } from "../numeric/wide.js";
import { FULL_PRECISION, type Integrand } from "../series/sources.js";
import { ChartFrame } from "./chart-frame.js";
import { ChartSources } from "./chart-sources.js";
import { Cluster } from "./clusters.js";
import { invert, type Preimage } from "./invert.js";
import { NearestNode } from "./nearest-node.js";
import { Outline } from "./outline.js";
import { type Parameters, solveParameters } from "./parameter-problem.js";
import type { Anchored } from "./prevertices.js";
import { VertexChart } from "./vertex-chart.js";

/** The Schwarz–Christoffel map from the upper half-plane onto a polygon, as an atlas of charts about its nodes. */
export class PolygonMap {
  readonly outline: Outline;
  readonly parameters: Parameters;
  readonly #nearest: NearestNode;
  readonly #charts = new Map<number, VertexChart>();
  /** Only the latest is kept, since all together would take much memory. */
  #latest?: { frame: ChartFrame; sources: ChartSources };
  #clusters?: Cluster;
  #latestTriangle: Chord;

  constructor(vertices: readonly Point[]) {
    this.outline = new Outline(vertices);
    this.parameters = solveParameters(this.outline);
    this.#nearest = new NearestNode(this.outline);
    this.#latestTriangle = this.outline.chords[0];
  }

  contains(point: Point): boolean {
    return this.#nearest.triangleAround(point) !== undefined;
  }

  /** The preimage of a point, in the chart of the nearest node. */
  preimage(point: Point): Preimage {
    const triangle = this.#nearest.triangleAround(point);
    if (!triangle) {
      const message = `${formatPoint(point)} is outside the domain, or within rounding of its boundary.`;
      throw new InputError("point-outside", message, { at: point });
    }
    return invert(point, this.#chart(this.#nearest.find(point, triangle), cornersOf(triangle)), this.outline);
  }

  /** 1 / (|f′(z)| Im z) */
  density(point: Point): number {
    const { z, at } = this.preimage(point);
    return abs(mantissa(z)) / (abs(at.rate) * z.y);
  }

  /** The image of a point, through the chart of a node near it. */
  image(point: Anchored): Projection {
    const base = this.#triangleOver(point);
    const corners = cornersOf(base);
    const first = this.#deepestCusp(point, base);
    const image = this.#imageIn(this.#chart(first, corners), point);
    let [nearest, least] = [first, this.#gap(image.point, first) / 2];
    for (const node of corners) {
      const gap = this.#gap(image.point, node);
      if (gap < least) [nearest, least] = [node, gap];
    }
    return nearest === first ? image : this.#imageIn(this.#chart(nearest, corners), point);
  }

  #imageIn(chart: VertexChart, point: Anchored): Projection {
    const { z, turn } = chart.frame.enter(point);
    const image = chart.project(z);
    return { point: image.point, stretch: multiply(image.stretch, turn) };
  }

  #gap(point: Point, node: number): number {
    return abs(subtract(point, rounded(this.outline.nodes[node].position)));
  }

  /** The base of the ideal triangle that holds a point of the half-plane. */
  #triangleOver(point: Anchored): Chord {
    const { prevertices } = this.parameters;
    const isUnder = ({ low, high }: Chord): boolean => {
      const a = prevertices.measuredFrom(low, point);
      const b = prevertices.measuredFrom(high, point);
      return a.x * b.x + a.y * b.y < 0;
    };
    const below = (chord: Chord): Chord | undefined => chord.children?.find((edge) => edge.children && isUnder(edge));
    let base = this.#latestTriangle;
    while (base.parent && !isUnder(base)) base = base.parent;
    for (let next = below(base); next; next = below(base)) base = next;
    this.#latestTriangle = base;
    return base;
  }

  /** The depth in the cusp at a vertex goes as 1 / (|z − vertex| · the span of the opposite chord)². */
  #deepestCusp(point: Anchored, base: Chord): number {
    const { prevertices } = this.parameters;
    const [left, right] = base.children as Required<Chord>["children"];
    const remoteness = (node: number, opposite: Chord): number => {
      const [offset, span] = [prevertices.measuredFrom(node, point), prevertices.spans[opposite.index]];
      return Math.log2(abs(mantissa(offset)) * span.x) + (offset.level + span.level);
    };
    const [low, apex, high] = [remoteness(base.low, right), remoteness(left.high, base), remoteness(base.high, left)];
    return low <= apex && low <= high ? base.low : apex <= high ? left.high : base.high;
  }

  /** The chart about a node that serves a triangle. Its pole is the corner farthest from the node. */
  #chart(node: number, corners: readonly number[]): VertexChart {
    const { outline, parameters } = this;
    const reach = (corner: number): number => abs(outline.vector(node, corner));
    const pole = corners.reduce((best, corner) => (reach(corner) > reach(best) ? corner : best));
    const key = node * outline.nodes.length + pole;
    let chart = this.#charts.get(key);
    if (!chart) {
      const frame = new ChartFrame(parameters.prevertices, node, pole);
      const integrand = (near?: Wide): Integrand => this.#integrandIn(frame, near);
      chart = new VertexChart({ outline, frame, integrand, unit: parameters.units[node] });
      this.#charts.set(key, chart);
    }
    return chart;
  }

  #integrandIn(frame: ChartFrame, near?: Wide): Integrand {
    const { outline, parameters } = this;
    const { anchor, pole } = frame;
    this.#clusters ??= new Cluster(parameters.prevertices.gaps, outline.powers);
    if (this.#latest?.frame !== frame) {
      this.#latest = { frame, sources: new ChartSources(parameters.prevertices, this.#clusters, anchor, pole) };
    }
    return { angles: outline, anchor, sources: this.#latest.sources.list(near), precision: FULL_PRECISION };
  }
}
