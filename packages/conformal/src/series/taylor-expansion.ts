import { powerOfTwo, type Wide } from "../numeric/wide.js";
import { type Expansion, productSeries } from "./expansion.js";
import { type Integrand, placeOf } from "./sources.js";

/** The integral in a disk that is free of prevertices. `radius` is in units of 2^level of the centre. */
export function taylorExpansion(integrand: Integrand, center: Wide, radius: number): Expansion {
  const derivative = derivativeSeries(integrand, center, radius);
  return (z) => {
    const factor = powerOfTwo(z.level - center.level) / radius;
    const tx = z.x * factor - center.x / radius;
    const ty = z.y * factor - center.y / radius;
    let slopeX = 0;
    let slopeY = 0;
    let meanX = 0;
    let meanY = 0;
    for (let i = derivative.length - 2; i >= 0; i -= 2) {
      const weight = 2 / (i + 2);
      const nextSlopeX = slopeX * tx - slopeY * ty + derivative[i];
      slopeY = slopeX * ty + slopeY * tx + derivative[i + 1];
      slopeX = nextSlopeX;
      const nextMeanX = meanX * tx - meanY * ty + derivative[i] * weight;
      meanY = meanX * ty + meanY * tx + derivative[i + 1] * weight;
      meanX = nextMeanX;
    }
    return {
      value: [meanX * tx - meanY * ty, meanX * ty + meanY * tx],
      rate: [factor * (z.x * slopeX - z.y * slopeY), factor * (z.x * slopeY + z.y * slopeX)],
    };
  };
}

/** f′(center + radius t) / f′(center) = Π (1 − uⱼ t)^βⱼ, where uⱼ = radius / (xⱼ − center). */
function derivativeSeries({ angles, anchor, sources, precision }: Integrand, center: Wide, radius: number): number[] {
  const series = productSeries();
  const include = (place: number, power: number): void => {
    const dx = place - center.x;
    const factor = radius / (dx * dx + center.y * center.y);
    series.include(dx * factor, center.y * factor, power);
  };
  include(0, angles.powers[anchor]);
  for (const source of sources) include(placeOf(source, center.level), source.power);
  return series.expand(precision);
}
