import { narrow, powerOfTwo, type Wide, wide, wideSum } from "../numeric/wide.js";
import { FULL_PRECISION, placeOf, type Source } from "../series/sources.js";
import type { Cluster, Factors } from "./clusters.js";
import type { Prevertices } from "./prevertices.js";

/** The numbers of stand-ins that a cluster may be asked for. It keeps each set. */
const ORDERS = [2, 3, 4, 6, 8, 12, 16, 20, 26, 34];
const SAFETY = 4;
const ENDS: Factors = { places: [0, 1], powers: [1, 1] };

/** A cluster as one chart sees it. */
interface View {
  readonly cluster: Cluster;
  /** From the anchor and from the pole to its nearer end, or undefined if it holds that node. */
  readonly distances: readonly (Wide | undefined)[];
  /** Its length over the less of the two. */
  readonly ratio: number;
  /** The distance between those two nodes, over the same. */
  readonly span: number;
  /** Its factors, by their number. */
  readonly sources: (Source[] | undefined)[];
  ends?: readonly Source[];
  halves?: readonly View[];
}

/**
 * The factors of the integrand in a `ChartFrame`, with stand-ins for the clusters that are far off. So a series costs
 * log n terms and not n. Sources beyond the pole wrap round to the other side, and their indices go with them.
 */
export class ChartSources {
  readonly #root: View;
  readonly #foci: readonly number[];
  readonly #sign: number;
  readonly #span: Wide;
  #plain?: readonly Source[];

  constructor(
    readonly prevertices: Prevertices,
    clusters: Cluster,
    readonly anchor: number,
    readonly pole: number,
  ) {
    this.#foci = [anchor, pole];
    this.#sign = Math.sign(pole - anchor);
    this.#span = prevertices.offset(Math.min(anchor, pole), Math.max(anchor, pole));
    this.#root = this.#viewOf(clusters, [undefined, undefined]);
  }

  /** Those that serve on the imaginary axis and in every annulus about the anchor; or with `near`, about that point. */
  list(near?: Wide): readonly Source[] {
    if (near && this.#root.cluster.halves) {
      // From the pole to w is the span over |1 ± w|.
      const [x, y] = narrow(near);
      return this.#collect(this.#root, [], 1 / Math.min(1, Math.hypot(1 + this.#sign * x, y)), near);
    }
    this.#plain ??= this.#collect(this.#root, [], 1);
    return this.#plain;
  }

