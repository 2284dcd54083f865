export interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

const rules: QuadratureRule[] = [];

/** The n-point rule on [−1, 1]. The nodes are the zeros of Pₙ, and the weights 2 / ((1 − x²) Pₙ′²). */
export function gaussLegendre(n: number): QuadratureRule {
  if (rules[n]) return rules[n];
  const rule = { nodes: new Float64Array(n), weights: new Float64Array(n) };
  for (let index = 0; index < n; index++) {
    let x = -Math.cos((Math.PI * (index + 0.75)) / (n + 0.5));
    let slope = 1;
    for (let step = 0; step < 6; step++) {
      let [previous, value] = [1, x];
      for (let k = 2; k <= n; k++) [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
      slope = (n * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    rule.nodes[index] = x;
    rule.weights[index] = 2 / ((1 - x * x) * slope * slope);
  }
  rules[n] = rule;
  return rule;
}
