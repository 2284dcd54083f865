export interface Bracket {
  readonly low: number;
  readonly high: number;
  /** The function's values at `low` and `high`, of opposite signs. */
  readonly atLow: number;
  readonly atHigh: number;
}

const MOST_STEPS = 200;

/**
 * A zero of f, to rounding or to `resolution`, by Chandrupatla's method: inverse quadratic interpolation
 * where the last three values allow it, and bisection where they do not.
 */
export function findRoot(f: (x: number) => number, bracket: Bracket, resolution: number): number {
  let { low: newest, high: opposite, atLow: atNewest, atHigh: atOpposite } = bracket;
  let fraction = Math.min(0.99, Math.max(0.01, atNewest / (atNewest - atOpposite)));
  for (let step = 0; step < MOST_STEPS; step++) {
    const x = newest + fraction * (opposite - newest);
    const value = f(x);
    if (value === 0) return x;
    let dropped = newest;
    let atDropped = atNewest;
    if (value > 0 !== atNewest > 0) {
      dropped = opposite;
      atDropped = atOpposite;
      opposite = newest;
      atOpposite = atNewest;
    }
    newest = x;
    atNewest = value;
    const least = (Number.EPSILON * Math.abs(x) + resolution) / Math.abs(opposite - newest);
    if (!(least < 0.5)) break;
    const xi = (newest - opposite) / (dropped - opposite);
    const phi = (atNewest - atOpposite) / (atDropped - atOpposite);
    fraction = 0.5;
    if (phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi) {
      fraction =
        ((atNewest / (atOpposite - atNewest)) * atDropped) / (atOpposite - atDropped) +
        ((((dropped - newest) / (opposite - newest)) * atNewest) / (atDropped - atNewest)) *
          (atOpposite / (atDropped - atOpposite));
    }
    fraction = Math.min(1 - least, Math.max(least, fraction));
  }
  return Math.abs(atNewest) < Math.abs(atOpposite) ? newest : opposite;
}
