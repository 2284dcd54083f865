export const MOST_NODES: i32 = 24;
/** Too small to change a difference, unless that is 0. */
const OFF_NODE: f64 = 1e-100;

/**
 * Replaces many masses on [−1, 1] by one at each of Chebyshev's nodes, so that Σ mass · g(place) stays the same for every
 * polynomial g of lower degree, and so nearly the same for every g that is analytic well around the interval.
 */
export class StandIns {
  count: i32 = 0;
  nodes: StaticArray<f64> = new StaticArray<f64>(MOST_NODES);
  masses: StaticArray<f64> = new StaticArray<f64>(MOST_NODES);
  private weights: StaticArray<f64> = new StaticArray<f64>(MOST_NODES);
  private terms: StaticArray<f64> = new StaticArray<f64>(MOST_NODES);

  /** As many nodes as a precision needs, if the error falls by `rate` with each. The count is even, so that none is 0. */
  prepare(precision: f64, rate: f64): void {
    this.count = min(MOST_NODES, 2 * <i32>ceil(-Math.log(precision) / Math.log(rate) / 2));
    for (let k = 0; k < this.count; k++) {
      const angle = (Math.PI * (<f64>k + 0.5)) / <f64>this.count;
      this.nodes[k] = Math.cos(angle);
      this.weights[k] = k & 1 ? -Math.sin(angle) : Math.sin(angle);
    }
  }

  clear(): void {
    this.masses.fill(0);
  }

  add(place: f64, mass: f64): void {
    const nodes = changetype<usize>(this.nodes);
    const weights = changetype<usize>(this.weights);
    const terms = changetype<usize>(this.terms);
    const masses = changetype<usize>(this.masses);
    const end = <usize>this.count * 8;
    let total = f64x2.splat(0);
    for (let at: usize = 0; at < end; at += 16) {
      const gap = f64x2.add(f64x2.sub(f64x2.splat(place), v128.load(nodes + at)), f64x2.splat(OFF_NODE));
      const term = f64x2.div(v128.load(weights + at), gap);
      v128.store(terms + at, term);
      total = f64x2.add(total, term);
    }
    const share = f64x2.splat(mass / (f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1)));
    for (let at: usize = 0; at < end; at += 16) {
      v128.store(masses + at, f64x2.add(v128.load(masses + at), f64x2.mul(v128.load(terms + at), share)));
    }
  }
}
