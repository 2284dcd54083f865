// What the experiments share in setting up their problems.
import { type Box, builtinDomain, createDomain, type Domain, type MetricOptions, type Point } from "@hypath/geometry";

/** The exact values are shown to ten decimals. */
export const EXACT: MetricOptions = { tolerance: 1e-11 };

export interface Sample {
  readonly domain: Domain;
  readonly from: Point;
  readonly to: Point;
}

/** A built-in domain, whose two points are the paper's. */
export function sample(name: string): Sample {
  const { spec, from, to } = builtinDomain(name);
  return { domain: createDomain(spec), from, to };
}

export function grown([x0, y0, x1, y1]: Box, margin: number): Box {
  return [x0 - margin, y0 - margin, x1 + margin, y1 + margin];
}
