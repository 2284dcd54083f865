import type { Chord } from "../mesh/chord-tree.js";
import { timesExp, type Wide, wide, wideQuotient, wideSum } from "../numeric/wide.js";

/** Any ratio would do. An uneven one keeps the image of infinity off the axes of symmetric polygons. */
const ROOT_RATIO = 1.137;

/** A point of the half-plane, measured from the prevertex of a node. */
export interface Anchored {
  readonly node: number;
  readonly z: Wide;
}

/** Points of the real axis, held as the gaps between them. Every distance between two is a sum of positive terms. */
export class Prevertices {
  /** The length of each chord's interval. */
  readonly spans: readonly Wide[];
  readonly gaps: readonly Wide[];
  /** A segment tree of sums of gaps. */
  #sums?: Wide[];

  /** `shears` holds for each diagonal the logarithm of the cross-ratio of the four prevertices around it. */
  constructor(chords: readonly Chord[], shears: ArrayLike<number>) {
    const spans = [wide(1)];
    const gaps: Wide[] = new Array(chords[0].high);
    for (const { index, low, parent, children } of chords) {
      if (!children) {
        gaps[low] = spans[index];
        continue;
      }
      let ratio = wide(ROOT_RATIO);
      if (parent?.children) {
        const [left, right] = parent.children.map((child) => spans[child.index]);
        const whole = spans[parent.index];
        ratio = timesExp(low === parent.low ? wideQuotient(whole, right) : wideQuotient(left, whole), shears[index]);
      }
      const right = wideQuotient(spans[index], wideSum(ratio, wide(1)));
      spans.push(wide(right.x * ratio.x, 0, right.level + ratio.level), right);
    }
    this.spans = spans;
    this.gaps = gaps;
  }

  /** x[to] − x[from] */
  offset(from: number, to: number): Wide {
    this.#sums ??= sumTree(this.gaps);
    const sign = to < from ? -1 : 1;
    let sum = wide(0);
    let low = Math.min(from, to) + this.gaps.length;
    for (let high = Math.max(from, to) + this.gaps.length; low < high; low >>= 1, high >>= 1) {
      if (low & 1) sum = wideSum(sum, this.#sums[low++], sign);
      if (high & 1) sum = wideSum(sum, this.#sums[--high], sign);
    }
    return sum;
  }

  measuredFrom(node: number, point: Anchored): Wide {
    return node === point.node ? point.z : wideSum(point.z, this.offset(node, point.node));
  }

  /** The shorter gap beside a node, by which the series at its corner is normalised. */
  cornerRadius(node: number): Wide {
    const [before, after] = [this.gaps[Math.max(node - 1, 0)], this.gaps[Math.min(node, this.gaps.length - 1)]];
    return before.level < after.level ? before : after;
  }
}

function sumTree(gaps: readonly Wide[]): Wide[] {
  const sums = [...gaps, ...gaps];
  for (let i = gaps.length - 1; i > 0; i--) sums[i] = wideSum(sums[2 * i], sums[2 * i + 1]);
  return sums;
}
