import type { Region } from "../domain/region.js";
import type { Point } from "../point.js";

/**
 * Tells routes apart by how they wind around a region's holes. A ray goes up from each hole and has a scrambled whole
 * number; a path's key is the sum of those that it crosses, with signs. Keys add up along a path, and shortest paths
 * with the same ends and the same key are homotopic.
 */
export class Windings {
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  private readonly numbers: Float64Array;

  constructor(region: Region) {
    const bases = region.walks.slice(1).map(([step]) => (step.bulge === undefined && step.circle?.center) || step.from);
    bases.sort((a, b) => a[0] - b[0]);
    this.xs = new Float64Array(bases.map(([x]) => x));
    this.ys = new Float64Array(bases.map(([, y]) => y));
    // 42 bits, so that sums are exact.
    this.numbers = new Float64Array(bases.map((_, i) => scramble(2 * i + 1) * 1024 + (scramble(2 * i + 2) >>> 22)));
  }

  /** `crossed` gets each ray that is crossed, in order: its number from 1, negative if it is crossed leftwards. */
  ofSegment(a: Point, b: Point, crossed?: number[]): number {
    const { xs, ys, numbers } = this;
    const rightwards = a[0] < b[0];
    const left = rightwards ? a : b;
    const right = rightwards ? b : a;
    let low = 0;
    for (let high = xs.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (xs[middle] < left[0]) low = middle + 1;
      else high = middle;
    }
    let key = 0;
    for (let ray = low; ray < xs.length && xs[ray] < right[0]; ray++) {
      const isAbove = (ys[ray] - left[1]) * (right[0] - left[0]) < (right[1] - left[1]) * (xs[ray] - left[0]);
      if (!isAbove) continue;
      key += rightwards ? numbers[ray] : -numbers[ray];
      if (rightwards) crossed?.push(ray + 1);
      else crossed?.unshift(-ray - 1);
    }
    return key;
  }

  ofRoute(route: readonly Point[]): number {
    let key = 0;
    for (let i = 1; i < route.length; i++) key += this.ofSegment(route[i - 1], route[i]);
    return key;
  }

  /** The reduced word of the rays that a polyline crosses. Any two with the same ends and word are homotopic. */
  wordOf(route: readonly Point[]): string {
    const word: number[] = [];
    for (let i = 1; i < route.length; i++) {
      const crossed: number[] = [];
      this.ofSegment(route[i - 1], route[i], crossed);
      for (const ray of crossed) {
        if (word.at(-1) === -ray) word.pop();
        else word.push(ray);
      }
    }
    return word.join();
  }
}

const known = new WeakMap<Region, Windings>();

export function windingsOf(region: Region): Windings {
  const windings = known.get(region) ?? new Windings(region);
  known.set(region, windings);
  return windings;
}

function scramble(seed: number): number {
  let bits = Math.imul(seed, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
