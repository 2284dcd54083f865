/** The ten-point rule on [0, 1], as nodes and weights. */
export const GAUSS_RULE: readonly (readonly [node: number, weight: number])[] = /* @__PURE__ */ gaussLegendre(10);

function gaussLegendre(order: number): [number, number][] {
  return Array.from({ length: order }, (_, k) => {
    let x = Math.cos((Math.PI * (k + 0.75)) / (order + 0.5));
    let slope = 0;
    for (let step = 0; step < 6; step++) {
      let [previous, value] = [1, x];
      for (let n = 2; n <= order; n++) [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
      slope = (order * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return [(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)];
  });
}
