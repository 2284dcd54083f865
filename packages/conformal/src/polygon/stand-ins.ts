/** Chebyshev's nodes on [−1, 1], with their weights for barycentric interpolation. */
export interface Chebyshev {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** Too small to change a difference, unless that is 0. */
const OFF_NODE = 1e-100;

export function chebyshev(count: number): Chebyshev {
  const angles = Array.from({ length: count }, (_, k) => (Math.PI * (k + 0.5)) / count);
  return { nodes: angles.map(Math.cos), weights: angles.map((angle, k) => (-1) ** k * Math.sin(angle)) };
}

/**
 * Replaces many masses on [−1, 1] by one at each node, so that Σ mass · g(place) stays the same for every polynomial g
 * of lower degree, and so nearly the same for every g that is analytic well around the interval.
 */
export function standIns(
  { nodes, weights }: Chebyshev,
  places: readonly number[],
  masses: readonly number[],
): number[] {
  // Copies are arrays of doubles from the start, which keeps the loops below free of conversions.
  const sums = nodes.slice().fill(0);
  const terms = nodes.slice();
  for (let j = 0; j < places.length; j++) {
    const place = places[j];
    let total = 0;
    for (let k = 0; k < nodes.length; k++) {
      const term = weights[k] / (place - nodes[k] + OFF_NODE);
      terms[k] = term;
      total += term;
    }
    const share = masses[j] / total;
    for (let k = 0; k < nodes.length; k++) sums[k] += terms[k] * share;
  }
  return sums;
}
