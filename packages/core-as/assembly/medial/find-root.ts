import { clamp, EPSILON } from "./scalars";

const MOST_STEPS = 200;

/**
 * A zero of `f.at` between two places where it has opposite signs, to rounding, by Chandrupatla's method: inverse
 * quadratic interpolation where the last three values allow it, and bisection where they do not.
 */
export function findRoot<Curve>(f: Curve, newest: f64, atNewest: f64, opposite: f64, atOpposite: f64): f64 {
  let fraction = clamp(atNewest / (atNewest - atOpposite), 0.01, 0.99);
  for (let step = 0; step < MOST_STEPS; step++) {
    const x = newest + fraction * (opposite - newest);
    const value = f.at(x);
    if (value === 0) return x;
    const crosses = value > 0 !== atNewest > 0;
    const dropped = crosses ? opposite : newest;
    const atDropped = crosses ? atOpposite : atNewest;
    if (crosses) {
      opposite = newest;
      atOpposite = atNewest;
    }
    newest = x;
    atNewest = value;
    const least = (EPSILON * abs(x)) / abs(opposite - x);
    if (!(least < 0.5)) break;
    const xi = (x - opposite) / (dropped - opposite);
    const phi = (value - atOpposite) / (atDropped - atOpposite);
    const isSmooth = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
    const towardsOpposite = ((value / (atOpposite - value)) * atDropped) / (atOpposite - atDropped);
    const towardsDropped =
      ((((dropped - x) / (opposite - x)) * value) / (atDropped - value)) * (atOpposite / (atDropped - atOpposite));
    fraction = clamp(isSmooth ? towardsOpposite + towardsDropped : 0.5, least, 1 - least);
  }
  return abs(atNewest) < abs(atOpposite) ? newest : opposite;
}