  /** They are to serve within `reach` spans of the pole. A factor varies there by that length over its distance. */
  #collect(view: View, sources: Source[], reach: number, near?: Wide): Source[] {
    const { cluster } = view;
    const variation = SAFETY * reach * view.span;
    const count =
      variation < 1
        ? orderFor(view.ratio, variation)
        : orderFor(near && view.ratio < 1e100 ? this.#ratioFrom(view, near) : view.ratio, 1);
    const isFar = count <= cluster.high - cluster.low;
    if (isFar || !cluster.halves) {
      for (const source of isFar ? this.#standIns(view, count) : this.#own(view)) sources.push(source);
    } else for (const half of this.#halves(view, cluster.halves)) this.#collect(half, sources, reach, near);
    return sources;
  }

  /**
   * A cluster's length over its distance from a point w, both in the coordinate of the prevertices. There the distance to a
   * prevertex x is |w − w(x)| |x − pole| / |1 ± w|, and a series about w reaches out to 1.4 |w|.
   */
  #ratioFrom(view: View, { x, y, level }: Wide): number {
    view.ends ??= this.#placed(view, ENDS);
    const a = placeOf(view.ends[0], level) - x;
    const b = placeOf(view.ends[1], level) - x;
    const distance = Math.sqrt((a * b > 0 ? Math.min(a * a, b * b) : 0) + y * y);
    const [{ length }, fromPole] = [view.cluster, view.distances[1] as Wide];
    const rise = length.level - fromPole.level;
    const stretch = powerOfTwo(rise - level) + 1.4 * Math.sqrt(x * x + y * y) * powerOfTwo(rise);
    return (length.x * stretch) / (fromPole.x * distance);
  }

  #halves(view: View, halves: readonly Cluster[]): readonly View[] {
    const gap = view.cluster.gaps[halves[0].high];
    view.halves ??= halves.map((half, k) => {
      const distances = this.#foci.map((focus, i) => {
        if (focus >= half.low && focus <= half.high) return undefined;
        const [known, isAfter] = [view.distances[i], focus < half.low];
        if (!known)
          return isAfter ? this.prevertices.offset(focus, half.low) : this.prevertices.offset(half.high, focus);
        return isAfter === (k === 0) ? known : wideSum(wideSum(known, gap), halves[1 - k].length);
      });
      return this.#viewOf(half, distances);
    });
    return view.halves;
  }

  #viewOf(cluster: Cluster, distances: readonly (Wide | undefined)[]): View {
    const [a, b] = distances;
    if (!a || !b) return { cluster, distances, ratio: Infinity, span: Infinity, sources: [] };
    const { x, level } = a.x * powerOfTwo(a.level - b.level) < b.x ? a : b;
    const [ratio, span] = [narrow(cluster.length, level)[0] / x, narrow(this.#span, level)[0] / x];
    return { cluster, distances, ratio, span, sources: [] };
  }

  #standIns(view: View, count: number): Source[] {
    view.sources[count] ??= this.#placed(view, view.cluster.standIns(count));
    return view.sources[count];
  }

  #placed({ cluster, distances }: View, { places, powers }: Factors): Source[] {
    const [fromAnchor, fromPole] = distances as Wide[];
    const [toAnchor, toPole] = [fromAnchor, fromPole].map(({ level }) => narrow(cluster.length, level)[0]);
    const list: Source[] = [];
    for (let k = 0; k < places.length; k++) {
      if (!powers[k]) continue;
      const place = places[k];
      const above = fromAnchor.x + toAnchor * (cluster.low > this.anchor ? place : 1 - place);
      const below = fromPole.x + toPole * (cluster.low > this.pole ? place : 1 - place);
      const node = k === places.length - 1 ? cluster.high : cluster.low;
      list.push(this.#source(node, above / below, fromAnchor.level - fromPole.level, powers[k]));
    }
    return list;
  }

  #own({ cluster, distances, sources }: View): Source[] {
    if (sources[0]) return sources[0];
    const [fromAnchor, fromPole] = this.#foci.map((focus, i) => distancesIn(cluster, focus, distances[i]));
    sources[0] = [];
    for (let node = cluster.low, k = 0; node <= cluster.high; node++, k++) {
      if (!cluster.powers[node] || node === this.anchor || node === this.pole) continue;
      const [above, below] = [fromAnchor[k], fromPole[k]];
      sources[0].push(this.#source(node, above.x / below.x, above.level - below.level, cluster.powers[node]));
    }
    return sources[0];
  }

  #source(node: number, size: number, level: number, power: number): Source {
    const isBetween = node > this.anchor !== node > this.pole;
    const isBeyond = (node - this.pole) * this.#sign > 0;
    const wrapped = isBeyond ? node - this.#sign * this.#root.cluster.powers.length : node;
    return { mantissa: (isBetween ? this.#sign : -this.#sign) * size, level, power, node: wrapped };
  }
}

/**
 * The number of stand-ins that serve to rounding, for a cluster whose length is `ratio` times its distance. A series comes
 * half way to it, so Chebyshev's interpolation converges at the rate e^−acosh(1 + 1/ratio).
 */
function orderFor(ratio: number, variation: number): number {
  const needed = Math.log(Math.max(variation / FULL_PRECISION, 2)) / Math.acosh(1 + 1 / ratio);
  for (const order of ORDERS) if (order >= needed) return order;
  return Infinity;
}

/** From a node to each of a cluster's. They are sums of positive gaps, so no digit is ever lost. */
function distancesIn({ low, high, gaps }: Cluster, focus: number, toNearest = wide(0)): Wide[] {
  const distances: Wide[] = new Array(high - low + 1);
  const nearest = Math.min(Math.max(focus, low), high);
  distances[nearest - low] = toNearest;
  for (const sign of [-1, 1]) {
    let { x, level } = toNearest;
    for (let node = nearest + sign; node >= low && node <= high; node += sign) {
      const gap = gaps[sign > 0 ? node - 1 : node];
      if (gap.level > level) {
        x *= powerOfTwo(level - gap.level);
        level = gap.level;
      }
      x += gap.x * powerOfTwo(gap.level - level);
      distances[node - low] = { x, y: 0, level };
    }
  }
  return distances;
}
