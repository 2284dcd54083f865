import { clamp } from "@hypath/geometry/internal";
import { narrow, powerOfTwo, type Wide, wide, wideSum } from "../numeric/wide.js";

/** Factors (z − place)^power, with places from 0 to 1 along a cluster. */
export interface Factors {
  readonly places: readonly number[];
  readonly powers: readonly number[];
}

const LEAF_SIZE = 32;

/** A run of neighbouring prevertices, as a binary tree. From afar, a few stand-ins act as all of its factors do. */
export class Cluster {
  /** From its first prevertex to its last. */
  readonly length: Wide;
  readonly halves?: readonly [Cluster, Cluster];
  readonly #standIns = new Map<number, Factors>();

  constructor(
    readonly gaps: readonly Wide[],
    readonly powers: readonly number[],
    readonly low = 0,
    readonly high = gaps.length,
  ) {
    let top = -Infinity;
    for (let k = low; k < high; k++) top = Math.max(top, gaps[k].level);
    const lengthOf = (k: number): number => gaps[k].x * powerOfTwo(gaps[k].level - top);
    let total = 0;
    for (let k = low; k < high; k++) total += lengthOf(k);
    if (high - low < LEAF_SIZE) {
      this.length = wide(total, 0, top);
      return;
    }
    // It is cut in the middle of its length, unless that would leave the tree too deep.
    let cut = low;
    for (let sum = lengthOf(low); sum < total / 2; sum += lengthOf(cut)) cut++;
    const least = (high - low) >> 6;
    cut = clamp(cut, low + least, high - 1 - least);
    this.halves = [new Cluster(gaps, powers, low, cut), new Cluster(gaps, powers, cut + 1, high)];
    this.length = wideSum(wideSum(this.halves[0].length, gaps[cut]), this.halves[1].length);
  }

  /**
   * So many factors that Σ power · g(place) is the same for every polynomial g of lower degree. They lie at Chebyshev's
   * points, of which the first and the last are the cluster's ends.
   */
  standIns(count: number): Factors {
    let factors = this.#standIns.get(count);
    if (!factors) {
      factors = interpolated(this.#parts(count), count);
      this.#standIns.set(count, factors);
    }
    return factors;
  }

  #parts(count: number): Factors {
    if (this.low === this.high) return { places: [0], powers: [this.powers[this.low]] };
    const share = (length: Wide): number => narrow(length, this.length.level)[0] / this.length.x;
    if (!this.halves) {
      const places = [0];
      for (let k = this.low; k < this.high; k++) places.push(places[k - this.low] + share(this.gaps[k]));
      return { places, powers: this.powers.slice(this.low, this.high + 1) };
    }
    const [left, right] = this.halves.map((half) => half.standIns(count));
    const [first, second] = this.halves.map((half) => share(half.length));
    return {
      places: [...left.places.map((place) => first * place), ...right.places.map((place) => 1 - second * (1 - place))],
      powers: [...left.powers, ...right.powers],
    };
  }
}

/** Too small to change a difference, unless that is 0. */
const OFF_POINT = 1e-100;

/** Shares out each power by the barycentric formula. */
function interpolated(parts: Factors, count: number): Factors {
  const places = Array.from({ length: count }, (_, k) => Math.sin((Math.PI * k) / (2 * count - 2)) ** 2);
  const [powers, terms] = [places.map(() => 0), new Float64Array(count)];
  for (let j = 0; j < parts.places.length; j++) {
    const place = parts.places[j];
    let total = 0;
    for (let k = 0; k < count; k++) {
      terms[k] = ((k & 1 ? -1 : 1) * (k % (count - 1) ? 2 : 1)) / (place - places[k] + OFF_POINT);
      total += terms[k];
    }
    for (let k = 0; k < count; k++) powers[k] += (parts.powers[j] * terms[k]) / total;
  }
  return { places, powers };
}
